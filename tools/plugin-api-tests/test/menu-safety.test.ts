import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sharedServer } from './shared-server.js';

const kinds = ['LEFT', 'RIGHT', 'SHIFT_LEFT', 'SHIFT_RIGHT', 'MIDDLE', 'DOUBLE_CLICK', 'DROP', 'CONTROL_DROP'];
// Counted back from the end where they are negative, so that any window has them. The player's items are at -9 and -36.
const slot = fc.oneof(fc.integer({ min: -36, max: 26 }), fc.constantFrom(-9, -8, -36, 9, 10, 26));
const own = fc.integer({ min: 0, max: 35 });
const step = (weight, ...parts) => ({ weight, arbitrary: fc.tuple<any[]>(fc.constant(parts[0]), ...parts.slice(1)) });

const handling = [
  step(30, 'click', slot, fc.constantFrom(...kinds, 'SWAP_OFFHAND', 1, 2, 9)),
  step(3, 'outside', fc.constantFrom('LEFT', 'RIGHT')),
  step(8, 'drag', fc.uniqueArray(slot, { minLength: 1, maxLength: 4 }), fc.constantFrom('left', 'right')),
];
const anything = fc.oneof(
  ...handling,
  step(4, 'creative', own, fc.constantFrom('EMERALD', 'AIR')),
  step(4, 'cursor'),
  step(3, 'close'),
  step(3, 'tick'),
  step(6, 'command', fc.constantFrom('interrupt', 'act refresh', 'act close', 'act release')),
  step(2, 'state', fc.record({ length: fc.nat(60) })),
  step(1, 'badDrawing'),
);
const ending = fc.constantFrom('bbmc reload screens', 'bbmc disable screens', 'act disable', 'act exit');

