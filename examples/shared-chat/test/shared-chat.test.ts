import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { startServer } from '@bbmc/testing';
import { expect, onTestFinished, test, vi } from 'vitest';

async function startRedis(): Promise<string> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''], { cwd: tmpdir() });
  onTestFinished(() => void redis.kill());
  let log = '';
  redis.stdout.on('data', (text) => {
    log += text;
  });
  await vi.waitFor(() => expect(log).toContain('Ready to accept connections'), 60_000);
  return `redis://127.0.0.1:${port}`;
}

test('what is said on one server is heard on the other, as plain text', async ({ skip }) => {
  skip(spawnSync('redis-server', ['--version']).status !== 0, 'install redis-server to run this test');
  const url = await startRedis();
  const start = async (name: string, player: string) => {
    const files = { 'plugins/shared-chat/config.yml': `url: ${url}\nserver: ${name}` };
    const server = await startServer({ plugins: ['.'], files });
    await vi.waitFor(() => expect(server.log.join()).toContain('Sharing chat'), 60_000);
    return server.join(player);
  };
  const [steve, alex] = await Promise.all([start('survival', 'Steve'), start('creative', 'Alex')]);

  await steve.chat('hello <red>there');
  await vi.waitFor(() => expect(alex.messages).toContain('[survival] Steve: hello <red>there'), 60_000);
  await alex.chat('hi');
  await vi.waitFor(() => expect(steve.messages).toContain('[creative] Alex: hi'), 60_000);
  expect(steve.messages.join()).not.toContain('[survival]');
});
