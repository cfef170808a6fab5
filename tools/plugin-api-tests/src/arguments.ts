import { setTimeout as sleep } from 'node:timers/promises';
import { arg, type CommandArgument, definePlugin, GameMode, message, Registry, RegistryKey, Sound } from '@bbmc/bukkit';

/** Each command says what its argument was read as. */
export default definePlugin((plugin) => {
  const echo = <T>(name: string, value: CommandArgument<T>, show: (value: T) => unknown = (same) => same) =>
    plugin.command(name, { args: { value, note: arg.word().optional() } }, ({ sender }, values) =>
      sender.sendMessage(message`= ${show(values.value)}`),
    );
  echo('player', arg.player());
  echo('players', arg.players());
  echo('entities', arg.entities(), (all) => all.map((each) => each.getType()));
  echo('known', arg.offlinePlayer());
  echo('world', arg.world());
  echo('at', arg.position(), (at) => [at.getWorld(), at.getX(), at.getY(), at.getZ()]);
  echo('mode', arg.enum(GameMode));
  plugin.command('goto', { args: { world: arg.world() } }, ({ sender }, { world }) => {
    sender.sendMessage(message`= ${world}`);
  });
  const key = (entry: { getKey(): unknown }) => entry.getKey();
  plugin.command('registries', () => {
    echo('sound', arg.enum(Sound), key);
    echo('enchantment', arg.registry(Registry.ENCHANTMENT), key);
    echo('biome', arg.registry(RegistryKey.BIOME), key);
  });

  const soon = async () => ['soon'];
  const late = () => sleep(20, ['late']);
  plugin.command('async', { args: { a: arg.word().suggest(soon), b: arg.word().suggest(late) } }, () => {});

  const shared = plugin.cooldown('travel', '1d', { bypass: 'travel.free' });
  for (const name of ['home', 'spawn'])
    plugin.command(name, { cooldown: shared }, ({ sender }) => sender.sendMessage('off'));
  plugin.command('heal', { cooldown: '1d', aliases: ['h'] }, ({ sender }) => sender.sendMessage('healed'));
});
