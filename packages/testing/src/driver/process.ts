import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { RunServerOptions } from '@bbmc/host';
import { BbmcError } from '@bbmc/native';
import { shipped } from '../shipped-files.js';
import { PluginError } from './errors.js';
import type { ServerFolder } from './folder.js';
import {
  decode,
  type Evaluated,
  evaluationMark,
  type Outcome,
  recordSeparator,
  type ServerRecord,
  type ShownKind,
} from './protocol.js';
import { type Pattern, Transcript } from './transcript.js';

/** How long a test waits for something. */
export interface WaitOptions {
  /** In milliseconds. The default is 30,000. */
  readonly timeout?: number | undefined;
}

const longestStop = 45_000;
// A test may fake the timers later.
const { setTimeout, clearTimeout } = globalThis;

/** A server's process: console lines go in, and records come out. */
export class ServerProcess {
  readonly log = new Transcript();
  readonly folder: string;
  readonly #spawn: () => ChildProcessWithoutNullStreams;
  readonly #release: () => void;
  #child: ChildProcessWithoutNullStreams;
  #closed: Promise<void>;
  readonly #shown = new Map<string, unknown[]>();
  readonly #inboxes = new Map<string, Transcript>();
  /** The server answers lines in order. */
  readonly #outcomes: Outcome[] = [];
  readonly #evaluations = new Map<number, Evaluated>();
  /** Logged, and not yet thrown. */
  readonly #errors: string[] = [];
  readonly #failOnError: boolean;
  readonly #waiting = new Set<() => void>();
  #sent = 0;
  #ready = false;
  #stopping = false;
  #restarting = false;
  #failure: { code: string; message: string } | undefined;
  /** How the process ended. */
  #end: string | undefined;

  constructor(run: RunServerOptions, folder: ServerFolder, env: NodeJS.ProcessEnv | undefined, failOnError: boolean) {
    this.folder = folder.path;
    this.#failOnError = failOnError;
    const args = [shipped('driver/child/main.js'), JSON.stringify(run)];
    this.#spawn = () => spawn(process.execPath, args, { cwd: folder.path, env: { ...process.env, ...env } });
    this.#release = folder.release;
    this.#child = this.#spawn();
    this.#closed = this.#follow(this.#child);
  }

