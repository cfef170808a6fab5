import { deepFreeze } from '../data/json.js';
import { InvalidValueError } from '../errors.js';
import { removeDrafts, replaceFileSync } from '../files/atomic.js';
import { decodeText, encodeText, plainStyle, readTextFile, type TextStyle } from '../files/text-file.js';
import { readConfig } from './read.js';
import { type ConfigSchema, type Setting, toSetting } from './schema.js';
import { writeConfig } from './write.js';

const maxBytes = 2 ** 20;

/** A typed YAML file that the server's owner edits. */
export interface PluginConfig<T> {
  /** The values as last read, frozen. */
  readonly values: T;
  /** Reads the file again. If it has a mistake, this throws a `PluginFileError` and `values` stay as they were. */
  reload(): void;
  /** Reads the file again, replaces the top-level settings that `change` returns, and saves it with its comments. */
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
    const { text, style, document, values } = this.#read();
    const changed = writeConfig(document, text, this.#root, values, { ...values, ...change(values) });
    if (changed === undefined) {
      this.#values = values;
      return;
    }
    const saved = readConfig(changed, this.#root, this.#file).values as T;
    this.#save(changed, style);
    this.#values = deepFreeze(saved);
  }

  #load(): T {
    const { text, style, exists, document, values, warnings } = this.#read();
    for (const { line, text } of warnings) this.#surroundings.warn(`${this.#file}:${line}: ${text}`);
    const completed = writeConfig(document, text, this.#root, values, values);
    try {
      if (completed !== undefined || !exists) this.#save(completed ?? text, style);
    } catch (error) {
      // A file that is mounted read-only still serves.
      this.#surroundings.warn(`The defaults could not be added to ${this.#file}: ${(error as Error).message}`);
    }
    return values;
  }

  #read() {
    const existing = readTextFile(this.#file, maxBytes);
    const template = existing ? undefined : this.#surroundings.template();
    const { text, style } = existing ?? (template ? decodeText(template, this.#file) : { text: '', style: plainStyle });
    const { document, values, warnings } = readConfig(text, this.#root, this.#file);
    return { text, style, exists: existing !== undefined, document, warnings, values: deepFreeze(values as T) };
  }

  #save(text: string, style: TextStyle): void {
    const bytes = encodeText(text, style);
    if (bytes.length > maxBytes) throw new InvalidValueError(`${this.#file} was not saved: it would pass 1 MiB.`);
    replaceFileSync(this.#file, bytes);
  }
}