describe.each(['sandbox', 'mockbukkit'] as const)('on %s', (kind) => {
  const it = sharedServer(kind, () => ({
    plugins: ['src/screens.ts', 'src/meddler.ts'],
    files: { 'bbmc.properties': 'watchdog-seconds=2' },
    failOnError: false,
  }));
  const stock = { DIAMOND: 25, STONE: 7, TORCH: 3 };

  /** What the player has, and what lies on the ground. An icon that they took would add to it. */
  async function owned() {
    const counts = {};
    for (const item of [
      ...(await it.steve.inventory()),
      await it.steve.cursor(),
      ...(await it.server.droppedItems()),
    ]) {
      if (item) counts[item.type] = (counts[item.type] ?? 0) + item.amount;
    }
    return counts;
  }

  async function reset() {
    await it.steve.closeMenu();
    await it.server.evaluate(({ Bukkit, Item, item }) => {
      const steve = Bukkit.getPlayerExact('Steve')!;
      const inventory = steve.getInventory();
      inventory.clear();
      inventory.setItem(0, item({ type: 'diamond', amount: 20 }));
      inventory.setItem(1, item({ type: 'diamond', amount: 5 }));
      inventory.setItem(9, item({ type: 'stone', amount: 7 }));
      inventory.setItemInOffHand(item({ type: 'torch', amount: 3 }));
      for (const entity of Bukkit.selectEntities(steve, '@e[type=item]')) if (entity instanceof Item) entity.remove();
    });
  }

  async function perform([action, first, second]: any[]) {
    const { steve, server } = it;
    const menu = await steve.menu();
    const size = menu ? menu.items.length + 36 : 45;
    const raw = (index) => (index < 0 ? size + index : index + (menu ? 0 : 9));
    if (action === 'click') await steve.click(raw(first), second);
    if (action === 'outside') await steve.click('outside', first);
    if (action === 'drag' && (await steve.cursor())) await steve.drag([...new Set<number>(first.map(raw))], second);
    if (action === 'close') await steve.closeMenu();
    if (action === 'tick') await server.tick(20);
    if (action === 'command' && (menu || first !== 'interrupt')) await steve.run(first);
    if (action === 'state') await server.run(`state ${JSON.stringify(first)}`);
    if (action === 'badDrawing') {
      for (const line of ['state {"broken":true}', 'act refresh', 'state {"broken":false}']) await server.run(line);
    }
    // With no menu open, a creative player may well make and destroy items.
    if (action === 'creative' && menu) await steve.setCreativeSlot(first, second);
    // No click can put anything on the cursor in a menu, but a plugin can.
    if (action === 'cursor' && !(await steve.cursor())) {
      await server.evaluate(({ Bukkit }) => {
        const player = Bukkit.getPlayerExact('Steve')!;
        const held = player.getInventory().getItem(1)?.clone() ?? null;
        player.getInventory().setItem(1, null);
        player.setItemOnCursor(held);
      });
    }
  }

  async function play(steps, opener = 'shop') {
    for (const each of steps) {
      if (!(await it.steve.menu())) await it.steve.run(opener);
      await perform(each);
      expect(await owned()).toEqual(stock);
    }
  }

  test('no click, drag, key or creative action takes an item from a menu or loses one in it', async () => {
    const runs = fc.asyncProperty(
      fc.array(anything, { minLength: 10, maxLength: 30 }),
      fc.boolean(),
      async (steps, creative) => {
        await reset();
        await it.steve.setGameMode(creative ? 'CREATIVE' : 'SURVIVAL');
        await play(steps.filter(([action]) => creative || action !== 'creative'));
        await it.steve.closeMenu();
        expect(await owned()).toEqual(stock);
      },
    );
    await fc.assert(runs, { seed: 1, numRuns: 30 });
    expect(it.steve.messages.filter((line) => line.startsWith('press')).length).toBeGreaterThan(0);
  });

  test('the same actions do take items from an ordinary chest', async () => {
    await reset();
    await it.steve.setGameMode('SURVIVAL');
    await expect(play(fc.sample(fc.oneof(...handling), { seed: 1, numRuns: 40 }), 'chest')).rejects.toThrow('DIAMOND');
  });

  test('nor does a reload, a disabling or a fault at any moment', async () => {
    const actions = fc.array(fc.oneof(...handling, step(10, 'cursor')), { minLength: 3, maxLength: 8 });
    const runs = fc.asyncProperty(actions, ending, actions, async (before, end, after) => {
      await reset();
      await play(before);
      await it.steve.run('shop');
      await (end.startsWith('bbmc') ? it.server.run(end) : it.steve.run(end));
      for (const each of after) await perform(each);
      await expect.poll(() => it.steve.menu()).toBe(null);
      expect(await owned()).toEqual(stock);
      await it.server.run('bbmc enable screens');
    });
    const some = [['cursor'], ['click', 9, 'SHIFT_LEFT'], ['click', 10, 'LEFT']];
    const examples = ['bbmc reload screens', 'bbmc disable screens', 'act disable', 'act exit'].map((end) => [
      some,
      end,
      some,
    ]);
    await fc.assert(runs, { seed: 1, numRuns: 6, examples, endOnFailure: true } as any);
  });

  test('nor a button that loops until the plugin is stopped, and its menu is drawn anew before the next press', async () => {
    await reset();
    await it.server.run('bbmc reload screens');
    await it.server.run('state {"hidden":true}');
    await it.steve.run('shop');
    await it.steve.click('loop');
    expect(await owned()).toEqual(stock);
    await it.steve.click('pressed 0');
    expect((await it.steve.menu())?.items[0]?.name).toBe('pressed 1');

    for (let i = 0; i < 3 && (await it.steve.menu()); i++) await it.steve.click('loop', 'SHIFT_LEFT');
    await expect.poll(() => it.steve.menu()).toBe(null);
    expect(await owned()).toEqual(stock);
    expect([await it.steve.sidebar(), await it.steve.bossBars()]).toEqual([null, []]);
    expect(await it.server.run('bbmc status')).toContainEqual(expect.stringMatching(/screens.*failed/));
  });
});
