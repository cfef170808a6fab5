import type { Material } from '@bbmc/bukkit';
import type { ServerProcess, WaitOptions } from './process.js';
import type { Pattern, Transcript } from './transcript.js';

/** The name of one of `Material`'s constants, such as `'STONE'`. */
export type MaterialName = Extract<keyof typeof Material, Uppercase<string>>;

/** A player on a test's server. Each action is over, with its handlers, when its promise resolves. */
export class TestPlayer {
  readonly name: string;
  readonly #server: ServerProcess;
  readonly #inbox: Transcript;

  constructor(server: ServerProcess, name: string) {
    this.name = name;
    this.#server = server;
    this.#inbox = server.inbox(name);
  }

  /** All that the player has read so far, as plain text: messages, chat, and who joined or left. */
  get messages(): readonly string[] {
    return this.#inbox.lines;
  }

  /** Gives the oldest matching message that this method has not yet given, and waits for one if need be. */
  nextMessage(pattern: Pattern, options?: WaitOptions): Promise<string> {
    return this.#server.next(this.#inbox, pattern, `${this.name} has no message`, options);
  }

  /** Runs a command, with or without its slash, and gives the messages that the player got meanwhile. */
  run(command: string): Promise<string[]> {
    return this.#inbox.during(() => this.#act('run', command));
  }

  /** What Tab offers after the start of a command. */
  async complete(text: string): Promise<string[]> {
    return (await this.#act('complete', `/${text.replace(/^\//, '')}`)).completions ?? [];
  }

  /** Says something. `text` in the result is the line as the console shows it, unless it was cancelled. */
  async chat(text: string): Promise<{ cancelled: boolean; text: string | null }> {
    const outcome = await this.#act('chat', text);
    return { cancelled: outcome.cancelled === true, text: outcome.text ?? null };
  }

  /** Puts an item in the main hand. */
  async hold(material: MaterialName, amount = 1): Promise<void> {
    await this.#act('hold', material, amount);
  }

  /** Tries to break a block. `block` in the result is what is there afterwards. */
  async breakBlock(x: number, y: number, z: number): Promise<{ cancelled: boolean; block: MaterialName }> {
    const { cancelled, block } = await this.#act('break', x, y, z);
    return { cancelled: cancelled === true, block: block as MaterialName };
  }

  /** Picks another language, such as `de_de`. */
  async setLocale(locale: string): Promise<void> {
    await this.#act('locale', locale);
  }

  async setOp(op: boolean): Promise<void> {
    await this.#act(op ? 'op' : 'deop');
  }

  /** Gives a permission until the player leaves. */
  async grant(permission: string): Promise<void> {
    await this.#act('grant', permission);
  }

  async quit(): Promise<void> {
    await this.#act('quit');
  }

  #act(action: string, ...args: (string | number)[]) {
    return this.#server.send(['sim', action, `"${this.name}"`, ...args].join(' '));
  }
}
