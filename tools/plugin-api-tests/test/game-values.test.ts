import { describe, expect, test } from 'vitest';
import { sharedServer } from './shared-server.js';

const containing = (...texts) => texts.map((text) => expect.stringContaining(text));
const marked = (entries) => JSON.stringify({ format: 2, version: 0, entries });
const unreadable = { item: { $item: 'nbt:AAAA' }, sound: [{ $sound: 'minecraft:since.removed' }] };
const byHand = `spawn:
  ==: org.bukkit.Location
  world: world
  x: 1.5
  y: 64
  z: -3
  yaw: 90
kit:
  - minecraft:Oak_Log 3 # to build with
  - type: iron_sword
    name: <gold>Thorn
    enchantments: {sharpness: 2}
owner: 069A79F4-44E9-4726-A5BE-FCA90E38AAF5
sound: UI_BUTTON_CLICK
wait: 1h 30m
note: x
`;

describe.each(['sandbox', 'mockbukkit'] as const)('on %s', (kind) => {
  const it = sharedServer(kind, () => ({
    plugins: ['src/game-values.ts'],
    files: {
      'plugins/game-values/warps.json': marked({ far: { $location: '1 2 3 90 0 in far away' } }),
      'plugins/game-values/unreadable.json': marked(unreadable),
      'plugins/game-values/homes.json': '{"format": 1, "entries": {"steve": {"world": "world", "x": 10.5}}}',
      'plugins/game-values/by-hand.yml': byHand,
    },
  }));

  test('an item has all that its literal says', async () => {
    expect(await it.scenario('literal')).toEqual({
      name: ['Dorn ü', 'FALSE'],
      lore: ['one', 'two'],
      level: 7,
      kills: 3,
      more: [true, true],
      hidden: true,
      stored: 1,
      head: 'Steve',
      text: '<red>Gold',
      stacksWithPlain: true,
    });
  });

  test('a mistake in a literal is named', async () => {
    expect(await it.scenario('wrongLiterals')).toEqual([
      'This server has no material dimond. Did you mean diamond?',
      'WATER is only a block, and cannot be an item.',
      "An item's amount must be a whole number from 1 to 99, not 0.",
      'An item has no nmae. Did you mean name?',
      "An item's name must be a string or a component, not 5.",
      'This server has no enchantment sharpnes. Did you mean sharpness?',
      'The level of sharpness must be a whole number from 1 to 255, not 256.',
      'Only a player_head can have a head.',
      expect.stringContaining('three'),
    ]);
  });

  test('game values come back from a store as they went in, also after a reload', async () => {
    const { format, entries } = await it.scenario('save');
    expect(format).toBe(2);
    expect(Object.values(entries)).toEqual([
      {
        at: { $location: '0.30000000000000004 -64 1e+21 90.1 -0.5 in world' },
        items: [/^nbt:/, /^air$/, /^nbt:/].map((text) => ({ $item: expect.stringMatching(text) })),
        nested: {
          owner: { $uuid: '069a79f4-44e9-4726-a5be-fca90e38aaf5' },
          sound: { $sound: 'minecraft:entity.player.levelup' },
          wait: 90_000,
        },
      },
    ]);
    expect(await it.scenario('load')).toEqual([]);
    await it.server.run('bbmc reload game-values');
    expect(await it.scenario('load')).toEqual([]);
  });

  // The sandbox has one world.
  if (kind === 'mockbukkit') {
    test('a location outlasts the absence of its world', async () => {
      expect(await it.scenario('unloadedWorld')).toEqual({
        unloaded: [false, false],
        file: { far: { $location: '1 2 3 90 0 in far away' }, copy: { $location: '1 3 3 90 0 in far away' } },
        line: 'spawn: 1 2 3 in far away',
        loaded: [
          ['far away', 1, 3, 3, 90, 0],
          ['far away', 1, 2, 3, 0, 0],
        ],
      });
    });
  }

  test('a value that the server cannot read or write is named, and the file keeps it', async () => {
    expect(await it.scenario('unreadable')).toEqual({
      refused: containing(
        'item holds "nbt:AAAA", which this server cannot read as an ItemStack',
        'sound.0 holds "minecraft:since.removed", which this server cannot read as a Sound',
        'nowhere.at cannot be stored: it is a location with no world',
        'far cannot be stored: it is a location at NaN 2 3',
        'player.who cannot be stored',
      ),
      entries: { ...unreadable, other: 1 },
    });
  });

  test('migrations turn plain data into game values', async () => {
    expect(await it.scenario('migrated')).toEqual([['world', 10.5, 64, 0, 0, 0], ...containing('is open already')]);
  });

  test('data keys hold game values, alone and in JSON', async () => {
    expect(await it.scenario('dataKeys')).toEqual({
      single: [true, true, true, true, 90_000],
      differences: [],
      lookalikes: [{ $uuid: 'mine' }, { $item: 'from format 1' }],
      refused: containing('at must be a Location', 'wait must be a whole number of milliseconds, not -1'),
    });
  });

  test("settings are written in words, and an item from the game in the server's format", async () => {
    const written = `spawn: 0.30000000000000004 -64 1e+21 90.1 -0.5 in world
kit:
  - bread 16
  - torch
owner: 069a79f4-44e9-4726-a5be-fca90e38aaf5
sound: minecraft:entity.player.levelup
wait: 1h30m
note: ""
`;
    expect(await it.scenario('defaults')).toEqual({
      written,
      updated: written.replace('torch\n', 'torch\n  - nbt:...\n').replace('1h30m', '1s500ms'),
      same: [true, true, '069a79f4-44e9-4726-a5be-fca90e38aaf5', true, 1500],
    });
  });

  test("an owner's own spellings are read, and stay until their value changes", async () => {
    expect(await it.scenario('byHand')).toEqual({
      spawn: ['world', 1.5, 64, -3, 90, 0],
      kit: [
        ['OAK_LOG', 3, null],
        ['IRON_SWORD', 1, 'Thorn'],
      ],
      level: 2,
      rest: [true, 5_400_000],
      untouched: true,
      replaced: expect.stringMatching(/^spawn: 7 8 9 in world\nkit:\n {2}- apple.*\nowner: 069A/),
    });
  });

  test("a world's name that is nearly that of a loaded one gets a warning", async () => {
    await it.scenario('doubts');
    expect(it.server.log.filter((line) => line.includes('doubt.yml'))).toEqual(
      containing(':1: spawn is in the world "world.", which is not loaded. Did you mean world?', '"ｗｏｒｌｄ"'),
    );
  });

  test('a mistake in such a setting is named', async () => {
    expect(await it.scenario('mistakes')).toEqual(
      containing(
        'spawn must be a location, such as "10.5 64 -3 in world", not "10,5 64 3 in world"',
        'spawn.z is missing',
        'not "bred". Did you mean bread?',
        'with an amount from 1 to 99, not "bread 100"',
        'kit[0]: This server has no enchantment powr. Did you mean power?',
        'kit[0] must be an item',
        'owner must be a UUID',
        'Did you mean entity.player.levelup?',
        'wait must be a time with its unit, such as 90s or 1h30m, not "90"',
      ),
    );
  });
});
