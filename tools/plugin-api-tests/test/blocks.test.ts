import { describe, expect, test } from 'vitest';
import { sharedServer } from './shared-server.js';

describe.each(['sandbox', 'mockbukkit'] as const)('on %s', (kind) => {
  const it = sharedServer(kind, () => ({ plugins: ['src/blocks.ts'] }));
  const ticking = (name: string, ticks: number) => it.scenario(name, () => it.server.tick(ticks));

  test('a box that is read and written elsewhere keeps the state of every block', async () => {
    expect(await it.scenario('copy')).toEqual({
      wrong: [],
      stairs: 'minecraft:oak_stairs[facing=east,half=bottom,shape=straight,waterlogged=false]',
      typed: true,
    });
  });

  test('a volume counts and replaces states, and an id that is written directly has its default state', async () => {
    expect(await it.scenario('volume')).toEqual({
      counts: [3, 3, 2, 1, 1],
      placed: [
        ...['oak_stairs[facing=east', 'oak_log[axis=z]', 'oak_stairs[facing=north', 'birch_stairs[facing=north'],
        'oak_log[axis=x]',
      ],
      kept: true,
    });
  });

  test('a volume over part of a larger array counts just its own blocks', async () => {
    expect(await it.scenario('views')).toEqual(Array(2).fill([1, 2, 3, 4]));
  });

  test('every block of the game can be placed and read', async () => {
    expect(await it.scenario('everyBlock')).toEqual({ many: true, wrong: [] });
  });

  test('what is no block, box or budget is refused, and nothing changes', async () => {
    const refusals = [
      '"oak_stair" is not a block state of this server. Did you mean oak_stairs?',
      ...['"oak_stairs[axis=x]" is not a block state', '"stick" is not a block state'],
      ...['7 is not a block. Give a Material', 'null is not a block'],
      ...['The id 60000 is not a block', 'InvalidValueError: The id 60000 is not a block', 'spans y 130 to 999'],
      ...['millisPerTick must be above 0', 'AbortError'],
    ];
    expect(await it.scenario('refusals')).toEqual([...refusals.map((text) => expect.stringContaining(text)), 0]);
  });

  test('a job does what its budget allows in each tick, and holds chunks only until it is done with them', async () => {
    expect(await ticking('spread', 10)).toEqual({ ticks: ['2/1', '4/1', '5/1', '6/0'], read: 6, tickets: 0 });
  });

  test('jobs share one budget, and a short one does not wait for a long one', async () => {
    const [long, short] = await ticking('sharing', 14);
    expect(long).toBe(12);
    expect(short).toBeOneOf([3, 4]);
  });

  test('jobs whose boxes overlap run in the order in which they were started', async () => {
    expect(await ticking('order', 8)).toEqual([4, 'minecraft:glass']);
  });

  test("an aborted job stops where it is, and leaves the plugin's own chunk tickets alone", async () => {
    expect(await ticking('abort', 8)).toEqual([expect.stringContaining('AbortError'), 3, 0, 1]);
  });

  test('a job has 16 chunks loaded in the background at a time, and works on those that are there', async () => {
    expect(await ticking('loading', 10)).toEqual([
      [16, 0],
      [17, 16],
      // The last chunk is done although its load throws.
      [19, 320],
    ]);
  });

  if (kind === 'sandbox') {
    test('a large part of a chunk is read from a snapshot, and a small part block by block', async () => {
      expect(await it.scenario('snapshots')).toEqual({ getChunkAt: 2, getBlockAt: 64 });
    });
  } else {
    test('a chest that is placed in bulk is a chest', async () => {
      expect(await it.scenario('chest')).toEqual([true, expect.stringContaining('facing=west')]);
    });

    test('a job whose world is unloaded says how far it got', async () => {
      expect(await ticking('unload', 4)).toBe(
        'BlocksError: Work on the box of 2 x 10 x 1 at 0, 20, 0 stopped when 4 of its 20 blocks were placed, ' +
          'because arena was unloaded.',
      );
    });
  }

  test('a reload stops a job before the onDisable hooks run, and frees its chunks', async () => {
    expect(await ticking('unfinished', 2)).toBe(1);
    await it.server.run('bbmc reload blocks');
    expect(await it.server.nextLog('at the end: ')).toMatch(
      /2 of its 10 blocks were placed, because blocks was disabled. \| BlocksError: blocks is being disabled/,
    );
    await it.server.tick(3);
    expect(await it.scenario('leftOver')).toEqual([2, 0]);
  });
});
