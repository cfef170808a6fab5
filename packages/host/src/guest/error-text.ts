import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';

const mostFrames = 10;
const mostCauses = 5;
const longestMessage = 4000;
const isFrame = (line: string) => /^\s+at /.test(line);

/** A Java exception's stack ends with the exceptions that were suppressed for it, each with its causes. */
function partsOf(error: Error): string[] {
  const stack = String(error.stack);
  return 'throwable' in error ? stack.split(/\n(?= {4,}(?:Suppressed|Caused by): )/) : [stack];
}

const spellings = (folder: string) => [`${pathToFileURL(folder).href}/`, folder + sep];

export interface CodePlaces {
  /** Folders whose frames say nothing to a plugin's author: those of bbmc's own packages. */
  readonly hidden: readonly string[];
  /** Folders that paths are shown relative to. */
  readonly roots: readonly string[];
}

/** Turns what a plugin threw into text for the log, with the frames of the plugin's own source. */
export class ErrorText {
  readonly #hidden: string[];
  readonly #roots: string[];

  constructor({ hidden, roots }: CodePlaces) {
    this.#hidden = hidden.flatMap(spellings);
    this.#roots = roots.filter((folder) => !folder.endsWith(sep)).flatMap(spellings);
  }

  addRoot(folder: string): void {
    this.#roots.unshift(...[join(folder, 'node'), folder].flatMap(spellings));
  }

  describe(thrown: unknown, depth = 0): string {
    try {
      if (!(thrown instanceof Error)) return inspect(thrown, { maxStringLength: longestMessage });
      const message =
        thrown.message.length > longestMessage ? `${thrown.message.slice(0, longestMessage)}...` : thrown.message;
      const cause = thrown.cause ?? (thrown instanceof AggregateError ? thrown.errors[0] : undefined);
      const explained = cause && depth < mostCauses ? [`Caused by: ${this.describe(cause, depth + 1)}`] : [];
      return [
        `${thrown.name}: ${this.#shorten(message)}`,
        ...this.frames(thrown),
        ...this.#suppressed(thrown),
        ...explained,
      ].join('\n');
    } catch {
      // Its getters are the plugin's code too.
      return 'a value that cannot be shown';
    }
  }

  frames(error: Error): string[] {
    return this.#framesIn(partsOf(error)[0] ?? '');
  }

  #suppressed(error: Error): string[] {
    const [, ...parts] = partsOf(error);
    const lines = parts.slice(0, mostCauses).flatMap((part) => {
      const [title = ''] = part.split('\n', 1);
      return [this.#shorten(title.slice(0, longestMessage)), ...this.#framesIn(part).map((frame) => `    ${frame}`)];
    });
    return parts.length > mostCauses ? [...lines, `    ... and ${parts.length - mostCauses} more`] : lines;
  }

  #framesIn(stack: string): string[] {
    const own = stack
      .split('\n')
      .filter((line) => isFrame(line) && !/[( ]node:|<anonymous>\)?$|\(index \d+\)$/.test(line))
      .filter(
        (line) =>
          !/at bbmc\.(runtime|host|js|bukkit)|at java\.base/.test(line) &&
          !this.#hidden.some((folder) => line.includes(folder)),
      )
      .map((line) => `    ${this.#shorten(line.trim())}`);
    // Recursion repeats a few frames without end.
    const distinct = [...new Set(own)];
    if (distinct.length <= mostFrames) return distinct;
    // A Java exception lists Java's frames before the plugin's.
    const isJava = (line: string) => /\((\w+\.(java|kt)(:\d+)?|Native Method|Unknown Source)\)$/.test(line);
    const kept = new Set([
      ...distinct.filter(isJava).slice(0, 4),
      ...distinct.filter((line) => !isJava(line)).slice(0, mostFrames),
    ]);
    return distinct.filter((line) => kept.has(line));
  }

  #shorten(text: string): string {
    return this.#roots.reduce((shorter, root) => shorter.replaceAll(root, ''), text);
  }
}
