import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import { workerOf } from './probe.js';

const spinner = () => workerOf('parentPort.postMessage(0); for (;;);');

/** Unlike `once`, it is not cut short by an error. */
const exitOf = (worker: Worker) => new Promise<number>((exited) => worker.on('error', () => {}).on('exit', exited));

/** Each starts Workers that end as soon as they can, and gives their exit codes. */
export const shortLived: Record<string, () => Promise<unknown>> = {
  returns: () => exitOf(workerOf('')),
  throws: () => exitOf(workerOf('throw new Error("at once")')),
  exits: () => exitOf(workerOf('process.exit(7)')),
  async terminated() {
    const worker = spinner();
    await once(worker, 'message');
    return worker.terminate();
  },
  orphans: () =>
    exitOf(
      workerOf(`
        const { Worker } = require('node:worker_threads');
        const source = 'require("node:worker_threads").parentPort.postMessage(0); for (;;);';
        new Worker(source, { eval: true }).on('message', () => process.exit(8));`),
    ),
  /** Fails if what bbmc runs first in a Worker is an ES module, which is not safe to terminate. */
  commonjs: () => exitOf(workerOf('', { execArgv: ['--no-experimental-require-module'] })),
  /** The thread that Node starts for hooks inherits the Worker's options. */
  hooked: () => exitOf(workerOf('require("node:module").register("data:text/javascript,"); process.exit(9);')),
  /** Each is terminated later in its start than the one before, until some have got through all of it. */
  async starting() {
    let through = 0;
    for (let delay = 0; through < 3; delay += 2) {
      const worker = spinner();
      worker.on('message', () => through++);
      await sleep(delay);
      await worker.terminate();
    }
    return 'all';
  },
};
