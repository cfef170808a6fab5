import { inspect } from 'node:util';
import * as api from '@bbmc/bukkit';
import { cast, implement, importClass } from '@bbmc/general';
import { requestDrain } from '@bbmc/general/internal';
import type { ErrorText } from '../guest/error-text.js';
import type { Log } from '../java-side.js';
import type { Snippet } from './compile.js';
import { completions } from './complete.js';

const longestResult = 10_000;

/** The lines of `bbmc eval` that run in one Worker, and what they have declared. */
export class EvalSession {
  /** The API's names, over them the plugin's, and over those what lines have declared. */
  readonly #scope: Record<string, unknown>;
  readonly #log: Log;
  readonly #text: ErrorText;

  constructor(own: Readonly<Record<string, unknown>>, log: Log, text: ErrorText) {
    this.#scope = Object.assign(Object.create(null), { cast, implement, importClass }, api, own, { _: undefined });
    this.#log = log;
    this.#text = text;
  }

  /** Logs the result or the error. All up to the first `await` has happened when this returns. */
  run({ names, body }: Snippet): void {
    for (const name of names) this.#scope[name] ??= undefined;
    const fail = (error: unknown) => this.#log('WARNING', withoutOwnFrames(this.#text.describe(error)));
    const show = (value: unknown): unknown => {
      if (value instanceof Promise) return value.then(show).catch(fail);
      this.#scope._ = value;
      const shown = inspect(value);
      return this.#log('INFO', shown.length > longestResult ? `${shown.slice(0, longestResult)}...` : shown);
    };
    // Only sloppy code may have a `with`, and the line itself is strict.
    const source = `with (__bbmcScope) (async () => { 'use strict'; try {\n${body}\n} catch (error) { __bbmcFail(error); } })();`;
    try {
      new Function('__bbmcScope', '__bbmcShow', '__bbmcFail', `${source}\n//# sourceURL=eval`)(this.#scope, show, fail);
    } catch (error) {
      fail(error);
    }
    requestDrain();
  }

  /** What the end of a line can become, without running any of it. */
  complete(line: string): string[] {
    try {
      return completions(line, this.#scope);
    } catch {
      // A getter has thrown, or a class cannot be loaded.
      return [];
    }
  }
}

/** They would give places in the rewritten line. */
function withoutOwnFrames(description: string): string {
  return description.replace(/\n {4}at (.* \()?eval:\d+:\d+\)?(?=\n|$)/g, '');
}
