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
