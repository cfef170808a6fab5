// api.test.ts compiles this under each TypeScript. It is never run.
import {
  AdventureSound,
  BlockBreakEvent,
  Bukkit,
  BukkitRunnable,
  type Chest,
  Commands,
  Component,
  definePlugin,
  ItemStack,
  Material,
  MiniMessage,
  NamedTextColor,
  NamespacedKey,
  PersistentDataType,
  Player,
  Sound,
  type TypeChest,
  type World,
  Zombie,
} from '@bbmc/bukkit';
import type { Chest as ChestData } from '@bbmc/bukkit/block/data/type';
import { TextComponent } from '@bbmc/bukkit/bungee';
import type { BlockBreakEvent as FromSubpath } from '@bbmc/bukkit/event/block';
import { DataComponentTypes } from '@bbmc/bukkit/paper/datacomponent';
import { importClass, type JavaObject, jdouble, type SharedJNIEnv } from '@bbmc/general';

export default definePlugin(async (plugin) => {
  plugin.on(
    BlockBreakEvent,
    (event) => {
      event.setCancelled(true);
      console.log(`${event.getPlayer().getInventory().getItemInMainHand().getType()}`);
      event satisfies FromSubpath;
      // @ts-expect-error
      event.setCancelled('yes');
    },
    { priority: 'high', ignoreCancelled: true },
  );
  plugin.command('hello', ({ sender, args }) => sender.sendMessage(`Hello ${args[0]}`));
  plugin.every(20, () => {});
  plugin.onDisable(() => {});
});

export function __on__BlockBreakEvent(env: SharedJNIEnv, obj: JavaObject) {
  BlockBreakEvent.fromRaw(env, obj).setCancelled(true);
}
declare const env: SharedJNIEnv;
declare const javaPlugin: JavaObject;
BukkitRunnable.fromExtendable(env, javaPlugin, 0, 'my-plugin', 'HungerThread').cancel();

declare const player: Player;
declare const world: World;

// Nullness.
// @ts-expect-error
Bukkit.getPlayer('Steve').getName();
// @ts-expect-error
player.getInventory().getContents()[0].getType();
// @ts-expect-error
player.setGameMode(null);
// @ts-expect-error
player.sendMessage(1);

// Generics and overloads.
world.spawn(player.getLocation(), Zombie, (zombie) => zombie.setBaby()).setShouldBurnInDay(false);
// @ts-expect-error
world.spawn(player.getLocation(), ItemStack);
const key = new NamespacedKey('homes', 'x');
player.getPersistentDataContainer().set(key, PersistentDataType.DOUBLE, jdouble(1));
player.getPersistentDataContainer().get(key, PersistentDataType.STRING)?.toUpperCase();
// @ts-expect-error
player.getPersistentDataContainer().set(key, PersistentDataType.STRING, 1);
ItemStack.of(Material.STICK).getData(DataComponentTypes.MAX_STACK_SIZE)?.toFixed();
const owner = Bukkit.getPluginManager().getPlugins()[0]!;
Bukkit.getScheduler()
  .runTask(owner, () => {})
  .cancel();
Bukkit.getScheduler().runTask(owner, (task) => task.cancel());
for (const each of Bukkit.getOnlinePlayers()) each.setHealth(20);
for (const entity of world.getEntities()) if (entity instanceof Player) entity.kick();
importClass('org.bukkit.Bukkit').getWorlds().get(0) satisfies World;
// Gson and Guava are declared only as far as the API needs them, so by name they are untyped, and have all their members.
new (importClass('com.google.gson.Gson'))().fromJson('{}', importClass('java.util.Map'));
new (importClass('com.google.gson.JsonObject'))().getAsJsonArray('homes');

// Text.
player.sendMessage(Component.text('Hi', NamedTextColor.GOLD).append(MiniMessage.miniMessage().deserialize('<b>!')));
player.sendMessage(Component.text().content('Hi').color(NamedTextColor.RED).build());
player.spigot().sendMessage(new TextComponent('Hi'));
player.playSound(AdventureSound.sound(Sound.ENTITY_CAT_PURR, AdventureSound.Source.PLAYER, 1, 1));

// Classes that share a name.
declare const data: ChestData;
data satisfies TypeChest;
// @ts-expect-error
data satisfies Chest;

// A list that is given for a type variable may be an array.
player.getPersistentDataContainer().set(key, PersistentDataType.LIST.strings(), ['a']);
player.getPersistentDataContainer().set(key, PersistentDataType.LIST.doubles(), [1, jdouble(2)]);
// @ts-expect-error
player.getPersistentDataContainer().set(key, PersistentDataType.LIST.strings(), [1]);

// Brigadier's builders have `then`, and are no promises.
const literal = () =>
  Commands.literal('a')
    .then(Commands.literal('b').executes(() => 1))
    .then(Commands.literal('c').build());
literal().getLiteral().toUpperCase();
// @ts-expect-error
literal().then('b');
const later = async (): Promise<ReturnType<typeof literal>> => literal();
literal().then(await later());
(await literal()).getLiteral().toUpperCase();
// @ts-expect-error
(await later()).getWings();
(await Promise.all([later(), literal()]))[1].getLiteral();
