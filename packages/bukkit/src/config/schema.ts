import { readBoolean } from '../commands/argument.js';
import { PluginDefinitionError } from '../errors.js';
import { describeRange, inRange, type NumberRange } from '../ranges.js';

/** @internal A single value. `read` gets what YAML made of it and its text, and gives `undefined` to refuse it. */
export interface ScalarShape {
  readonly kind: 'scalar';
  readonly expected: string;
  read(value: unknown, text: string): unknown;
  write?(value: never): unknown;
  /** The accepted spellings, for a suggestion. */
  names?(): readonly string[];
  /** Makes the object that a plugin gets, for a setting whose `read` gives only its text. */
  open?(text: string): unknown;
  /** What is probably a mistake in a value that `read` has given. */
  doubt?(value: never): string | undefined;
  /** A section that an owner may write in its place. `read` gives the text, or throws an `InvalidValueError`. */
  readonly long?: { readonly setting: Setting<unknown>; read(values: never): string };
}

/** @internal */
export type Shape =
  | ScalarShape
  | { readonly kind: 'list' | 'map'; readonly item: Setting<unknown> }
  | { readonly kind: 'section'; readonly fields: ReadonlyMap<string, Setting<unknown>> };

/** One typed entry of a configuration file. Make one with `setting`. */
export class Setting<T> {
  /** @internal */
  readonly shape: Shape;
  /** The value when the file has none. A setting without one is required. */
  readonly fallback: T | undefined;
  /** @internal */
  readonly note: string | undefined;

  /** @internal */
  constructor(shape: Shape, fallback: T | undefined, note?: string) {
    this.shape = shape;
    this.fallback = fallback;
    this.note = note;
  }

  /** A comment for the owner, written above the setting when it is added to the file. */
  comment(text: string): Setting<T> {
    return new Setting(this.shape, this.fallback, text);
  }
}

/** A setting, a plain default that implies its type, or a section of more. */
export type ConfigEntry = Setting<unknown> | string | number | boolean | ConfigSchema;

/** The settings of a file or of a section, by key. */
export interface ConfigSchema {
  readonly [key: string]: ConfigEntry;
}

/** The value that a schema or one of its entries gives. */
export type ConfigValue<E> =
  E extends Setting<infer T>
    ? T
    : E extends string
      ? string
      : E extends number
        ? number
        : E extends boolean
          ? boolean
          : { readonly [K in keyof E]: ConfigValue<E[K]> };

export function toSetting(entry: ConfigEntry, path = 'the configuration'): Setting<unknown> {
  if (entry instanceof Setting) return entry;
  if (typeof entry === 'string') return plainSettings.string(entry);
  if (typeof entry === 'number') return plainSettings.number(entry);
  if (typeof entry === 'boolean') return plainSettings.boolean(entry);
  if (typeof entry !== 'object' || !entry || Object.getPrototypeOf(entry) !== Object.prototype) {
    const fix = Array.isArray(entry) ? 'For a list, use setting.list.' : 'Use a string, number, boolean or setting.';
    throw new PluginDefinitionError(`The default of ${path} has no type that a file can hold. ${fix}`);
  }
  const fields = new Map(Object.entries(entry).map(([key, field]) => [key, toSetting(field, key)]));
  return new Setting({ kind: 'section', fields }, undefined);
}

export function scalar<T>(fallback: T | undefined, shape: Omit<ScalarShape, 'kind'>): Setting<T> {
  return new Setting({ kind: 'scalar', ...shape }, fallback);
}

function numeric(whole: boolean, fallback: number | undefined, range: NumberRange): Setting<number> {
  return scalar(fallback, {
    expected: describeRange(whole, range),
    read(value, text) {
      const number = typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : value;
      const fits = whole ? Number.isSafeInteger(number) : Number.isFinite(number);
      // The sum makes zero of minus zero.
      return fits && inRange(number as number, range) ? (number as number) + 0 : undefined;
    },
  });
}

/** The settings that need no server. */
export const plainSettings = {
  /** Text. `1.10` and `no` stay as they are written. */
  string: (fallback?: string): Setting<string> => scalar(fallback, { expected: 'text', read: (_, text) => text }),
  /** A number, within a range if one is given. */
  number: (fallback?: number, range: NumberRange = {}): Setting<number> => numeric(false, fallback, range),
  /** A whole number, within a range if one is given. */
  integer: (fallback?: number, range: NumberRange = {}): Setting<number> => numeric(true, fallback, range),
  /** `true`, `yes` or `on`; `false`, `no` or `off`. */
  boolean: (fallback?: boolean): Setting<boolean> =>
    scalar(fallback, { expected: 'true or false', read: (_, text) => readBoolean(text) }),
  /** One of the given words, in any case. */
  choice: <const C extends string>(choices: readonly C[], fallback?: NoInfer<C>): Setting<C> =>
    scalar(fallback, {
      expected: `one of ${choices.join(', ')}`,
      read: (_, text) =>
        choices.find((word) => word === text) ?? choices.find((word) => word.toLowerCase() === text.toLowerCase()),
    }),
  /** A list of settings or sections, empty unless a default is given. */
  list: <E extends ConfigEntry>(
    item: E,
    fallback: readonly NoInfer<ConfigValue<E>>[] = [],
  ): Setting<readonly ConfigValue<E>[]> => new Setting({ kind: 'list', item: toSetting(item) }, fallback),
  /** Settings or sections under names that the owner chooses. */
  map: <E extends ConfigEntry>(
    item: E,
    fallback: Readonly<Record<string, NoInfer<ConfigValue<E>>>> = {},
  ): Setting<Readonly<Record<string, ConfigValue<E>>>> => new Setting({ kind: 'map', item: toSetting(item) }, fallback),
  /** The same as a nested object, but it can take a comment. */
  section: <S extends ConfigSchema>(fields: S): Setting<ConfigValue<S>> => toSetting(fields) as Setting<ConfigValue<S>>,
};
