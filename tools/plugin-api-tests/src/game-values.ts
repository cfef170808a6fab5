import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  Bukkit,
  type Component,
  Enchantment,
  EnchantmentStorageMeta,
  ItemFlag,
  ItemStack,
  item,
  Location,
  Material,
  message,
  PlainTextComponentSerializer,
  type PluginContext,
  SkullMeta,
  Sound,
  setting,
  TextDecoration,
  WorldCreator,
} from '@bbmc/bukkit';
import { JavaUUID } from '@bbmc/java/util';
import { failureOf, scenarios } from './scenarios.js';

const id = '069a79f4-44e9-4726-a5be-fca90e38aaf5';
const plain = (text: Component | null) => text && PlainTextComponentSerializer.plainText().serialize(text);
const read = (plugin: PluginContext, name: string) => readFileSync(join(plugin.dataFolder, name), 'utf8');
const place = (at?: Location) =>
  at && [at.getWorld()?.getName() ?? null, at.getX(), at.getY(), at.getZ(), at.getYaw(), at.getPitch()];

const spot = () => new Location(Bukkit.getWorld('world'), 0.1 + 0.2, -64, 1e21, 90.1, -0.5);
const sword = (plugin: PluginContext) =>
  item({
    type: 'diamond_sword',
    name: message`<gold>Dorn ü`,
    lore: ['one', message`<red>two`],
    enchantments: { sharpness: 7 },
    data: [plugin.dataKey('kills', 'int').of(3)],
  });

interface Everything {
  at: Location;
  items: ItemStack[];
  nested: { owner: JavaUUID; sound: Sound; wait: number };
}

const everything = (plugin: PluginContext): Everything => ({
  at: spot(),
  items: [sword(plugin), new ItemStack(Material.AIR), item({ type: 'bread', amount: 16 })],
  nested: { owner: JavaUUID.fromString(id), sound: Sound.ENTITY_PLAYER_LEVELUP, wait: 90_000 },
});

/** Which of its values differ from those of `everything`. */
function differences(plugin: PluginContext, got?: Readonly<Everything>): string[] {
  const { at, items, nested } = everything(plugin);
  const same = {
    at: at.equals(got?.at),
    sword: items[0]?.equals(got?.items[0]),
    air: got?.items[1]?.getType() === Material.AIR,
    bread: items[2]?.equals(got?.items[2]),
    owner: nested.owner.equals(got?.nested.owner),
    sound: nested.sound === got?.nested.sound,
    wait: nested.wait === got?.nested.wait,
  };
  return Object.entries(same).flatMap(([name, isSame]) => (isSame ? [] : [name]));
}

const schema = () => ({
  spawn: setting.location(spot()),
  kit: setting.list(setting.item(), [item({ type: 'bread', amount: 16 }), item({ type: 'torch' })]),
  owner: setting.uuid(JavaUUID.fromString(id)),
  sound: setting.sound(Sound.ENTITY_PLAYER_LEVELUP),
  wait: setting.duration('90m'),
  note: '',
});

function configFrom(plugin: PluginContext, name: string, text: string) {
  writeFileSync(join(plugin.dataFolder, name), text);
  return plugin.config(schema(), name);
}

