import { readFileSync } from 'node:fs';
import { isJavaObject } from '@bbmc/general/internal';
import type { JavaUUID } from '@bbmc/java/util';
import { InvalidValueError, PluginFileError } from '../errors.js';
import { removeDrafts, replaceFile, replaceFileSync } from '../files/atomic.js';
import { loadPart } from '../parts/load.js';
import { deepFreeze, toJson } from './json.js';
import { hasMarks, withoutMarks } from './marks.js';
import { type Migrations, migrated } from './migrations.js';
import { maxBytes, readStore, type StoreContent, storeText } from './store-file.js';

/** Changes that come together are written together. */
const saveDelayMs = 500;
const longestRetryMs = 4000;

/** A UUID stands for its text. */
type StoreKey = string | JavaUUID;

/**
 * A map that is kept in a file. Its values are JSON, in which locations, items, UUIDs and sounds may stand. Changes are
 * saved soon, and when the plugin is disabled.
 */
export interface DataStore<T> extends Iterable<[string, Readonly<T>]> {
  /** How many entries it has. */
  readonly size: number;
  /** The value is frozen, and its locations and items are copies: to change it, `set` a new one. */
  get(key: StoreKey): Readonly<T> | undefined;
  /** Whether it has an entry under this key. */
  has(key: StoreKey): boolean;
  /** Stores a copy. It throws, and changes nothing, if the value cannot be stored or the store would pass 16 MiB. */
  set(key: StoreKey, value: T): void;
  /** Removes an entry, and says whether there was one. */
  delete(key: StoreKey): boolean;
  /** The keys of all entries, as strings. */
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

interface Entry {
  /** With marks. */
  readonly value: unknown;
  readonly marked: boolean;
  /** The entry as it stands in the file, so that a save encodes nothing again. */
  readonly line: string;
}

/** A change that one run hands to the next: a value in a version of the data, or the key alone for a deletion. */
type Handed = [key: string, value?: unknown, version?: number];

function entryOf(key: string, value: unknown, json = JSON.stringify(value)): Entry {
  return { value: deepFreeze(value), marked: hasMarks(json), line: `${JSON.stringify(key)}: ${json}` };
}

function valueIn<T>(key: string, entry: Entry): T {
  return (entry.marked ? deepFreeze(withoutMarks(entry.value, key)) : entry.value) as T;
}

const bytesOf = (entry: Entry | undefined) => (entry ? Buffer.byteLength(entry.line) + 2 : 0);

export class FileStore<T> implements DataStore<T> {
  readonly #file: string;
  readonly #surroundings: StoreSurroundings;
  readonly #migrations: Migrations;
  readonly #entries = new Map<string, Entry>();
  /** The number of each key's latest change, until that is on the disk. */
  readonly #unsaved = new Map<string, number>();
  #bytes: number;
  #changes = 0;
  #savedChanges = 0;
  #failures = 0;
  #closed = false;
  #timer: NodeJS.Timeout | undefined;
  #writing: Promise<void> = Promise.resolve();

  constructor(file: string, surroundings: StoreSurroundings, migrations: Migrations = []) {
    this.#file = file;
    this.#surroundings = surroundings;
    this.#migrations = migrations;
    this.#bytes = storeText([], this.version, true).length;
    const content = readStore(file);
    if (content) this.#load(content);
    removeDrafts(file);
    this.#takeOver();
  }

  /** The version of the plugin's data. */
  get version(): number {
    return this.#migrations.length;
  }

  get size(): number {
    return this.#entries.size;
  }

  get(given: StoreKey): T | undefined {
    const key = checkedKey(given);
    const entry = this.#entries.get(key);
    return entry && valueIn(key, entry);
  }

  has(key: StoreKey): boolean {
    return this.#entries.has(checkedKey(key));
  }

  set(given: StoreKey, value: T): void {
    const key = checkedKey(given);
    const json = toJson(value, key);
    const entry = entryOf(key, JSON.parse(json), json);
    const bytes = this.#bytes - bytesOf(this.#entries.get(key)) + bytesOf(entry);
    if (bytes > maxBytes) {
      throw new InvalidValueError(`${key} was not stored: ${this.#file} would pass 16 MiB. Use a database for more.`);
    }
    this.#entries.set(key, entry);
    this.#bytes = bytes;
    this.#changed(key);
  }

