import type { Worker } from 'node:worker_threads';

const pollMs = 5;

/** A Worker's teardown sets this flag if it stops for good, as packages/native/addon/teardown.h explains. */
export const newStrandedFlag = () => new Int32Array(new SharedArrayBuffer(4));

/** Terminates a Worker. One that is stranded never exits, so this gives its listeners the event. */
export function terminateOrStrand(worker: Worker, stranded: Int32Array): void {
  void worker.terminate();
  const poll = setInterval(() => Atomics.load(stranded, 0) && worker.emit('exit', 1), pollMs);
  worker.once('exit', () => clearInterval(poll));
}
