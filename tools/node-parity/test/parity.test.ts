// Each probe runs in a plain Worker, and must give the same in a plugin wherever it is started.
import { once } from 'node:events';
import { builtinModules } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { TestServer } from '@bbmc/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { env, startParityServer } from './server.js';

const worker = new Worker(new URL('../dist/worker.js', import.meta.url), {
  env: { ...process.env, ...env, NODE_NO_WARNINGS: '1' },
  execArgv: [],
});
const [names] = (await once(worker, 'message')) as [string[]];
const expected = new Map<string, unknown>();
let server: TestServer;
let marks = 0;

async function inWorker(name: string) {
  if (!expected.has(name)) {
    worker.postMessage(names.indexOf(name));
    expected.set(name, JSON.parse((await once(worker, 'message'))[0]));
  }
  expect(expected.get(name)).toEqual({ value: expect.anything() });
  return expected.get(name);
}

async function inPlugin(name: string, origin: 'command' | 'loop' | 'thread') {
  const mark = `#${++marks}#`;
  await server.run(`probe ${origin} ${names.indexOf(name)} ${mark}`);
  if (origin === 'thread') await server.tick();
  return JSON.parse((await server.nextLog(mark)).split(mark)[1]!);
}

beforeAll(async () => {
  server = await startParityServer();
});

afterAll(() => Promise.all([worker.terminate(), server.stop()]));

test('each of Node’s modules has a probe', () => {
  const probed = new Set(names.map((name) => name.split(':')[0]));
  // `sys` is an old name of `util`.
  const modules = builtinModules.map((name) => name.replace('node:', '')).filter((name) => !/^_|^sys$/.test(name));
  expect(modules.filter((name) => !probed.has(name))).toEqual([]);
});

test('a warning that Node gives as it links the plugin is logged', () => {
  expect(server.log).toContainEqual(expect.stringContaining('[parity] ExperimentalWarning: WASI'));
});

test('the standard streams reach the log in any encoding, from a Worker, and as they end', async () => {
  const from = server.log.length;
  await server.run('write');
  await server.nextLog('the last words');
  expect(server.log.slice(from)).toEqual(['[parity] hex', '[parity] from a Worker', '[parity] the last words']);
});

describe('started in a command, on the event loop, and in a task on another thread', () => {
  test.for(names)('%s', async (name) => {
    const outcome = await inWorker(name);
    expect(await inPlugin(name, 'command')).toEqual(outcome);
    expect(await inPlugin(name, 'loop')).toEqual(outcome);
    // napi-rs keeps its classes in a variable of the thread that loaded it.
    const refusal = { threw: expect.stringContaining('Failed to get constructor') };
    expect(await inPlugin(name, 'thread')).toEqual(name.startsWith('@napi-rs/canvas') ? refusal : outcome);
  });
});

describe('after a reload', () => {
  beforeAll(async () => {
    expect(await server.run('bbmc reload parity')).toContain('Reloaded parity.');
  });

  test.for(names)('%s', async (name) => {
    expect(await inPlugin(name, 'command')).toEqual(await inWorker(name));
  });
});
