import { InvalidValueError, PluginFileError } from '../errors.js';
import { removeDrafts, replaceFile, replaceFileSync } from '../files/atomic.js';
import { readTextFile } from '../files/text-file.js';
import { deepFreeze, toJson } from './json.js';

const format = 1;
const maxBytes = 16 * 2 ** 20;
/** Changes that come together are written together. */
const saveDelayMs = 500;

/** A map from strings to JSON values that is kept in a file. Changes are saved soon, and when the plugin is disabled. */
export interface DataStore<T> extends Iterable<[string, Readonly<T>]> {
  readonly size: number;
  /** The value is frozen: to change it, `set` a new one. */
  get(key: string): Readonly<T> | undefined;
  has(key: string): boolean;
  /** Stores a copy. It throws, and changes nothing, if the value is not plain JSON or the store would pass 16 MiB. */
  set(key: string, value: T): void;
  delete(key: string): boolean;
  keys(): IterableIterator<string>;
  /** Resolves once every change so far is on the disk. */
  save(): Promise<void>;
}

interface Entry<T> {
  readonly value: T;
  /** The entry as it stands in the file, so that a save encodes nothing again. */
  readonly line: string;
}

const opening = `{"format": ${format}, "entries": {\n`;
const closing = '\n}}\n';
const bytesOf = (entry: Entry<unknown> | undefined) => (entry ? Buffer.byteLength(entry.line) + 2 : 0);

export class FileStore<T> implements DataStore<T> {
  readonly #file: string;
  readonly #report: (error: unknown) => void;
  readonly #entries = new Map<string, Entry<T>>();
  #bytes = opening.length + closing.length;
  #changes = 0;
  #savedChanges = 0;
  #closed = false;
  #timer: NodeJS.Timeout | undefined;
  #writing: Promise<void> = Promise.resolve();

  constructor(file: string, report: (error: unknown) => void) {
    this.#file = file;
    this.#report = report;
    for (const [key, value] of Object.entries(readEntries(file))) {
      const entry = { value: deepFreeze(value as T), line: `${JSON.stringify(key)}: ${JSON.stringify(value)}` };
      this.#entries.set(key, entry);
      this.#bytes += bytesOf(entry);
    }
    removeDrafts(file);
  }

  get size(): number {
    return this.#entries.size;
  }

  get(key: string): T | undefined {
    return this.#entries.get(checkedKey(key))?.value;
  }

  has(key: string): boolean {
    return this.#entries.has(checkedKey(key));
  }

  set(key: string, value: T): void {
    const json = toJson(value, checkedKey(key));
    const line = `${JSON.stringify(key)}: ${json}`;
    const bytes = this.#bytes - bytesOf(this.#entries.get(key)) + Buffer.byteLength(line) + 2;
    if (bytes > maxBytes) {
      throw new InvalidValueError(`${key} was not stored: ${this.#file} would pass 16 MiB. Use a database for more.`);
    }
    this.#entries.set(key, { value: deepFreeze(JSON.parse(json)), line });
    this.#bytes = bytes;
    this.#changed();
  }

  delete(key: string): boolean {
    this.#bytes -= bytesOf(this.#entries.get(checkedKey(key)));
    if (!this.#entries.delete(key)) return false;
    this.#changed();
    return true;
  }

  keys(): IterableIterator<string> {
    return this.#entries.keys();
  }

  *[Symbol.iterator](): Iterator<[string, T]> {
    for (const [key, { value }] of this.#entries) yield [key, value];
  }

  save(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const write = async () => {
      const changes = this.#changes;
      const wanted = () => changes > this.#savedChanges;
      if (wanted()) await replaceFile(this.#file, this.#text(), wanted);
      this.#savedChanges = Math.max(changes, this.#savedChanges);
    };
    this.#writing = this.#writing.then(write, write);
    return this.#writing;
  }

  /** Writes what is unsaved before it returns. Any later change is written at once, as no timer may run again. */
  close(): void {
    this.#closed = true;
    clearTimeout(this.#timer);
    if (this.#changes === this.#savedChanges) return;
    replaceFileSync(this.#file, this.#text());
    this.#savedChanges = this.#changes;
  }

  #changed(): void {
    this.#changes++;
    if (this.#closed) this.close();
    else this.#timer ??= setTimeout(() => this.save().catch(this.#report), saveDelayMs);
  }

  #text(): string {
    return `${opening}${Array.from(this.#entries.values(), (entry) => entry.line).join(',\n')}${closing}`;
  }
}

// A UUID object would work as a key until the next start, and then never match.
function checkedKey(key: string): string {
  if (typeof key === 'string') return key;
  throw new InvalidValueError(`A store's key must be a string, not ${typeof key} ${key}. For a UUID, use toString().`);
}

function readEntries(file: string): object {
  const text = readTextFile(file, maxBytes)?.text;
  if (text === undefined) return {};
  let content: { format?: unknown; entries?: unknown } | null;
  try {
    content = JSON.parse(text);
  } catch (cause) {
    const { message } = cause as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? text.slice(0, Number(position)).split('\n').length : undefined;
    throw new PluginFileError(file, [{ line, text: `This is not valid JSON: ${message}` }], { cause });
  }
  if (typeof content?.format === 'number' && content.format > format) {
    throw new PluginFileError(file, [{ text: `It has format ${content.format}, which needs a newer bbmc.` }]);
  }
  const entries = content?.format === format ? content.entries : undefined;
  if (typeof entries === 'object' && entries && !Array.isArray(entries)) return entries;
  throw new PluginFileError(file, [{ text: `It is not a data store, which has "format": ${format} and "entries".` }]);
}
