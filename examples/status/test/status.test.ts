import { startServer } from '@bbmc/testing';
import { expect, test } from 'vitest';

test('the endpoint says who is online, with no tick needed, until the plugin is disabled', async () => {
  const server = await startServer({ plugins: ['.'], files: { 'plugins/status/config.yml': 'port: 0' } });
  const [url] = /http:\S+/.exec(server.log.join('\n'))!;
  await server.join('Steve');
  expect(await (await fetch(url)).json()).toMatchObject({ players: [{ name: 'Steve', world: 'world' }] });
  expect((await fetch(`${url}/other`)).status).toBe(404);
  await server.run('bbmc disable status');
  await expect(fetch(url)).rejects.toThrow('fetch failed');
});
