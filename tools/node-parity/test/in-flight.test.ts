import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import type { TestServer } from '@bbmc/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startParityServer } from './server.js';

const kinds = [
  'bcrypt',
  'argon2',
  'canvas',
  'watcher',
  'level',
  'rolldown',
  'pool',
  'http',
  'worker',
  'nested',
  'child',
];
const signsOfTrouble = /abort|terminate called|panicked|still waiting/;

async function freePort() {
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), 'close');
  return port;
}

async function begin(server: TestServer, kind: string, port = 0) {
  await server.run(`begin ${kind} ${port}`);
  await server.nextLog(`${kind} is in flight`);
}

async function reload(server: TestServer) {
  expect(await server.run('bbmc reload parity')).toContain('Reloaded parity.');
}

describe('on one server', () => {
  let server: TestServer;
  let port: number;
  beforeAll(async () => {
    [server, port] = await Promise.all([startParityServer(), freePort()]);
  });
  afterAll(() => server.stop());

  test.for(kinds)('a reload with %s in flight is clean, and the new version does the same work', async (kind) => {
    await begin(server, kind, port);
    await reload(server);
    await begin(server, kind, port);
    await reload(server);
    expect(server.log.join('\n')).not.toMatch(signsOfTrouble);
  });

  test('process.exit with work in flight ends only the plugin', async () => {
    for (const kind of ['bcrypt', 'argon2', 'watcher']) await begin(server, kind);
    await expect(server.run('quit').then(() => server.nextLog('never'))).rejects.toThrow('process.exit');
    await server.nextLog('The plugin is disabled');
    await server.run('bbmc enable parity');
    await begin(server, 'bcrypt');
    expect(server.log.join('\n')).not.toMatch(signsOfTrouble);
  });

  test('a stop with all of it in flight is clean', async () => {
    for (const kind of kinds) await begin(server, kind, port);
    await server.stop();
    expect(server.log.join('\n')).not.toMatch(signsOfTrouble);
  });
});

// zeromq rejects a pending receive from its destructor, and aborts a plain Worker's process when it cannot.
test.skipIf(process.platform === 'win32')(
  'an addon that aborts as its Worker ends leaves the server running',
  async () => {
    const server = await startParityServer();
    await begin(server, 'zeromq', await freePort());
    await reload(server);
    await server.nextLog('A native addon aborted as its Worker ended');
    await begin(server, 'zeromq', await freePort());
    await server.stop();
    expect(server.log.join('\n')).not.toContain('still waiting');
  },
);
