import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { BbmcError } from '@bbmc/native';
import { loadAddon } from '@bbmc/native/internal';
import type { Assignment, WorkerSetup } from '../guest/script.js';
import { shippedFile } from '../shipped-files.js';
import { newStrandedFlag, terminateOrStrand } from './stranding.js';

/** Starting the next spare waits this long, so that it does not compete with the plugin that took the last. */
const refillMs = 300;
/** By then the plugins have started, and the JVM has freed what it took to compile for them, which it does every 5 s. */
const settledMs = 6000;

/** The plugins' Workers. One is kept started, so that a reload need not wait for it. */
export class WorkerPool {
  readonly #setup: WorkerSetup;
  readonly #onExit: (id: number, problem: string | null) => void;
  readonly #terminators = new Map<number, () => void>();
  #spare: Worker | undefined;
  #refill: NodeJS.Timeout | undefined;
  // Each Worker's start frees megabytes, which glibc would keep for a thread that then parks.
  readonly #settled = setTimeout(() => loadAddon().returnFreeMemory(), settledMs).unref();

  constructor(setup: WorkerSetup, onExit: (id: number, problem: string | null) => void) {
    this.#setup = setup;
    this.#onExit = onExit;
    this.#spare = this.#start();
  }

  /** Gives the id of a Worker that has compiled the plugin, and waits for the server thread to adopt it. */
  async assign(assignment: Assignment): Promise<number> {
    const worker = this.#spare ?? this.#start();
    this.#spare = undefined;
    clearTimeout(this.#refill);
    try {
      worker.postMessage(assignment);
      const ended = once(worker, 'exit').then(() => ['Its Worker ended before it could start.']);
      const [problem] = await Promise.race([once(worker, 'message'), ended]);
      if (problem === null) return worker.threadId;
      void worker.terminate();
      throw new BbmcError('PLUGIN_LOAD', problem);
    } finally {
      clearTimeout(this.#refill);
      this.#refill = setTimeout(() => {
        this.#spare ??= this.#start();
      }, refillMs);
      this.#settled.refresh();
    }
  }

  terminate(id: number): void {
    this.#terminators.get(id)?.();
  }

  #start(): Worker {
    const stranded = newStrandedFlag();
    const worker = new Worker(shippedFile('guest/main.js'), {
      workerData: { ...this.#setup, stranded },
      resourceLimits: { maxOldGenerationSizeMb: this.#setup.heapMb },
      // @bbmc/bukkit requires its parts, which are ES modules. Node 22 needs a flag for that until 22.12.
      execArgv: process.features.require_module ? [] : ['--experimental-require-module'],
    });
    const id = worker.threadId;
    let problem: string | null = null;
    this.#terminators.set(id, () => terminateOrStrand(worker, stranded));
    worker.on('error', (error) => {
      problem = `Its Worker ended: ${error?.message ?? error}`;
    });
    return worker.on('exit', () => {
      this.#terminators.delete(id);
      if (this.#spare === worker) this.#spare = undefined;
      this.#onExit(id, problem);
    });
  }
}
