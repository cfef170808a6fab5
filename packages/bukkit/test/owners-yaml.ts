import fc from 'fast-check';
import { plainSettings as setting } from '../src/config/schema.js';

// Writes configuration files in the many ways that people do, without a YAML library.

type Kind = 'text' | 'number' | { list: Kind } | { map: Kind } | { section: Record<string, Kind> };

/** A part of a file. Its one scalar that a test may change is between `open` and `close`. */
export const [open, close] = ['\u0001', '\u0002'];

const spellings = {
  text: [
    ...['123456789012345678', '-4172144997902289642', '000123', '+15550100', '12E45678', '0x1F', '1.10', 'no', 'é ü'],
    ...['two  words', "'it''s'", '"\\u00a7a\\tx"', '"a: b # c"', "''", '!!str 007'],
  ],
  number: ['1', '007', '+5', '0x1F', '1.50', '1e3', '-0.0', "'12'", '!!int 3'],
};

const newText = fc.oneof(
  fc.constantFrom('new', '', 'no', '12', 'a, b', '&6Gold', 'one\ntwo', 'one\n\ntwo\n', ' x\n', '---', 'null', '\u00a0'),
  fc.string({ unit: fc.constantFrom(...'a \n\r\t:#&*!|>-?\'"{}[],<~%\\\u0085\u2028'), maxLength: 4 }),
);

export class OwnersYaml {
  readonly kind: { section: Record<string, Kind> };
  readonly #gen: fc.GeneratorValue;
  readonly #anchors: { name: string; kind: Kind }[] | undefined;
  #count = 0;