  delete(given: StoreKey): boolean {
    const key = checkedKey(given);
    if (!this.has(key)) return false;
    this.#put(key, undefined);
    this.#changed(key);
    return true;
  }

  keys(): IterableIterator<string> {
    return this.#entries.keys();
  }

  *[Symbol.iterator](): Iterator<[string, T]> {
    for (const [key, entry] of this.#entries) yield [key, valueIn(key, entry)];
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

  /** The file is written only once every entry has been migrated, and a copy of the old one is beside it. */
  #load({ version, entries }: StoreContent): void {
    const file = this.#file;
    const refuse = (text: string) => new PluginFileError(file, [{ text }]);
    if (version > this.version) {
      throw refuse(
        `It has version ${version}, and the migrations reach only ${this.version}. Use the newer plugin that wrote it.`,
      );
    }
    for (const [key, value] of entries) this.#put(key, migrated(file, this.#migrations, version, key, value));
    if (version === this.version) return;
    if (this.#bytes > maxBytes) throw refuse('The migrations would make it pass 16 MiB.');
    const copy = `${file}.v${version}`;
    replaceFileSync(copy, readFileSync(file));
    replaceFileSync(file, this.#text());
    this.#surroundings.log('info', `${file} is migrated to version ${this.version}. The old file is ${copy}.`);
  }

  /** Takes a value that came from JSON, or with `undefined` removes the key. */
  #put(key: string, value: unknown): void {
    this.#bytes -= bytesOf(this.#entries.get(key));
    if (value === undefined) this.#entries.delete(key);
    else this.#entries.set(key, entryOf(key, value));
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
    const content = readStore(this.#file);
    // That run has migrated the file, and will migrate these.
    if (content && content.version !== this.version) {
      this.#unsaved.clear();
      return;
    }
    const stored = new Map(content?.entries);
    for (const key of new Set([...this.keys(), ...stored.keys()])) {
      if (!this.#unsaved.has(key)) this.#put(key, stored.get(key));
    }
    this.#saveNow();
  }

  #handedOver(): Handed[] {
    return JSON.parse(this.#surroundings.takeOver() ?? '[]');
  }

  #handOver(): void {
    const earlier = this.#handedOver().filter(([key]) => !this.#unsaved.has(key));
    const own = Array.from(
      this.#unsaved.keys(),
      (key): Handed => (this.has(key) ? [key, this.#entries.get(key)?.value, this.version] : [key]),
    );
    this.#surroundings.handOver(JSON.stringify([...earlier, ...own]));
  }

  #takeOver(): void {
    const left: Handed[] = [];
    for (const change of this.#handedOver()) {
      if (!this.#unsaved.has(change[0]) && !this.#take(change)) left.push(change);
    }
    if (left.length > 0) this.#surroundings.handOver(JSON.stringify(left));
  }

  /** Gives false for a change that only another version of the plugin can use. */
  #take([key, value, version = 0]: Handed): boolean {
    if (version > this.version) return false;
    try {
      this.#put(key, value === undefined ? value : migrated(this.#file, this.#migrations, version, key, value));
    } catch (error) {
      this.#surroundings.log('error', `A change that the last run left unsaved is not taken over. ${error}`);
      return false;
    }
    this.#changed(key);
    return true;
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
    const entries = [...this.#entries.values()];
    const lines = entries.map((entry) => entry.line);
    return storeText(
      lines,
      this.version,
      entries.some((entry) => entry.marked),
    );
  }
}

// Another object would work as a key until the next start, and then never match.
function checkedKey(key: StoreKey): string {
  if (typeof key === 'string') return key;
  if (isJavaObject(key) && loadPart('game-values').gameKindOf(key) === 'uuid') return key.toString();
  throw new InvalidValueError(
    `A store's key must be a string or a UUID, not ${typeof key} ${key}. For a player, use getUniqueId().`,
  );
}