  /** Reads a process's output until it has ended. */
  #follow(child: ChildProcessWithoutNullStreams): Promise<void> {
    for (const input of [child.stdout, child.stderr]) createInterface({ input }).on('line', (line) => this.#read(line));
    // Whoever waits for an answer hears of the end below.
    child.stdin.on('error', () => {});
    child.on('error', (error) => this.log.lines.push(error.message));
    return new Promise((done) => {
      child.on('close', (code, signal) => {
        this.#end = signal ?? `exit code ${code}`;
        if (!this.#restarting) this.#release();
        this.#wake();
        done();
      });
    });
  }

  async started(): Promise<void> {
    try {
      await this.#until(() => this.#ready || undefined);
      this.#throwLogged();
    } catch (error) {
      await this.#close();
      this.#errors.length = 0;
      throw error;
    }
  }

  /** Stops the server and starts it in a new process, with the same folder, log and inboxes. */
  async restart(): Promise<void> {
    await this.send('sim save');
    this.#restarting = true;
    try {
      await this.stop();
    } catch (error) {
      this.#release();
      throw error;
    } finally {
      this.#restarting = false;
    }
    this.#sent = this.#outcomes.length = 0;
    this.#ready = this.#stopping = false;
    this.#end = undefined;
    this.#child = this.#spawn();
    this.#closed = this.#follow(this.#child);
    await this.started();
  }

  /** All that a player has been shown of one kind. */
  shown(player: string, kind: ShownKind): unknown[] {
    const all = this.#shown.get(`${kind}:${player}`) ?? [];
    this.#shown.set(`${kind}:${player}`, all);
    return all;
  }

  inbox(player: string): Transcript {
    const inbox = this.#inboxes.get(player) ?? new Transcript();
    this.#inboxes.set(player, inbox);
    return inbox;
  }

  /** Runs a console line, and throws what was logged as an error by the time that it is done. */
  async send(line: string): Promise<Outcome> {
    if (/[\r\n]/.test(line)) throw new BbmcError('TEST_INPUT', `${JSON.stringify(line)} has a line break.`);
    const index = this.#sent++;
    this.#child.stdin.write(`${line}\n`);
    const outcome = await this.#until(() => this.#outcomes[index]);
    this.#throwLogged();
    if (outcome.refused) throw new BbmcError('TEST_INPUT', outcome.refused);
    return outcome;
  }

  evaluation(id: number): Promise<Evaluated> {
    return this.#until(() => this.#throwLogged() ?? this.#evaluations.get(id));
  }

  /** @param what such as "The log has no line" */
  async next(
    from: Transcript,
    pattern: Pattern,
    what: string,
    { timeout = 30_000 }: WaitOptions = {},
  ): Promise<string> {
    let late = false;
    const timer = setTimeout(() => {
      late = true;
      this.#wake();
    }, timeout);
    try {
      const line = await this.#until(() => this.#throwLogged() ?? from.take(pattern) ?? (late ? null : undefined));
      if (line !== null) return line;
      const shown = typeof pattern === 'string' ? JSON.stringify(pattern) : pattern;
      throw new BbmcError('TEST_TIMEOUT', `${what} that matches ${shown} after ${timeout} ms.${latest(from)}`);
    } finally {
      clearTimeout(timer);
    }
  }

  async stop(): Promise<void> {
    const first = !this.#stopping;
    await this.#close();
    this.#throwLogged();
    if (first && this.#end !== 'exit code 0') throw this.#ended();
  }

  async #close(): Promise<void> {
    // The end of the input is answered like a line.
    if (!this.#stopping) this.#sent++;
    this.#stopping = true;
    this.#child.stdin.end();
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), longestStop);
    await this.#closed;
    clearTimeout(timer);
  }

  #read(line: string): void {
    const start = line.lastIndexOf(`${recordSeparator}{"type":`);
    if (start !== 0) this.log.lines.push(start < 0 ? line : line.slice(0, start));
    if (start >= 0) this.#receive(JSON.parse(line.slice(start + 1)));
    this.#wake();
  }

  #receive(record: ServerRecord): void {
    if (record.type === 'ready') this.#ready = true;
    else if (record.type === 'failed') this.#failure = record;
    else if (record.type === 'done') this.#outcomes.push(record);
    else if (record.type === 'message') this.inbox(record.player).lines.push(record.text);
    else if (record.type === 'shown') this.shown(record.player, record.kind).push(record.data);
    else if (!record.text.startsWith('[bbmc-evaluate] ') || record.level === 'ERROR') {
      this.log.lines.push(record.text);
      if (record.level === 'ERROR' && this.#failOnError) this.#errors.push(record.text);
    } else if (record.text.includes(evaluationMark)) {
      const answer = decode<Evaluated>(record.text);
      this.#evaluations.set(answer.id, answer);
    }
  }

  /** Looks again after each line of output, until there is something to give. */
  async #until<T>(look: () => T | undefined): Promise<T> {
    for (;;) {
      const found = look();
      if (found !== undefined) return found;
      if (this.#end) throw this.#throwLogged() ?? this.#ended();
      await new Promise<void>((wake) => this.#waiting.add(wake));
    }
  }

  #wake(): void {
    for (const wake of this.#waiting) wake();
    this.#waiting.clear();
  }

  /** Throws the first error. Those after it mostly follow from it, and stay in the log. */
  #throwLogged(): undefined {
    const [first] = this.#errors.splice(0);
    if (first !== undefined) throw new PluginError(first, this.folder);
  }

  #ended(): BbmcError {
    if (this.#failure) return new BbmcError(this.#failure.code, this.#failure.message);
    return new BbmcError('SERVER_STOPPED', `The server has ended, with ${this.#end}.${latest(this.log)}`);
  }
}

function latest({ lines }: Transcript): string {
  return lines.length === 0 ? '' : [' The latest:', ...lines.slice(-10)].join('\n  ');
}
