import { InvalidValueError } from '../errors.js';
import { removeDrafts, replaceFile, replaceFileSync } from '../files/atomic.js';
import { deepFreeze, toJson } from './json.js';
import { maxBytes, readEntries, storeText } from './store-file.js';

/** Changes that come together are written together. */
const saveDelayMs = 500;
const longestRetryMs = 4000;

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
  /** Resolves once every change so far is on the disk. If the write fails it rejects, and the store goes on trying. */
  save(): Promise<void>;
}

export interface StoreSurroundings {
  log(level: 'info' | 'error', text: string): void;
  /** Keeps the changes that could not be saved for the plugin's next run in this process. */
  handOver(changes: string): void;
  /** Gives what was handed over, once. */
  takeOver(): string | undefined;
}

interface Entry<T> {
  readonly value: T;
  /** The entry as it stands in the file, so that a save encodes nothing again. */
  readonly line: string;
}

const bytesOf = (entry: Entry<unknown> | undefined) => (entry ? Buffer.byteLength(entry.line) + 2 : 0);

export class FileStore<T> implements DataStore<T> {
  readonly #file: string;
  readonly #surroundings: StoreSurroundings;
  readonly #entries = new Map<string, Entry<T>>();
  /** The number of each key's latest change, until that is on the disk. */
  readonly #unsaved = new Map<string, number>();
  #bytes = storeText([]).length;
  #changes = 0;
  #savedChanges = 0;
  #failures = 0;
  #closed = false;
  #timer: NodeJS.Timeout | undefined;
  #writing: Promise<void> = Promise.resolve();

  constructor(file: string, surroundings: StoreSurroundings) {
    this.#file = file;
    this.#surroundings = surroundings;
    for (const [key, value] of Object.entries(readEntries(file))) this.#put(key, value as T);
    removeDrafts(file);
    this.#takeOver();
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
    this.#changed(key);
  }

  delete(key: string): boolean {
    if (!this.has(key)) return false;
    this.#put(key, undefined);
    this.#changed(key);
    return true;
  }

  keys(): IterableIterator<string> {
    return this.#entries.keys();
  }

  *[Symbol.iterator](): Iterator<[string, T]> {
    for (const [key, { value }] of this.#entries) yield [key, value];
  }

  save(): Promise<void> {
    if (!this.#closed) this.#takeOver();
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const write = async () => {
      const changes = this.#changes;
      const wanted = () => changes > this.#savedChanges;
      try {
        if (wanted()) await replaceFile(this.#file, this.#text(), wanted);
      } catch (error) {
        if (!wanted()) return;
        this.#retry(error as Error);
        throw error;
      }
      this.#saved(changes);
    };
    this.#writing = this.#writing.then(write, write);
    return this.#writing;
  }

  /**
   * Writes what is unsaved before it returns, or logs what that is and hands it over. Any later change is written at
   * once, as no timer may run again.
   */
  close(): void {
    const wasClosed = this.#closed;
    if (!wasClosed) this.#takeOver();
    this.#closed = true;
    clearTimeout(this.#timer);
    try {
      if (wasClosed) this.#saveLate();
      else this.#saveNow();
    } catch (error) {
      if (!wasClosed) this.#surroundings.log('error', this.#describeUnsaved(error as Error));
    }
  }

  /** Takes a value that came from JSON, or with `undefined` removes the key. */
  #put(key: string, value: T | undefined): void {
    this.#bytes -= bytesOf(this.#entries.get(key));
    if (value === undefined) this.#entries.delete(key);
    else this.#entries.set(key, { value: deepFreeze(value), line: `${JSON.stringify(key)}: ${JSON.stringify(value)}` });
    this.#bytes += bytesOf(this.#entries.get(key));
  }

  #saveNow(): void {
    if (this.#unsaved.size === 0) return;
    try {
      replaceFileSync(this.#file, this.#text());
    } catch (error) {
      this.#failures++;
      this.#handOver();
      throw error;
    }
    this.#saved(this.#changes);
  }

  /**
   * Code that a world keeps may change a store after the plugin's next run has opened it. So only these keys are
   * written over what the file now holds, and that run is handed them, lest its next save drop them.
   */
  #saveLate(): void {
    if (this.#unsaved.size === 0) return;
    this.#handOver();
    const stored = new Map<string, T>(Object.entries(readEntries(this.#file)));
    for (const key of new Set([...this.keys(), ...stored.keys()])) {
      if (!this.#unsaved.has(key)) this.#put(key, stored.get(key));
    }
    this.#saveNow();
  }

  #handedOver(): [key: string, value?: T][] {
    return JSON.parse(this.#surroundings.takeOver() ?? '[]');
  }

  #handOver(): void {
    const earlier = this.#handedOver().filter(([key]) => !this.#unsaved.has(key));
    const own = Array.from(this.#unsaved.keys(), (key) => (this.has(key) ? [key, this.get(key)] : [key]));
    this.#surroundings.handOver(JSON.stringify([...earlier, ...own]));
  }

  #takeOver(): void {
    for (const [key, value] of this.#handedOver()) {
      if (this.#unsaved.has(key)) continue;
      this.#put(key, value);
      this.#changed(key);
    }
  }

  #changed(key: string): void {
    this.#unsaved.set(key, ++this.#changes);
    if (this.#closed) this.#saveLate();
    else this.#saveIn(saveDelayMs);
  }

  #saveIn(delayMs: number): void {
    // A failure has been logged.
    this.#timer ??= setTimeout(() => this.save().catch(() => {}), delayMs);
  }

  #retry({ message }: Error): void {
    if (this.#closed) return;
    if (this.#failures++ === 0) {
      const outlook = 'Its changes are kept in memory, and the save is tried again until it succeeds.';
      this.#surroundings.log('error', `${this.#file} could not be saved: ${message}\n${outlook}`);
    }
    this.#saveIn(Math.min(saveDelayMs * 2 ** (this.#failures - 1), longestRetryMs));
  }

  #saved(changes: number): void {
    if (changes <= this.#savedChanges) return;
    this.#savedChanges = changes;
    for (const [key, change] of this.#unsaved) if (change <= changes) this.#unsaved.delete(key);
    if (this.#failures > 0) this.#surroundings.log('info', `${this.#file} has now been saved.`);
    this.#failures = 0;
  }

  #describeUnsaved({ message }: Error): string {
    const keys = [...this.#unsaved.keys()];
    const listed = (heading: string, some: string[]) =>
      some.length > 0 ? [`${heading} (${some.length}): ${some.map((key) => JSON.stringify(key)).join(', ')}`] : [];
    return [
      `${this.#file} could not be saved: ${message}`,
      'The file is whole, but lacks these changes. They are lost unless the plugin starts again before the server stops.',
      ...listed(
        'Keys that were set',
        keys.filter((key) => this.has(key)),
      ),
      ...listed(
        'Keys that were deleted',
        keys.filter((key) => !this.has(key)),
      ),
    ].join('\n');
  }

  #text(): string {
    return storeText(Array.from(this.#entries.values(), (entry) => entry.line));
  }
}

// A UUID object would work as a key until the next start, and then never match.
function checkedKey(key: string): string {
  if (typeof key === 'string') return key;
  throw new InvalidValueError(`A store's key must be a string, not ${typeof key} ${key}. For a UUID, use toString().`);
}
