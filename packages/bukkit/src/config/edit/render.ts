import type { Node, Scalar, ToStringOptions, YAMLMap } from 'yaml';
import { oddSpaceIn } from '../odd-spaces.js';
import type { Setting } from '../schema.js';
import { yaml } from '../yaml.js';
import { fieldOf } from './plain.js';

/** A plain value to write. `withNotes` adds its settings' comments, and `quotes` are those that a string must have. */
export interface NewValue {
  readonly value: unknown;
  readonly setting: Setting<unknown>;
  readonly withNotes?: boolean;
  readonly quotes?: Scalar.Type | undefined;
}

/** Lines that a `|` block holds exactly, whatever follows it. */
const fitsBlock = /^\S[^\p{C}\n]*(\n+[^\p{C}\s][^\p{C}]*)+\n?$/u;

/** Makes the text of what is new, in the style of the file. All of it is indented as for the first column. */
export class Renderer {
  readonly #options: ToStringOptions;
  readonly #cautious: boolean;

  /** A `cautious` one writes no `|` blocks, which take in any deeper comment that follows them. */
  constructor(source: string, cautious: boolean) {
    this.#cautious = cautious;
    this.#options = {
      indent: /^[^\s#].*: *(?:#.*)?\n(?: *(?:#.*)?\n)*( +)[^\s#-]/m.exec(source)?.[1]?.length ?? 2,
      indentSeq: !/^( *)[^\s#-].*: *\n\1- /m.test(source),
      flowCollectionPadding: /[[{] \S/.test(source),
      lineWidth: 0,
      doubleQuotedMinMultiLineLength: Number.POSITIVE_INFINITY,
    };
  }

  /** An item of a list, or with a key an entry of a map: whole lines, or for `flow` what goes between commas. */
  entry(key: string | undefined, value: NewValue, flow: boolean): string {
    const { YAMLSeq, YAMLMap, Document } = yaml();
    const collection = key === undefined ? new YAMLSeq() : new YAMLMap();
    collection.flow = flow;
    if (collection instanceof YAMLMap) this.#add(collection, key as string, value, flow);
    else collection.items.push(this.#node(value, flow));
    // Other tools read YAML 1.1, where `no` and `1_000` are not text.
    const text = new Document(collection, { compat: 'yaml-1.1' }).toString({ ...this.#options, singleQuote: null });
    return flow ? text.slice(1, -2).replace(/^ | $/g, '') : text;
  }

  /** What follows a key's colon: `head` on the same line, and `body` below it. */
  afterKey(value: NewValue): { head: string; body: string } {
    const [, head = '', body = ''] = /^k: ?([^\n]*)\n(.*)$/ms.exec(this.entry('k', value, false)) ?? [];
    return { head, body };
  }

  /** The value on one line. */
  inline(value: NewValue, flow: boolean): string {
    const bare = flow || value.setting.shape.kind !== 'scalar' || String(value.value).includes('\n');
    return bare ? this.entry(undefined, value, true) : this.afterKey(value).head;
  }

  #node({ value, setting: { shape }, withNotes, quotes }: NewValue, flow: boolean): Node {
    if (shape.kind === 'scalar') return this.#scalar(value, flow, quotes);
    if (shape.kind === 'list') {
      const list = new (yaml().YAMLSeq)();
      list.items = (value as unknown[]).map((item) => this.#node({ value: item, setting: shape.item }, flow));
      return list;
    }
    const map = new (yaml().YAMLMap)();
    for (const [key, item] of Object.entries(value as object)) {
      const notes = withNotes && shape.kind === 'section';
      this.#add(map, key, { value: item, setting: fieldOf(shape, key), withNotes: notes === true }, flow);
    }
    return map;
  }

  #add(map: YAMLMap, key: string, value: NewValue, flow: boolean): void {
    const name = this.#scalar(key, true, key === '<<' ? 'QUOTE_SINGLE' : undefined);
    const { note } = value.setting;
    if (note && value.withNotes && !flow) {
      name.commentBefore = note.replace(/\r\n?/g, '\n').replace(/^(?=.)/gm, ' ');
      name.spaceBefore = map.items.length > 0;
    }
    map.items.push(new (yaml().Pair)(name, this.#node(value, flow)));
  }

  #scalar(value: unknown, oneLine: boolean, quotes: Scalar.Type | undefined): Scalar {
    const scalar = new (yaml().Scalar)(value);
    if (typeof value !== 'string') return scalar;
    if (value.includes('\n')) {
      scalar.type = oneLine || quotes || this.#cautious || !fitsBlock.test(value) ? 'QUOTE_DOUBLE' : 'BLOCK_LITERAL';
    } else if (quotes) scalar.type = quotes;
    else if (/^(y|n|yes|no|on|off)$/i.test(value) || oddSpaceIn(value)) scalar.type = 'QUOTE_SINGLE';
    else if (/^(---|\.\.\.|%)|[\p{C}\u2028\u2029]/u.test(value)) scalar.type = 'QUOTE_DOUBLE';
    return scalar;
  }
}
