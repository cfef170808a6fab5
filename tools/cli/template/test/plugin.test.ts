import { startServer } from '@bbmc/testing';
import { expect, test } from 'vitest';

test('/hello greets the player', async () => {
  const server = await startServer({ plugins: ['.'] });
  const steve = await server.join('Steve');

  expect(await steve.run('hello')).toEqual(['Hello, Steve!']);
});

test('a diamond block cannot be broken', async () => {
  const server = await startServer({ plugins: ['.'] });
  const steve = await server.join('Steve');
  await server.setBlock(0, 64, 0, 'DIAMOND_BLOCK');

  await steve.breakBlock(0, 64, 0);

  expect(await server.blockAt(0, 64, 0)).toBe('DIAMOND_BLOCK');
  expect(steve.messages).toContain('Diamond blocks are protected.');
});
