import { deepFreeze } from '../data/json.js';
import { InvalidValueError } from '../errors.js';
import { removeDrafts, replaceFileSync } from '../files/atomic.js';
import { decodeText, readTextFile, SavedText } from '../files/text-file.js';
import { toPlain } from './edit/plain.js';
import { writeConfig } from './edit/write.js';
import { opened } from './opened.js';
import { type Reading, readConfig } from './read.js';
import { type ConfigSchema, type Setting, toSetting } from './schema.js';

const maxBytes = 2 ** 20;

/** A typed YAML file that the server's owner edits. */
export interface PluginConfig<T> {
  /** The values as last read, frozen. */
  readonly values: T;
  /** Reads the file again. If it has a mistake, this throws a `PluginFileError` and `values` stay as they were. */
  reload(): void;
  /** Reads the file again, replaces the top-level settings that `change` returns, and saves it. The rest of its text stays. */
  update(change: (current: T) => Partial<T>): void;
}

export interface ConfigSurroundings {
  /** The plugin's own copy of the file, which is used when the owner has none yet. */
  template(): Uint8Array | undefined;
  warn(text: string): void;
}

export class ConfigFile<T> implements PluginConfig<T> {
  readonly #file: string;
  readonly #root: Setting<unknown>;
  readonly #surroundings: ConfigSurroundings;
  #values: T;

  constructor(file: string, schema: ConfigSchema, surroundings: ConfigSurroundings) {
    this.#file = file;
    this.#root = toSetting(schema);
    this.#surroundings = surroundings;
    removeDrafts(file);
    this.#values = this.#load();
  }

  get values(): T {
    return this.#values;
  }

  reload(): void {
    this.#values = this.#load();
  }

  update(change: (current: T) => Partial<T>): void {
    const { saved, reading, values } = this.#read();
    const changed = writeConfig(saved, reading, toPlain({ ...values, ...change(values) }, this.#root));
    if (changed.saved !== saved) this.#save(changed.saved);
    this.#values = this.#valuesOf(changed.reading);
  }

  #load(): T {
    const { saved, exists, reading, values } = this.#read();
    for (const { line, text } of reading.warnings) this.#surroundings.warn(`${this.#file}:${line}: ${text}`);
    const plain = toPlain(values, this.#root);
    try {
      const completed = writeConfig(saved, reading, plain).saved;
      if (completed !== saved || !exists) this.#save(completed);
    } catch (error) {
      // A file that is mounted read-only still serves.
      this.#surroundings.warn(`The defaults could not be added to ${this.#file}: ${(error as Error).message}`);
    }
    return values;
  }

  #read() {
    const existing = readTextFile(this.#file, maxBytes);
    const template = existing ? undefined : this.#surroundings.template();
    const saved = existing ?? (template ? decodeText(template, this.#file) : new SavedText(''));
    const reading = readConfig(saved.text, this.#root, this.#file);
    return { saved, exists: existing !== undefined, reading, values: this.#valuesOf(reading) };
  }

  #valuesOf({ values }: Reading): T {
    return opened(deepFreeze(values), this.#root) as T;
  }

  #save(text: SavedText): void {
    const bytes = text.bytes();
    if (bytes.length > maxBytes) throw new InvalidValueError(`${this.#file} was not saved: it would pass 1 MiB.`);
    replaceFileSync(this.#file, bytes);
  }
}