export default scenarios({
  literal(plugin, steve) {
    const stack = sword(plugin);
    const meta = stack.getItemMeta();
    const more = item({ type: Material.BOW, unbreakable: true, glint: true, flags: [ItemFlag.HIDE_ENCHANTS] });
    const book = item({ type: 'enchanted_book', enchantments: { 'minecraft:mending': 1 } }).getItemMeta();
    const head = item({ type: 'player_head', head: steve }).getItemMeta();
    return {
      name: [plain(meta.displayName()), meta.displayName()?.decoration(TextDecoration.ITALIC).name()],
      lore: [...(meta.lore() ?? [])].map(plain),
      level: meta.getEnchantLevel(Enchantment.SHARPNESS),
      kills: plugin.dataKey('kills', 'int').get(stack),
      more: [more.getItemMeta().isUnbreakable(), more.getItemMeta().getEnchantmentGlintOverride()],
      hidden: more.getItemMeta().hasItemFlag(ItemFlag.HIDE_ENCHANTS),
      stored: book instanceof EnchantmentStorageMeta && book.getStoredEnchantLevel(Enchantment.MENDING),
      head: head instanceof SkullMeta && head.getOwningPlayer()?.getName(),
      text: plain(item({ type: 'stone', name: '§6<red>Gold' }).getItemMeta().displayName()),
      stacksWithPlain: item({ type: 'stone' }).isSimilar(new ItemStack(Material.STONE)),
    };
  },

  wrongLiterals: (plugin, steve) =>
    [
      // @ts-expect-error
      () => item({ type: 'dimond' }),
      () => item({ type: 'water' }),
      () => item({ type: 'stone', amount: 0 }),
      // @ts-expect-error
      () => item({ type: 'stone', nmae: 'x' }),
      // @ts-expect-error
      () => item({ type: 'stone', name: 5 }),
      // @ts-expect-error
      () => item({ type: 'stone', enchantments: { sharpnes: 1 } }),
      () => item({ type: 'stone', enchantments: { sharpness: 256 } }),
      () => item({ type: 'stone', head: steve }),
      // @ts-expect-error
      () => item({ type: 'stone', data: [plugin.dataKey('kills', 'int').of('three')] }),
    ].map(failureOf),

  async save(plugin, steve) {
    const store = plugin.store<Everything>('everything');
    store.set(steve.getUniqueId(), everything(plugin));
    const got = store.get(steve.getUniqueId());
    got?.at.add(0, 1, 0);
    got?.items[2]?.setAmount(1);
    await store.save();
    return JSON.parse(read(plugin, 'everything.json'));
  },

  load: (plugin, steve) => differences(plugin, plugin.store<Everything>('everything').get(`${steve.getUniqueId()}`)),

  async unloadedWorld(plugin) {
    const warps = plugin.store<Location>('warps');
    const config = configFrom(plugin, 'far.yml', 'spawn: 1 2 3 in far away\n');
    const before: Location | undefined = warps.get('far');
    if (before) warps.set('copy', before.add(0, 1, 0));
    config.update(() => ({ note: 'changed' }));
    await warps.save();
    const unloaded = [before?.isWorldLoaded(), config.values.spawn.isWorldLoaded()];
    Bukkit.createWorld(new WorldCreator('far away'));
    return {
      unloaded,
      file: JSON.parse(read(plugin, 'warps.json')).entries,
      line: read(plugin, 'far.yml').split('\n')[0],
      loaded: [place(warps.get('copy')), place(config.values.spawn)],
    };
  },

  async unreadable(plugin, steve) {
    const store = plugin.store<unknown>('unreadable');
    const refused = [
      () => store.get('item'),
      () => store.get('sound'),
      () => store.set('nowhere', { at: new Location(null, 1, 2, 3) }),
      () => store.set('far', new Location(steve.getWorld(), Number.NaN, 2, 3)),
      () => store.set('player', { who: steve }),
    ].map(failureOf);
    store.set('other', 1);
    await store.save();
    return { refused, entries: JSON.parse(read(plugin, 'unreadable.json')).entries };
  },

  migrated(plugin) {
    const homes = plugin.store<{ at: Location }>('homes', {
      migrations: [
        (old: { world: string; x: number }) => new Location(Bukkit.getWorld(old.world), old.x, 64, 0),
        (at: Location) => ({ at }),
      ],
    });
    return [place(homes.get('steve')?.at), failureOf(() => plugin.store('homes', { migrations: [] }))];
  },

  dataKeys(plugin, steve) {
    const { at, items, nested } = everything(plugin);
    const keys = {
      at: plugin.dataKey('at', 'location'),
      item: plugin.dataKey('item', 'item'),
      owner: plugin.dataKey('owner', 'uuid'),
      sound: plugin.dataKey('sound', 'sound'),
      wait: plugin.dataKey('wait', 'duration'),
      all: plugin.dataKey<Everything>('all', 'json'),
      lookalike: plugin.dataKey<{ $uuid: string }>('lookalike', 'json'),
    };
    const holder = item({
      type: 'compass',
      data: [keys.at.of(at), keys.item.of(sword(plugin)), keys.owner.of(nested.owner), keys.sound.of(nested.sound)],
    });
    keys.wait.set(holder, nested.wait);
    keys.all.set(steve, { at, items, nested });
    keys.lookalike.set(steve, { $uuid: 'mine' });
    plugin.dataKey('old', 'string').set(steve, '{"$item":"from format 1"}');
    return {
      single: [
        at.equals(keys.at.get(holder)),
        sword(plugin).equals(keys.item.get(holder)),
        nested.owner.equals(keys.owner.get(holder)),
        nested.sound === keys.sound.get(holder),
        keys.wait.get(holder),
      ],
      differences: differences(plugin, keys.all.get(steve)),
      lookalikes: [keys.lookalike.get(steve), plugin.dataKey('old', 'json').get(steve)],
      // @ts-expect-error
      refused: [failureOf(() => keys.at.set(steve, steve)), failureOf(() => keys.wait.set(steve, -1))],
    };
  },

  defaults(plugin) {
    const config = plugin.config(schema(), 'defaults.yml');
    const written = read(plugin, 'defaults.yml');
    config.values.spawn.add(5, 0, 0);
    config.values.kit[0]?.setAmount(1);
    config.update(({ kit }) => ({ kit: [...kit, sword(plugin)], wait: 1500 }));
    const { spawn, kit, owner, sound, wait } = plugin.config(schema(), 'defaults.yml').values;
    return {
      written,
      updated: read(plugin, 'defaults.yml').replace(/nbt:\S+/, 'nbt:...'),
      same: [
        spot().equals(spawn),
        sword(plugin).equals(kit[2]),
        `${owner}`,
        sound === Sound.ENTITY_PLAYER_LEVELUP,
        wait,
      ],
    };
  },

  byHand(plugin) {
    const text = read(plugin, 'by-hand.yml');
    const config = plugin.config(schema(), 'by-hand.yml');
    const { spawn, kit, sound, wait } = config.values;
    const values = {
      spawn: place(spawn),
      kit: kit.map((each) => [`${each.getType()}`, each.getAmount(), plain(each.getItemMeta().displayName())]),
      level: kit[1]?.getEnchantmentLevel(Enchantment.SHARPNESS),
      rest: [sound === Sound.UI_BUTTON_CLICK, wait],
    };
    config.update(() => ({ note: 'changed' }));
    const untouched = read(plugin, 'by-hand.yml') === text.replace('note: x', 'note: changed');
    config.update(() => ({ spawn: new Location(spawn.getWorld(), 7, 8, 9), kit: [item({ type: 'apple' })] }));
    return { ...values, untouched, replaced: read(plugin, 'by-hand.yml') };
  },

  doubts(plugin) {
    for (const world of ['world.', 'ｗｏｒｌｄ', 'world_nether'])
      configFrom(plugin, 'doubt.yml', `spawn: 1 2 3 in ${world}`);
  },

  mistakes: (plugin) =>
    [
      'spawn: 10,5 64 3 in world',
      'spawn: {world: world, x: 1, y: 2}',
      'kit: [bred]',
      'kit: [bread 100]',
      'kit: [{type: bow, enchantments: {powr: 1}}]',
      'kit: ["nbt:AAAA"]',
      'owner: Notch',
      'sound: entity.player.levelupp',
      'wait: 90',
    ].map((line) =>
      failureOf(() => configFrom(plugin, 'mistake.yml', line)).replace(/.*mistake.yml:1: (.*)\n.*/s, '$1'),
    ),
});
