import { spawn } from 'node:child_process';
import { pbkdf2, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { appendFile, mkdir } from 'node:fs/promises';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import { brotliCompress } from 'node:zlib';
import { loadImage } from '@napi-rs/canvas';
import { hash } from '@node-rs/argon2';
import watcher from '@parcel/watcher';
import bcrypt from 'bcrypt';
import { ClassicLevel } from 'classic-level';
import { rolldown } from 'rolldown';
import { Pull } from 'zeromq';
import { paintedCanvas } from './addons/napi-rs.js';
import { loopback } from './probe.js';

/** Resolves after the first round, and repeats without end. Two overlap, so that one is in flight at any time. */
async function again(work: () => Promise<unknown>): Promise<void> {
  await work();
  const repeat = (): unknown => work().then(repeat);
  repeat();
  repeat();
}

/**
 * Each resolves once its work is under way, and never ends it. What takes a port or a lock takes the same one each
 * time, and so fails unless the version before has let go.
 */
export const inFlight: Record<string, (port: number) => Promise<unknown>> = {
  bcrypt: () => again(() => bcrypt.hash('example', 8)),
  argon2: () => again(() => hash('example')),
  canvas: () => again(async () => loadImage(await paintedCanvas(500).encode('png'))),
  async watcher() {
    const folder = resolve('watched');
    await mkdir(folder, { recursive: true });
    await new Promise((noticed) => {
      void watcher.subscribe(folder, noticed).then(() => again(() => appendFile(join(folder, 'file'), 'x')));
    });
  },
  async zeromq(port) {
    const socket = new Pull();
    await socket.bind(`tcp://${loopback}:${port}`);
    // A pending receive does not keep its socket from being collected.
    void socket.receive();
    setInterval(() => socket.closed, 1000);
  },
  level() {
    const database = new ClassicLevel('level');
    return again(() => Promise.all([database.put('key', 'value'), database.iterator().all()]));
  },
  rolldown: () =>
    new Promise((asked) => {
      const resolveId = () => {
        asked(null);
        return sleep(2 ** 30, null);
      };
      const plugin = { name: 'slow', resolveId };
      void rolldown({ input: 'main', plugins: [plugin] }).then((bundle) => bundle.generate());
    }),
  pool: () =>
    again(() =>
      Promise.all([promisify(pbkdf2)('a', 'b', 20_000, 8, 'sha256'), promisify(brotliCompress)(randomBytes(20_000))]),
    ),
  async http(port) {
    const server = createServer((_, response) => response.write('never ends'));
    await once(server.listen(port, loopback), 'listening');
    void (await fetch(`http://${loopback}:${port}`)).text();
  },
  worker: () => once(new Worker('for (;;);', { eval: true }), 'online'),
  nested() {
    const source = `
      const { parentPort, workerData } = require('node:worker_threads');
      const [bcrypt] = workerData.map((file) => require(file));
      const again = () => bcrypt.hash('example', 8).then(() => (parentPort.postMessage(0), again()));
      again();
      again();`;
    const loaded = Object.keys(createRequire(process.execPath).cache);
    // The watcher registers in the old way, and is already loaded.
    const workerData = [/bcrypt\.js$/, /watcher\.node$/].map((name) => loaded.find((file) => name.test(file)));
    return once(new Worker(source, { eval: true, workerData }), 'message');
  },
  child: () => once(spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)']), 'spawn'),
};
