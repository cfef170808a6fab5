import { startServer } from '@bbmc/testing';
import { mockbukkitAvailable } from '@bbmc/testing/internal';
import { beforeEach, expect, test } from 'vitest';

const { available, reason } = mockbukkitAvailable();
beforeEach(({ skip }) => skip(!available, reason));

test('the world has an island at the spawn and sea beyond, and several threads generate the same chunks', async () => {
  const server = await startServer({ server: 'mockbukkit', plugins: ['.', 'test/surveyor.ts'] });
  const survey = async (mode) => {
    await server.run(`survey ${mode}`);
    return (await server.nextLog('columns: ')).split(': ')[1]!.split(',');
  };
  const columns = await survey('here');
  expect(columns[0]).toBe('BEDROCK STONE STONE STONE');
  expect(columns).toContain('BEDROCK STONE WATER AIR');
  expect(await survey('threads')).toEqual(columns);
});
