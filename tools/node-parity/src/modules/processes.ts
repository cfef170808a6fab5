import { exec, execFileSync, fork, spawn } from 'node:child_process';
import cluster from 'node:cluster';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import os from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { isatty } from 'node:tty';
import { promisify } from 'node:util';
import { BroadcastChannel, isMainThread, MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { failureOf, type Probes, scratch, workerOf } from '../probe.js';

function script(source: string): string {
  const file = join(scratch(), 'script.cjs');
  writeFileSync(file, source);
  return file;
}

export const processes: Probes = {
  'child_process: pipes, a shell, exit codes and a missing program': async () => {
    const child = spawn(process.execPath, ['-e', 'process.exitCode = 3; process.stdin.pipe(process.stdout)']);
    child.stdin.end('piped');
    return Promise.all([
      text(child.stdout),
      once(child, 'exit'),
      promisify(exec)('echo shell'),
      execFileSync(process.execPath, ['-p', '1 + 1'], { encoding: 'utf8' }),
      failureOf(() => once(spawn(join(scratch(), 'missing')), 'spawn')),
    ]);
  },
  'child_process: a fork gets a message and a signal': async () => {
    const child = fork(script(`process.on('message', (value) => process.send(value + 1));`));
    child.send(1);
    const [answer] = await once(child, 'message');
    child.kill();
    return [answer, await once(child, 'exit')];
  },
  'cluster: a worker reports to the primary': async () => {
    cluster.setupPrimary({ exec: script(`process.send('online', () => process.disconnect());`), args: [] });
    const worker = cluster.fork();
    return [
      cluster.isPrimary,
      await Promise.all([once(worker, 'message').then(([said]) => said), once(worker, 'exit')]),
    ];
  },

  'worker_threads: a Worker answers, fails and is terminated': async () => {
    const busy = workerOf('parentPort.postMessage(workerData * 2); for (;;);', { workerData: 21 });
    const failure = once(workerOf('throw new RangeError("failed")'), 'error');
    return [isMainThread, await once(busy, 'message'), await busy.terminate(), String(await failure)];
  },
  'worker_threads: a subclass works, and a Worker has just the options that it is given': async () => {
    class Own extends Worker {}
    const source = 'require("node:worker_threads").parentPort.postMessage(process.execArgv)';
    const worker = new Own(source, { eval: true, execArgv: ['--no-deprecation'] });
    return [worker instanceof Own, worker instanceof Worker, await once(worker, 'message')];
  },
  'worker_threads: Atomics.wait blocks until a Worker has written': () => {
    const shared = new Int32Array(new SharedArrayBuffer(4));
    workerOf('Atomics.store(workerData, 0, 7); Atomics.notify(workerData, 0);', { workerData: shared });
    Atomics.wait(shared, 0, 0);
    return shared[0];
  },
  'worker_threads: ports transfer memory, and a broadcast is heard': async () => {
    const { port1, port2 } = new MessageChannel();
    const memory = new ArrayBuffer(8);
    port1.postMessage('first');
    port1.postMessage(memory, [memory]);
    const first = receiveMessageOnPort(port2);
    const [moved] = await once(port2, 'message');
    const [speaker, hearer] = [new BroadcastChannel('probe'), new BroadcastChannel('probe')];
    speaker.postMessage('heard');
    const heard = await new Promise((done) => {
      hearer.onmessage = done;
    });
    for (const end of [port1, speaker, hearer]) end.close();
    return [first, memory.byteLength, moved.byteLength, (heard as { data: string }).data];
  },

  'process: it describes itself': () => [
    process.version,
    process.execPath,
    process.execArgv,
    process.env.PATH,
    process.umask(),
    process.cpuUsage().user > 0,
    process.memoryUsage().heapUsed > 0,
    process.hrtime.bigint() > 0n,
    Object.keys(process.report.getReport()),
  ],
  'process: what a Worker may not do is refused': () =>
    Promise.all([() => process.chdir('.'), () => process.umask(0o22), () => process.abort()].map(failureOf)),
  'process: the standard input is empty': () => text(process.stdin),
  'process: a listener gets a warning': async () => {
    process.emitWarning('Probed', { code: 'PROBE' });
    for (;;) {
      const [{ code, message }] = await once(process, 'warning');
      if (code === 'PROBE') return message;
    }
  },
  'process: listeners get an uncaught error and an unhandled rejection': async () => {
    setTimeout(() => {
      throw new Error('uncaught');
    });
    const [error, origin] = await once(process, 'uncaughtException');
    void Promise.reject('unhandled');
    return [error.message, origin, (await once(process, 'unhandledRejection'))[0]];
  },
  'os: it describes the machine': () => [os.type(), os.hostname(), os.cpus().length, os.userInfo(), os.totalmem()],
  'tty: no stream is a terminal': () => [isatty(1000), Boolean(process.stdout.isTTY), Boolean(process.stdin.isTTY)],
};
