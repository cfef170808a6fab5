import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { onBothServers } from '../both-servers.js';
import { compileFixture, pluginsFolder, probeYaml, startJava } from './plain-java.js';

let plugins;
beforeAll(async () => {
  await compileFixture();
  plugins = pluginsFolder({ probe: probeYaml });
});

onBothServers((kind) => {
  let server;
  beforeAll(async () => {
    server = await startJava(kind, plugins);
    await server.type('sim join Steve');
  });
  afterAll(() => server.end());

  describe('breaking', () => {
    test('a block that nobody protects becomes air, after the handlers in order of priority', async () => {
      expect(await server.type('sim hold Steve minecraft:diamond_pickaxe', 'sim break Steve 1 64 -2')).toEqual([
        'Steve holds DIAMOND_PICKAXE',
        '[Probe] high',
        '[Probe] monitor: cancelled=false primary=true',
        'Steve broke STONE at 1 64 -2; the block is now AIR',
      ]);
    });

    test('a cancelled break leaves the block, and skips handlers that ignore cancelled events', async () => {
      expect(await server.type('sim hold Steve STICK 3', 'sim block 5 70 5 dirt', 'sim break Steve 5 70 5')).toEqual([
        'Steve holds 3 STICK',
        'The block at 5 70 5 is DIRT',
        '[Probe] monitor: cancelled=true primary=true',
        "Steve's break at 5 70 5 was cancelled; the block is now DIRT",
      ]);
    });

    test('a handler that throws is logged, and the others run', async () => {
      expect((await server.type('sim hold Steve TNT', 'sim break Steve 2 64 2')).slice(1, 4)).toEqual([
        '[ERROR] Could not pass event BlockBreakEvent to Probe v1.10',
        'java.lang.IllegalStateException: boom',
        '[Probe] high',
      ]);
    });

    test('the world is bedrock, stone and air', async () => {
      const lines = await server.type('sim block 0 -64 0', 'sim block 0 64 0', 'sim block 0 65 0');
      expect(lines.map((line) => line.split(' is ')[1])).toEqual(['BEDROCK', 'STONE', 'AIR']);
    });
  });

  describe('commands', () => {
    test('a player runs a command of plugin.yml by name, alias or prefix', async () => {
      const lines = await server.type(
        'sim run Steve /echo a  é😀',
        'sim run Steve SAY b',
        'sim run Steve probe:echo c',
      );
      expect(lines.filter((line) => line.startsWith('[to'))).toEqual([
        '[to Steve] echo [a, é😀]',
        '[to Steve] say [b]',
        '[to Steve] probe:echo [c]',
      ]);
    });

    test('the console is told the usage when a command returns false, and about an unknown one', async () => {
      expect(await server.type('say', 'nope 1')).toEqual([
        'Use /say TEXT',
        'Unknown command "nope". Type "help" for help.',
      ]);
    });

    test("a plugin can cancel a player's command", async () => {
      expect((await server.type('sim run Steve echo forbidden')).slice(1)).toEqual(["Steve's command was cancelled"]);
    });

    test('a command that throws is logged', async () => {
      const lines = await server.type('probe fail');
      expect(lines[0]).toBe('[ERROR] Error in the command /probe fail of CONSOLE');
      expect(lines[1]).toContain('bad command');
    });

    test('a permission comes from op or from grant, and a grant ends with the session', async () => {
      const allowed = async (...before) => (await server.type(...before, 'sim run Ann vault x')).at(-1);
      expect(await allowed('sim join Ann')).toMatch(/permission/);
      expect(await allowed('sim op Ann')).toBe('[to Ann] vault [x]');
      expect(await allowed('sim deop Ann')).toMatch(/permission/);
      expect(await allowed('sim grant Ann probe.vault')).toBe('[to Ann] vault [x]');
      expect(await allowed('sim quit Ann', 'sim join Ann')).toMatch(/permission/);
      await server.type('sim quit Ann');
    });

    test('Tab completes arguments, players and the commands that the player may use', async () => {
      const typed = ['echo a', 'echo a st', 'ec', 'vau'];
      expect(await server.type(...typed.map((text) => `sim complete Steve ${text}`))).toEqual([
        'Steve is offered: a1, a2',
        'Steve is offered: Steve',
        'Steve is offered: echo',
        'Steve is offered nothing',
      ]);
    });

    test('a name that is taken stays with its first owner', async () => {
      expect(await server.type('probe clash')).toEqual(['[false, rival:echo, [shout], [rival:echo, shout]]']);
    });
  });

  describe('players', () => {
    test('plugins can refuse a login and change the join message', async () => {
      expect(await server.type('sim join Griefer', 'sim join King', 'sim quit king')).toEqual([
        'Griefer was not let in: Go away',
        'All rise',
        '[Probe] quit: DISCONNECTED online=true',
        'King left the game',
      ]);
    });

    test('a kicked player quits', async () => {
      expect((await server.type('sim join Pest', 'probe kick')).slice(1)).toEqual([
        'Pest was kicked: Enough',
        '[Probe] quit: KICKED online=true',
        'Pest left the game',
      ]);
    });

    test('chat comes from another thread, which may wait for the server thread', async () => {
      expect(await server.type('sim chat Steve thread')).toEqual([
        '[Probe] chat: async=true primary=false Server thread',
        '<Steve> thread',
      ]);
    });

    test('chat can be changed, cancelled and kept from some players', async () => {
      const said = ['darn  100%s', 'spam', 'secret'].map((text) => `sim chat Steve ${text}`);
      expect((await server.type('sim join Alex', ...said, 'sim quit Alex')).slice(1, -2)).toEqual([
        '<Steve> d**n  100%s',
        "Steve's chat was cancelled",
        '<Steve> secret',
        '[to Steve] <Steve> secret',
      ]);
    });

    test('components and broadcasts arrive as plain text', async () => {
      expect(await server.type('probe broadcast')).toEqual(['[to Steve] rich', 'to all', '[to Steve] to all']);
    });
  });

  describe('time', () => {
    test('tasks run only on sim tick, in order, and one that throws stops no other', async () => {
      expect(await server.type('probe schedule')).toEqual([]);
      expect((await server.type('sim tick 20')).slice(0, -1)).toEqual([
        '[ERROR] [Probe] A scheduled task failed',
        'java.lang.IllegalStateException: bad task',
        '[Probe] next at 1',
        '[Probe] timer at 2',
        '[Probe] timer at 5',
      ]);
    });

    test("what is posted to the server's executor runs before the next line", async () => {
      expect(await server.type('probe post', 'echo next')).toEqual(['[Probe] posted to Server thread', 'echo [next]']);
    });

    test('a task from another thread wakes an idle server', async () => {
      server.child.stdin.write('probe postFromAfar\n');
      expect(await server.waitFor('[Probe] woken on Server thread')).toBeGreaterThan(0);
    });
  });

  test.each([
    ['description', '[Probe v1.10, [Tests], plugins]'],
    ['handlerLists', '[true, false]'],
    [
      'permissions',
      '[[true, false, false, false], [true, false, true, false], [true, false, false, true], [true, true, true, true]]',
    ],
    ['materials', '[2121, 1166, 1505, OAK_LOG, null, minecraft:stone]'],
    ['colours', 'BL0DA1DA2DA3DA4DA5GO6GR7DA8BL9GRaAQbREcLIdYEeWHfMAkBOlSTmUNnIToREr $ca & b'],
    ['items', '[5, AIR, true]'],
    ['teleport', '[0.5, 65, -3, 5.0, SURVIVAL, STONE]'],
  ])('the API answers as Paper does about %s', async (topic, answer) => {
    expect(await server.type(`probe ${topic}`)).toEqual([answer]);
  });

  test.each([
    ['sim jion Steve', 'There is no "sim jion". Did you mean join? Type "sim" for the list.'],
    ['sim\u00a0join', 'NAME is missing. Usage: sim join NAME [LOCALE]'],
    ['sim join', 'NAME is missing. Usage: sim join NAME [LOCALE]'],
    ['sim join steve', 'steve is already online.'],
    [
      'sim join Zoë',
      "Zoë is not a player's name, which is 1 to 16 of A-Z, a-z, 0-9 and _. Floodgate's start with . or *, and may have spaces.",
    ],
    ['sim join A en_us B', '"B" is too much. Usage: sim join NAME [LOCALE]'],
    ['sim hold Bob STONE', 'Bob is not online. Run "sim join Bob" first. Online: Steve.'],
    ['sim hold Steve diamond_pikaxe', 'There is no material diamond_pikaxe. Did you mean DIAMOND_PICKAXE?'],
    ['sim hold Steve WATER', 'WATER is not an item.'],
    ['sim block 0 0 0 APPLE', 'APPLE is not a block.'],
    ['sim break Steve 0 320 0', 'Y must be a whole number from -64 to 319, not 320.'],
    ['sim break Steve 0 1', 'Z is missing. Usage: sim break NAME X Y Z'],
    ['sim tick 1.5', 'N must be a whole number from 0 to 1728000, not 1.5.'],
    ['sim tick 99999999999', 'N must be a whole number from 0 to 1728000, not 99999999999.'],
    [`sim chat Steve ${'a'.repeat(257)}`, 'A line of chat has at most 256 characters, not 257.'],
  ])('a wrong line is explained: %s', async (line, explanation) => {
    expect(await server.type(line)).toEqual([`[WARN] ${explanation}`]);
  });

  test('a line in a legacy code page is refused, and not misread', async () => {
    server.child.stdin.write(Buffer.from('sim chat Steve caf\xe9\n', 'latin1'));
    expect(await server.waitFor('[WARN] This line is not UTF-8, and was not run: sim chat Steve caf')).toBeGreaterThan(
      0,
    );
    await server.type('');
  });

  test.runIf(kind === 'sandbox')(
    'a method that the sandbox lacks names itself and the line that switches',
    async () => {
      expect((await server.type('probe saturation'))[1]).toMatch(
        /does not implement HumanEntity\.getSaturation\..*startServer\(\{ server: 'mockbukkit' \}\)/,
      );
      expect((await server.type('probe playerList'))[1]).toContain(
        'does not implement Audience.sendPlayerListHeaderAndFooter',
      );
    },
  );

  test('a disabled plugin loses its listeners and may add no task, until it is enabled again', async () => {
    expect((await server.type('probe toggle')).at(-1)).toBe('[false, 0, IllegalPluginAccessException, 9]');
  });
});
