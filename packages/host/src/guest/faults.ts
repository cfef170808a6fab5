import { executionAsyncId } from 'node:async_hooks';
import { onInterrupt } from '@bbmc/general/internal';
import type { Guest } from '../java-side.js';
import type { ErrorText } from './error-text.js';
import { ErrorRateLimit } from './rate-limit.js';

/** A plugin that has been stopped this often would go on freezing the server. */
const mostRunaways = 3;
/** In a chain of promises most interrupts land between two of them, and are tried again for a place in the plugin. */
const mostRetries = 300;

interface FaultOptions {
  readonly guest: Guest;
  readonly text: ErrorText;
  readonly heapMb: number;
  readonly watchdogSeconds: number;
  /** Takes the plugin out of the server. */
  readonly dispose: () => void;
}

/** As in Node, a listener of the plugin's own takes the place of the report. `node:domain` adds one that does not. */
function isHandledByPlugin(event: string): boolean {
  const listeners = (process as NodeJS.EventEmitter).listeners(event);
  return listeners.filter(({ name }) => name !== 'domainUncaughtExceptionClear').length > 1;
}

/** Logs whatever goes wrong in a plugin, and ends the plugin when it cannot go on. */
export class Faults {
  readonly #options: FaultOptions;
  readonly #limit: ErrorRateLimit;
  readonly #exit = process.exit.bind(process);
  #runaways = 0;
  #retries = 0;

  constructor(options: FaultOptions) {
    this.#options = options;
    this.#limit = new ErrorRateLimit((summary) => options.guest.log('WARNING', summary));
    process.on('uncaughtException', (error) => {
      if (!isHandledByPlugin('uncaughtException')) this.#log('Uncaught error', error);
    });
    process.on('unhandledRejection', (reason) => {
      if (!isHandledByPlugin('unhandledRejection')) this.#log('Unhandled rejection', reason);
    });
    process.exit = (code) => this.#end(`It called process.exit(${code ?? ''}).`, this.#here());
    onInterrupt((outOfHeap, inCallback) => this.#interrupted(outOfHeap, inCallback));
  }

  report(error: unknown, where: string): void {
    this.#log(`Error in ${where}`, error);
  }

  failedToLoad(error: unknown, when = 'at load'): void {
    const { guest, text, dispose } = this.#options;
    guest.log('SEVERE', `Error ${when}: ${text.describe(error)}`);
    dispose();
    guest.reach('BROKEN');
  }

  flush(): void {
    this.#limit.flush();
  }

  #log(heading: string, error: unknown): void {
    const { guest, text } = this.#options;
    guest.countError();
    const description = text.describe(error);
    // Messages often hold a name or a number, so the place tells errors apart.
    const place = /^ {4}at .*/m.exec(description)?.[0] ?? description;
    if (this.#limit.admits(heading + place)) guest.log('SEVERE', `${heading}: ${description}`);
  }

  /** Runs on top of the interrupted code, and gives whether that code is to be stopped. */
  #interrupted(outOfHeap: boolean, inCallback: boolean): boolean {
    const { guest, heapMb, watchdogSeconds } = this.#options;
    const frames = this.#here();
    if (outOfHeap) this.#end(`It ran out of memory: its heap is limited to ${heapMb} MB (plugin-heap-mb).`, frames);
    if (frames.length === 0 && this.#retries++ < mostRetries) return false;
    this.#retries = 0;
    const problem = `It ran for more than ${watchdogSeconds} s without returning (watchdog-seconds), and was stopped here:`;
    // Node's record of the timers and ticks in progress does not survive a stop, and it aborts when it finds that.
    if (!inCallback || executionAsyncId() !== 0 || ++this.#runaways >= mostRunaways) this.#end(problem, frames);
    guest.countError();
    guest.log('SEVERE', [problem, ...frames].join('\n'));
    return true;
  }

  #here(): string[] {
    return this.#options.text.frames(new Error());
  }

  #end(problem: string, frames: readonly string[]): never {
    const { guest, dispose } = this.#options;
    try {
      guest.log('SEVERE', [problem, ...frames].join('\n'));
      guest.reach('BROKEN');
      dispose();
    } finally {
      process.removeAllListeners('exit');
      this.#exit(1);
    }
    throw new Error(problem);
  }
}
