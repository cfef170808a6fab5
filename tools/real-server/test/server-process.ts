import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { expect, vi } from 'vitest';
import { patience } from './settings.js';

/** A server or a proxy that runs in a temporary folder, seen from its console. */
export class ServerProcess {
  readonly folder: string;
  /** The exit code and the signal. */
  readonly ended: Promise<unknown[]>;
  log = '';
  readonly #child: ChildProcessWithoutNullStreams;

  constructor(folder: string, [program, ...args]: string[], env = process.env) {
    this.folder = folder;
    this.#child = spawn(program, args, { cwd: folder, env });
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (this.log += text));
    }
    this.ended = once(this.#child, 'close');
  }

  async ready(timeout = 600_000) {
    const ready = /Done \(|Ready for connections|Listening on/;
    await vi.waitUntil(() => ready.test(this.log) || this.#child.stdout.closed, { timeout }).catch(() => {});
    if (!ready.test(this.log)) throw new Error(`The server did not start:\n${this.log}`);
  }

  /** Of Minecraft. Glowstone does not answer the ping by which a client would find it out. */
  get version() {
    const version = /(?:minecraft server|API) version (\d+(\.\d+)+)/.exec(this.log)?.[1];
    if (!version) throw new Error(`The server did not log its version:\n${this.log}`);
    return version;
  }

  /** Does something, and waits until the log from then on matches. */
  async logs(answer: RegExp, action: () => unknown) {
    const from = this.log.length;
    await action();
    await vi.waitFor(() => expect(this.log.slice(from)).toMatch(answer), patience);
    return answer.exec(this.log.slice(from)) as RegExpExecArray;
  }

  type(line: string, answer: RegExp) {
    return this.logs(answer, () => this.#child.stdin.write(`${line}\n`));
  }

  stop() {
    this.#child.stdin.write('stop\n');
    return this.ended;
  }

  async remove() {
    this.#child.kill('SIGKILL');
    await this.ended;
    rmSync(this.folder, { recursive: true, force: true });
  }
}