  constructor(gen: fc.GeneratorValue, { anchors = false } = {}) {
    this.#gen = gen;
    this.#anchors = anchors ? [] : undefined;
    const shared = this.#kind(2);
    this.kind = { section: { a: shared, b: this.#kind(3), c: this.pick(shared, { list: shared }, { map: shared }) } };
  }

  pick<T>(...choices: T[]): T {
    return choices[this.#gen(fc.nat, choices.length - 1)]!;
  }

  schema(kind: Kind = this.kind): any {
    if (kind === 'text') return setting.string();
    if (kind === 'number') return setting.number();
    if ('list' in kind) return setting.list(this.schema(kind.list));
    if ('map' in kind) return setting.map(this.schema(kind.map));
    return Object.fromEntries(Object.entries(kind.section).map(([key, field]) => [key, this.schema(field)]));
  }

  /** The text of each top-level setting. Scalars are marked with `open`, their path as JSON, `open` and `close`. */
  parts(): Record<string, string> {
    const part = ([key, kind]: [string, Kind]) => [key, `${this.#gap(0)}${key}:${this.#block(kind, [key], 0)}`];
    return Object.fromEntries(Object.entries(this.kind.section).map(part));
  }

  /** Another value, made by editing, moving, removing and adding parts of this one. */
  changed(value: any, kind: Kind): any {
    if (value !== undefined && this.pick(true, false, false)) return value;
    if (kind === 'text') return this.#gen(() => newText);
    if (kind === 'number') return this.pick(0, -2.5, 1e21, 42);
    if ('section' in kind) {
      const fields = Object.entries(kind.section);
      return Object.fromEntries(fields.map(([key, field]) => [key, this.changed(value?.[key], field)]));
    }
    const entries = Object.entries(value ?? {}).filter(() => this.pick(true, true, false));
    for (let more = this.pick(0, 0, 1, 2); more > 0; more--) entries.push([this.#gen(() => newText), undefined]);
    const order = this.pick(entries, entries.toReversed(), [...entries.slice(-1), ...entries.slice(0, -1)]);
    const item = 'list' in kind ? kind.list : kind.map;
    const changed = order.map(([key, old]) => [key, this.changed(old, item)]);
    return 'list' in kind ? changed.map(([, each]) => each) : Object.fromEntries(changed);
  }

  #kind(depth: number): Kind {
    const form = depth === 0 ? this.pick('text', 'number') : this.pick('text', 'list', 'map', 'section');
    if (form === 'list') return { list: this.#kind(depth - 1) };
    if (form === 'map') return { map: this.#kind(depth - 1) };
    return form === 'section' ? { section: { p: this.#kind(depth - 1), q: this.#kind(0) } } : (form as Kind);
  }

  #children(kind: Exclude<Kind, string>): [string | number, Kind][] {
    if ('section' in kind) return Object.entries(kind.section);
    const length = this.pick(2, 0, 1, 3);
    return Array.from({ length }, (_, i) => ('list' in kind ? [i, kind.list] : [['k', '007', 'é k'][i]!, kind.map]));
  }

  #gap(column: number): string {
    return this.pick('', '', '\n', `${' '.repeat(column)}# above ${this.#count++}\n`, '#out: 1\n\n');
  }

  #end(): string {
    return this.pick('\n', '\n', '  \n', `   # beside ${this.#count++}\n`);
  }

  #scalar(typed: string, path: unknown[]): string {
    return `${open}${JSON.stringify(path)}${open}${typed}${close}`;
  }

  #alias(kind: Kind): string | undefined {
    const fitting = this.#anchors?.filter((anchor) => anchor.kind === kind) ?? [];
    return fitting.length > 0 && this.pick(true, false) ? `*${this.pick(...fitting).name} ` : undefined;
  }

  #anchored(kind: Kind, text: () => string): [string, string] {
    const name = this.#anchors && kind !== 'text' && this.pick(true, false) ? `n${this.#count++}` : undefined;
    const written = text();
    if (name) this.#anchors?.push({ name, kind });
    return [name ? `&${name} ` : '', written];
  }

  /** What follows a colon or a dash in `column`, up to the end of its last line. */
  #block(kind: Kind, path: unknown[], column: number, afterDash = false): string {
    const deeper = column + this.pick(2, 4, 1);
    const pad = (width: number) => ' '.repeat(width);
    if (kind === 'text' && this.pick(false, false, true)) {
      const lines = `\n${pad(deeper)}first\n${pad(deeper)}second`;
      const typed = this.pick('', ` |${lines}`, ` >-${lines}`, lines, ` "a${lines}"`);
      return `${this.#scalar(typed, path)}\n`;
    }
    const children = typeof kind === 'string' ? [] : this.#children(kind);
    if (children.length === 0 || this.pick(false, false, true)) {
      return `${this.pick(' ', '   ')}${this.#flow(kind, path, deeper)}${this.#end()}`;
    }
    const isList = typeof children[0]![0] === 'number';
    const compact = afterDash && this.pick(true, false);
    const at = compact ? column + 2 : isList && !afterDash ? this.pick(deeper, column) : deeper;
    const entries = () => {
      const merge = isList || compact ? undefined : this.#alias(kind);
      const written = children.slice(merge ? 1 : 0).map(([key, child], i) => {
        const lead = compact && i === 0 ? ' ' : this.#gap(at) + pad(at);
        return `${lead}${isList ? '-' : `${key}:`}${this.#block(child, [...path, key], at, isList)}`;
      });
      return (merge ? `${pad(at)}<<: ${merge}\n` : '') + written.join('');
    };
    if (compact) return entries();
    const [anchor, text] = this.#anchored(kind, entries);
    return `${anchor && ` ${anchor}`}${this.#end()}${text}`;
  }

  #flow(kind: Kind, path: unknown[], column: number): string {
    const text = () => {
      if (typeof kind === 'string') return this.#scalar(this.pick(...spellings[kind]), path);
      const line = () => `${this.#end()}${' '.repeat(column)}`;
      const space = this.pick(
        () => '',
        () => ' ',
        line,
      );
      const items = this.#children(kind).map(([key, child]) => {
        const name = typeof key === 'number' ? '' : this.pick(`${key}: `, `"${key}" : `);
        return space() + name + this.#flow(child, [...path, key], column);
      });
      const inside = items.length === 0 ? '' : `${items.join(',')}${this.pick('', ',')}${space()}`;
      return 'list' in kind ? `[${inside}]` : `{${inside}}`;
    };
    return this.#alias(kind) ?? this.#anchored(kind, text).join('');
  }
}
