import { startServer } from '@bbmc/testing';
import { expect, test } from 'vitest';

test('visits are counted in SQLite, across a reload', async () => {
  const server = await startServer({ plugins: ['.'] });
  await (await server.join('Steve')).quit();
  await server.run('bbmc reload visits');
  await server.join('Alex');
  const steve = await server.join('Steve');
  expect(steve.messages).toContain('This is your visit number 2.');
  expect(await steve.run('regulars')).toEqual(['Steve: 2', 'Alex: 1']);
});
