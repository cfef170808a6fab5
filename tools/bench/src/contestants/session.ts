// A contestant is a process. It reads `bench WORKLOAD COUNT` on standard input, does the work, and prints `@bench` and
// a Reply. It times itself, so the pipe is no part of any figure.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
}

export interface Reply {
  readonly nanos: number;
  /** The processor time of the same work, where the contestant has it. */
  readonly cpuNanos?: number;
  readonly check: number;
  /** Whatever else the workload measured. */
  readonly values?: number[];
}

const PATIENCE_MS = 120_000;
const running = new Set<ChildProcessWithoutNullStreams>();
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

export class Session {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #closed: Promise<void>;
  readonly #born = process.hrtime.bigint();
  readonly #recent: string[] = [];
  readonly #listeners = new Set<(line: string) => void>();

  constructor({ command, args, cwd, env }: Launch) {
    const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
    this.#child = child;
    running.add(child);
    this.#closed = new Promise((resolve) => {
      child.on('close', (code, signal) => {
        running.delete(child);
        this.#recent.push(`It ended with ${signal ?? `the code ${code}`}.`);
        resolve();
      });
    });
    child.on('error', (error) => this.#recent.push(error.message));
    // A write to a process that has died is reported by whoever waits for its answer.
    child.stdin.on('error', () => {});
    for (const input of [child.stdout, child.stderr]) {
      createInterface({ input }).on('line', (line) => {
        if (!/@bench|^\tat /.test(line) && this.#recent.push(line) > 30) this.#recent.shift();
        for (const listener of this.#listeners) listener(line);
      });
    }
  }

  /** In nanoseconds. */
  get age(): number {
    return Number(process.hrtime.bigint() - this.#born);
  }

  async ask(workload: string, count = 1): Promise<Reply> {
    const [, json] = await this.expect(/@bench (\{.*\})/, () => this.send(`bench ${workload} ${count}`));
    return JSON.parse(json as string);
  }

  send(line: string): void {
    this.#child.stdin.write(`${line}\n`);
  }

  /** Does something, and waits for a line of output. */
  expect(pattern: RegExp, cause?: () => void): Promise<RegExpExecArray> {
    return new Promise((resolve, reject) => {
      const settle = (match?: RegExpExecArray) => {
        if (!this.#listeners.delete(listener)) return;
        clearTimeout(timer);
        if (match) resolve(match);
        else reject(new Error(`It stopped answering.\nIts last output was:\n${this.#recent.join('\n')}`));
      };
      const listener = (line: string) => {
        const match = pattern.exec(line);
        if (match) settle(match);
      };
      const timer = setTimeout(settle, PATIENCE_MS);
      this.#listeners.add(listener);
      void this.#closed.then(() => settle());
      cause?.();
    });
  }

  /** Its state is of no further use, so it gets no chance to linger. */
  async stop(): Promise<void> {
    this.#child.kill('SIGKILL');
    await this.#closed;
  }
}
