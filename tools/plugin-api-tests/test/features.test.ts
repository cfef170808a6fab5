import { describe, expect, test } from 'vitest';
import { sharedServer } from './shared-server.js';

const it = sharedServer('mockbukkit', () => ({ plugins: ['src/features.ts', 'src/lifetime.ts'] }));
const containing = (...texts) => texts.map((text) => expect.stringContaining(text));

describe('scheduler', () => {
  test('work runs at its tick, and can be cancelled', async () => {
    expect(await it.scenario('ticks', () => it.server.tick(10))).toEqual([
      ...['next@1', 'every@2', 'every@5', 'delay@10'],
      ...containing('from 1 to 2147483647, not 0', 'not 1.5'),
    ]);
  });

  test('work for an entity ends with it, and a delay can be aborted', async () => {
    expect(await it.scenario('entityWork', () => it.server.tick(10))).toEqual([2, 'InvalidValueError', 'TimeoutError']);
  });
});

describe('commands', () => {
  test('players, materials and worlds are parsed and completed', async () => {
    const { steve } = it;
    expect(await steve.run('present steve minecraft:Oak_Log world')).toEqual(['present Steve OAK_LOG world true']);
    expect((await steve.run('gift Ste stone'))[0]).toBe('No player named "Ste" is online.');
    expect((await steve.run('gift Steve dimond'))[0]).toBe('There is no material "dimond". Did you mean diamond?');
    expect((await steve.run('gift Steve stone wrld'))[0]).toBe('There is no world named "wrld". Did you mean world?');
    expect(await steve.complete('gift Steve diamond_s')).toEqual(['diamond_shovel', 'diamond_spear', 'diamond_sword']);
    expect(await steve.complete('gift Steve legacy')).toEqual([]);
  });

  test('a hidden player is neither offered nor found', async () => {
    await it.server.join('Alex');
    expect(await it.steve.complete('gift ')).toEqual(['Alex', 'Steve']);
    await it.scenario('hiddenPlayer');
    expect(await it.steve.complete('gift ')).toEqual(['Steve']);
    expect((await it.steve.run('gift Alex stone'))[0]).toBe('No player named "Alex" is online.');
  });

  test("a permission's children come with it", async () => {
    expect(await it.steve.run('secret')).not.toContain('granted');
    await it.steve.grant('features.all');
    expect(await it.steve.run('secret')).toEqual(['granted']);
  });

  test("completion that is asked for off the server thread, as by Paper's console, is answered", async () => {
    const ticking = async () => {
      while (!it.server.log.some((line) => line.includes('outcome of completionOffThread'))) await it.server.tick();
    };
    expect(await it.scenario('completionOffThread', ticking)).toEqual(['Steve']);
  });

  test('unregistering removes every label', async () => {
    expect(await it.scenario('commandsComeAndGo')).toEqual({
      during: ['features:temp', 'features:tmp', 'temp', 'tmp'],
      twice: 'features already has a command temp.',
      after: [],
      dispatched: false,
    });
  });
});

test("a player's text stays text wherever it stands in a message", async () => {
  const { inputs, ...got } = await it.scenario('text');
  expect(got).toEqual({
    inText: inputs.map((input) => ({ color: 'gold', text: `<${input}> hi` })),
    inClick: inputs.map((input) => ({ click_event: { action: 'run_command', command: `/w ${input}` }, text: 'go' })),
    inDoubleQuotes: inputs,
    inHover: inputs,
    formatted: inputs.map((input) => `${input}!`),
    component: { color: 'red', text: 'a' },
    legacy: "it's x 1\\null",
    refused: expect.stringContaining('A value cannot stand in the tag <color:...>'),
    bungee: 'green',
  });
});

test('typed data is kept on items, entities and chunks, and a value that does not fit changes nothing', async () => {
  expect(await it.scenario('persistentData')).toEqual({
    lives: Array(3).fill(['none', 7, true, false]),
    kinds: [false, `${2n ** 62n}`, 2, [0, 255], { x: [1] }, 'é'],
    refused: containing('it takes 65538 bytes', '1.5', 'An item of AIR cannot hold data', 'cannot name a key'),
    seenByJava: 'é',
  });
});

test('blocks are filled, patched and read in bulk, and a bad volume changes nothing', async () => {
  expect(await it.scenario('blocks')).toEqual({
    world: ['GOLD_BLOCK', 'DIRT', 'GLASS', 'AIR'],
    read: [[3, 3, 4], 'GOLD_BLOCK', 'DIRT', 22],
    replaced: 34,
    refused: containing(
      'STICK is not a block',
      'spans y 0 to 320',
      'at most 16777216 blocks',
      'not a block of a volume',
    ),
  });
  expect(await it.server.blockAt(-2, 70, 10)).toBe('GLASS');
});

test("plugin messages arrive, and the proxy's answers reach the right question", async () => {
  expect(await it.scenario('messages')).toEqual([[200], true, [104, 105], 70_000, ['Alex', 'Zoë']]);
});

test('a reload or a disable runs the hooks, saves the stores and leaves nothing registered', async () => {
  const registered = () =>
    it.server.evaluate(({ Bukkit, HandlerList, NamespacedKey }) => {
      const plugin = Bukkit.getPluginManager().getPlugin('lifetime')!;
      return {
        handlers: HandlerList.getRegisteredListeners(plugin).size(),
        labels: [...Bukkit.getCommandMap().getKnownCommands().keySet()].filter((label) => label.includes('leftover'))
          .length,
        tasks: [...Bukkit.getScheduler().getPendingTasks()].filter((task) => task.getOwner() === plugin).length,
        permissions: Number(Bukkit.getPlayer('Steve')!.hasPermission('leftover.use')),
        channels:
          Bukkit.getMessenger().getIncomingChannelRegistrations(plugin).size() +
          Bukkit.getMessenger().getOutgoingChannels(plugin).size(),
        services: Bukkit.getServicesManager().getRegistrations(plugin).size(),
        recipes: Number(Bukkit.getRecipe(new NamespacedKey('lifetime', 'leftover')) !== null),
      };
    });
  const one = { handlers: 1, labels: 4, tasks: 2, permissions: 1, channels: 2, services: 1, recipes: 1 };
  await it.server.tick();
  expect(await registered()).toEqual(one);

  const lines = await it.server.run('bbmc reload lifetime');
  expect(lines.filter((line) => /hook|run \d/.test(line))).toEqual([
    '[lifetime] second hook, aborted: true',
    '[lifetime] first hook, on the server thread: true',
    '[lifetime] run 2 after 1 stops',
  ]);
  await it.server.tick();
  expect(await registered()).toEqual(one);

  await it.server.run('bbmc disable lifetime');
  await it.server.tick();
  expect(Object.entries(await registered()).filter(([, count]) => count > 0)).toEqual([]);
});
