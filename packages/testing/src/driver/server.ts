import type * as Api from '@bbmc/bukkit';
import { BbmcError } from '@bbmc/native';
import type { EventName, FiredEvent, GivenFields } from './events.js';
import { TestPlayer } from './player.js';
import type { ServerProcess, WaitOptions } from './process.js';
import { encode } from './protocol.js';
import type { Pattern } from './transcript.js';
import type { ItemView, MaterialName } from './views.js';

/** Who a player is when they join. */
export interface JoinOptions {
  /** Applies after the join event. */
  readonly op?: boolean;
  /** They apply after the join event. */
  readonly permissions?: readonly string[];
  /** The game's language, such as `de_de`. The default is `en_us`. */
  readonly locale?: string;
}

/**
 * A simulated server that a test drives. When the server logs an error, such as a plugin's uncaught one, the call in
 * flight or else the next one rejects with a `PluginError`.
 */
export class TestServer implements AsyncDisposable {
  readonly #server: ServerProcess;
  #evaluations = 0;

  constructor(server: ServerProcess) {
    this.#server = server;
  }

  /** The server's folder. A plugin's data is in `plugins/NAME` under it. */
  get folder(): string {
    return this.#server.folder;
  }

  /** Everything logged so far. A plugin's entries start with its name in brackets. */
  get log(): readonly string[] {
    return this.#server.log.lines;
  }

  /** Gives the oldest matching entry that this method has not yet given, and waits for one if need be. */
  nextLog(pattern: Pattern, options?: WaitOptions): Promise<string> {
    return this.#server.next(this.#server.log, pattern, 'The log has no entry', options);
  }

  /** A player joins. Rejects if a plugin refuses the login. */
  async join(name: string, options: JoinOptions = {}): Promise<TestPlayer> {
    const { denied } = await this.#server.send(`sim join "${name}" ${options.locale ?? ''}`);
    if (denied !== undefined) throw new BbmcError('LOGIN_DENIED', `${name} was not let in: ${denied}`);
    const player = new TestPlayer(this.#server, name);
    if (options.op !== undefined) await player.setOp(options.op);
    for (const permission of options.permissions ?? []) await player.grant(permission);
    return player;
  }

  /** Runs a console command, and gives what was logged meanwhile. */
  run(command: string): Promise<string[]> {
    return this.#server.log.during(() => this.#server.send(command));
  }

  /** Advances the game's time, which otherwise stands still. 20 ticks are a second. */
  async tick(count = 1): Promise<void> {
    await this.#server.send(`sim tick ${count}`);
  }

  /** The world starts as stone up to y = 64, with air above. */
  async blockAt(x: number, y: number, z: number): Promise<MaterialName> {
    return (await this.#server.send(`sim block ${x} ${y} ${z}`)).block as MaterialName;
  }

  /** Sets a block, with no event. */
  async setBlock(x: number, y: number, z: number, material: MaterialName): Promise<void> {
    await this.#server.send(`sim block ${x} ${y} ${z} ${material}`);
  }

  /** The items that lie on the ground, in the order in which they fell. */
  async droppedItems(): Promise<ItemView[]> {
    return (await this.#server.send('sim drops')).view as ItemView[];
  }

  /**
   * Fires an event, and gives its fields as the handlers left them. Nothing else happens: a fired `BlockBreakEvent`
   * breaks no block. A field that is not given gets the first player, or what is at hand around them.
   *
   * @param name an event of `@bbmc/bukkit`, or the full name of a plugin's event class
   */
  fire<Name extends EventName>(name: Name, fields?: GivenFields<Name>): Promise<FiredEvent<Name>>;
  fire(
    name: `${string}.${string}`,
    fields?: Readonly<Record<string, unknown>>,
  ): Promise<{ cancelled: boolean } & Record<string, unknown>>;
  async fire(name: string, fields: object = {}): Promise<unknown> {
    const className = name.includes('.') ? name : await this.evaluate(classNameOf, name);
    if (!className) throw new BbmcError('TEST_INPUT', `@bbmc/bukkit has no event named ${name}.`);
    const json = JSON.stringify(fields, (_, value) => (value instanceof TestPlayer ? value.name : value));
    // The server reads it as YAML, which refuses some characters unless they are escaped.
    const ascii = json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
    return (await this.#server.send(`sim fire ${className} ${ascii}`)).view;
  }

  /**
   * Runs a function on the server thread, with all of `@bbmc/bukkit` as its first parameter. The function is sent as
   * text, so it can use nothing from around it. Arguments and the result are copied, as by `structuredClone`.
   */
  async evaluate<Args extends unknown[], Result>(
    work: (api: typeof Api, ...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>> {
    const id = this.#evaluations++;
    await this.#server.send(encode({ id, source: work.toString(), args }));
    const answer = await this.#server.evaluation(id);
    if ('error' in answer) throw new BbmcError('EVALUATE', answer.error);
    return answer.value as Awaited<Result>;
  }

  /**
   * Stops the server and starts it again in the same folder. Everybody is offline afterwards, and finds their place,
   * items and data when they join again. The blocks of the first world are kept too.
   */
  restart(): Promise<void> {
    return this.#server.restart();
  }

  /** Disables the plugins and ends the server. Rejects with any error that no earlier call has reported. */
  stop(): Promise<void> {
    return this.#server.stop();
  }

  /** The same as `stop`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }
}

/** It runs in the server. */
const classNameOf = (api: object, name: string) => (api as Record<string, { className?: string }>)[name]?.className;
