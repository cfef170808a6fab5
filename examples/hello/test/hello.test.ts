import { startServer } from '@bbmc/testing';
import { expect, test } from 'vitest';

test('a block cannot be broken, and /hello answers', async () => {
  const server = await startServer();
  const steve = await server.join('Steve');
  await steve.hold('DIAMOND_PICKAXE');
  expect(await steve.breakBlock(0, 64, 0)).toEqual({ cancelled: true, block: 'STONE' });
  await server.nextLog('[hello] Steve tried to break STONE with DIAMOND_PICKAXE');
  expect(await steve.run('hello Alex')).toEqual([`Hello, Alex! This is Node ${process.version}.`]);
});
