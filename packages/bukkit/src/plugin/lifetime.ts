import type { JavaPlugin } from '#api';
import { PluginDefinitionError } from '../errors.js';
import type { Phrasebook } from '../languages/phrases.js';

/** Logs a fault of the plugin's code. `where` reads like `a BlockBreakEvent handler`. */
export type Report = (error: unknown, where: string) => void;

/** One run of a plugin, from enabling to disabling. Everything that it registers is recorded here with its undoing. */
export class Lifetime {
  readonly name: string;
  readonly plugin: JavaPlugin;
  readonly report: Report;
  readonly phrasebook: Phrasebook = {};
  readonly #undoings = new Set<() => void>();
  #ended = false;

  constructor(name: string, plugin: JavaPlugin, report: Report) {
    this.name = name;
    this.plugin = plugin;
    this.report = report;
  }

  get ended(): boolean {
    return this.#ended;
  }

  /** Call it before registering anything, which would otherwise outlive the plugin. */
  assertRunning(action: string): void {
    if (this.#ended) throw new PluginDefinitionError(`${this.name} is disabled, so it cannot ${action}.`);
  }

  /** Runs `undo` once: at the end, or when the returned function is called. */
  own(undo: () => void): () => void {
    const once = () => {
      if (this.#undoings.delete(once)) undo();
    };
    this.#undoings.add(once);
    return once;
  }

  /** Calls the plugin's code and reports what it throws or rejects with. A promise is passed on, and never rejects. */
  guard<A extends unknown[]>(
    where: string,
    code: (...args: A) => unknown,
  ): (...args: A) => Promise<unknown> | undefined {
    const fail = (error: unknown) => void this.report(error, where);
    return (...args) => {
      try {
        const result = code(...args);
        return result instanceof Promise ? result.catch(fail) : undefined;
      } catch (error) {
        return fail(error);
      }
    };
  }

  end(): void {
    this.#ended = true;
    for (const undo of [...this.#undoings].reverse()) this.guard('the clean-up', undo)();
  }
}
