import { expect, test } from 'vitest';
import { sharedServer } from './shared-server.js';

const it = sharedServer('mockbukkit', () => ({ plugins: ['src/folia.ts'] }));

test('on Folia, work goes to the scheduler of its entity or region, or else the global one', async () => {
  expect(await it.scenario('routing')).toEqual([
    ...['global.runDelayed 1', 'global.runAtFixedRate 5 20'],
    ...['region.runDelayed y=65 1', 'region.runAtFixedRate y=65 5 20'],
    ...['entity.runDelayed 1', 'entity.runAtFixedRate 5 20'],
    ...['ran', 'global cancelled', 'ran', 'region cancelled', 'entity cancelled'],
    // The work whose entity was removed, which never runs.
    'entity cancelled',
  ]);
});

test('on Folia, a box that reaches into another region is refused before a block changes', async () => {
  expect(await it.scenario('blocksAtOnce')).toEqual([
    expect.stringMatching(/does not own the chunk 2, 0 .* nothing was done.* plugin.blocks.fill/),
    expect.stringMatching(/does not own the chunk -1, 0 .* plugin.blocks.read/),
    32,
  ]);
});

test("on Folia, a job changes each chunk in a task of that chunk's region, and leaves no task behind", async () => {
  expect(await it.scenario('blocksSpread')).toEqual([
    ...['global: ', 'chunk 3: 3', 'chunk 2: 2,3', 'chunk 1: 1,2,3', 'chunk 0: 0,1,2,3'],
    5,
  ]);
});
