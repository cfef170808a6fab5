import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import type { AddressInfo, Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Worker, type WorkerOptions } from 'node:worker_threads';

/** Uses something of Node, and gives what it saw as a value that JSON keeps and that is the same in every run. */
export type Probe = () => unknown;

/** Each name starts with the module or package that the probe is of, and a colon. */
export type Probes = Record<string, Probe>;

export const loopback = '127.0.0.1';

export async function listening(server: Server): Promise<number> {
  await once(server.listen(0, loopback), 'listening');
  return (server.address() as AddressInfo).port;
}

/** The tests set the temporary folder to one that they remove. */
export const scratch = () => mkdtempSync(join(tmpdir(), 'probe-'));

/** The source may use `parentPort` and `workerData`. */
export const workerOf = (source: string, options: WorkerOptions = {}) =>
  new Worker(`const { parentPort, workerData } = require('node:worker_threads'); ${source}`, {
    ...options,
    eval: true,
  });

/** The code, or else the name, of what `work` throws. */
export async function failureOf(work: () => unknown): Promise<string> {
  try {
    await work();
    return 'nothing';
  } catch (error) {
    const { code, name } = error as NodeJS.ErrnoException;
    return code ?? name;
  }
}

export async function collectUntil(done: () => unknown): Promise<void> {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  do {
    await setTimeout(5);
    collect();
  } while (!(await done()));
}
