import { isDeepStrictEqual } from 'node:util';
import type { Document, Node, Pair } from 'yaml';
import { InvalidValueError } from '../errors.js';
import { editBehindAliases } from './aliases.js';
import { isEmpty, keyText } from './read.js';
import type { Setting } from './schema.js';
import { yaml } from './yaml.js';

// The document is edited in place, and only where a value differs, so the owner's comments, order and quoting stay.

/** Makes the document hold `after` where it holds `before`. Gives its new text, or `undefined` if nothing changed. */
export function writeConfig(
  document: Document,
  source: string,
  root: Setting<unknown>,
  before: unknown,
  after: unknown,
): string | undefined {
  const writer = new Writer();
  editBehindAliases(document, () => {
    document.contents = writer.write(document.contents, root, toPlain(before, root), toPlain(after, root), true);
  });
  if (!writer.changed) return undefined;
  const indent = /^[^\s#].*:\s*\n(?:\s*#.*\n)*( +)[^\s#-]/m.exec(source)?.[1]?.length ?? 2;
  const indentSeq = !/^( *)[^\s#-].*:\s*\n\1- /m.test(source);
  return document.toString({ indent, indentSeq, lineWidth: 0, flowCollectionPadding: /[[{] \S/.test(source) });
}

/** The value as strings, numbers, booleans, arrays and objects. */
function toPlain(value: unknown, { shape }: Setting<unknown>, path = 'config'): unknown {
  const refuse = (expected: string) => new InvalidValueError(`${path} must be ${expected}, not ${String(value)}.`);
  if (shape.kind === 'scalar') {
    const plain = shape.write && typeof value === 'object' && value ? shape.write(value as never) : value;
    if (typeof plain === 'object' || plain === undefined || shape.read(plain, String(plain)) === undefined) {
      throw refuse(shape.expected);
    }
    return plain;
  }
  if (shape.kind === 'list') {
    if (!Array.isArray(value)) throw refuse('an array');
    return value.map((item, i) => toPlain(item, shape.item, `${path}[${i}]`));
  }
  if (typeof value !== 'object' || !value) throw refuse('an object');
  const record = value as Record<string, unknown>;
  const fields =
    shape.kind === 'section' ? [...shape.fields] : Object.keys(record).map((key) => [key, shape.item] as const);
  return Object.fromEntries(fields.map(([key, field]) => [key, toPlain(record[key], field, `${path}.${key}`)]));
}

class Writer {
  changed = false;

  /** `complete` also adds the keys that the file lacks. It is off inside lists and maps, whose entries stay short. */
  write(node: unknown, setting: Setting<unknown>, before: unknown, after: unknown, complete: boolean): Node {
    const { shape } = setting;
    const { isNode, isAlias, isScalar, isSeq, isMap, Scalar, YAMLSeq, YAMLMap } = yaml();
    const fillsIn = complete && shape.kind === 'section' && !isAlias(node);
    if (isNode(node) && !fillsIn && isDeepStrictEqual(before, after)) return node;

    if (shape.kind === 'scalar') {
      const scalar = this.#replacing(node, new Scalar(after));
      if (typeof after !== 'string') return scalar;
      if (isScalar(node) && node.type?.startsWith('QUOTE')) scalar.type = node.type;
      // Other tools read YAML 1.1, where these are booleans.
      else if (/^(y|n|yes|no|on|off)$/i.test(after)) scalar.type = 'QUOTE_SINGLE';
      return scalar;
    }

    if (shape.kind === 'list') {
      const list = isSeq(node) ? node : this.#replacing(node, new YAMLSeq());
      const spare = list.items.map((item, i) => ({ item, value: (before as unknown[])[i] }));
      const take = (i: number) => (i < 0 ? undefined : spare.splice(i, 1)[0]);
      // An item that only moved keeps its node, and so its comment.
      const kept = (after as unknown[]).map((value) =>
        take(spare.findIndex((old) => isDeepStrictEqual(old.value, value))),
      );
      const edited = list.items.length === kept.length;
      if (list.items.length === 0) list.flow = (after as unknown[]).length === 0;
      list.items = (after as unknown[]).map((value, i) => {
        const old = kept[i] ?? (edited ? take(0) : undefined);
        return this.write(old?.item, shape.item, old?.value, value, false);
      });
      this.changed = true;
      return list;
    }

    const map = isMap(node) ? node : this.#replacing(node, new YAMLMap());
    const [was, now] = [before, after].map((value) => new Map(Object.entries(value ?? {}))) as [Entries, Entries];
    const pairs = new Map<string, Pair>(map.items.map((pair) => [keyText(pair), pair]));
    if (map.items.length === 0) map.flow = now.size === 0;
    // What a merge supplies is not missing. A map is written out in full, as a merged entry could not be removed.
    const merged = pairs.has('<<') && shape.kind === 'section';
    if (shape.kind !== 'section') map.items = map.items.filter((pair) => now.has(keyText(pair)));
    if (map.items.length < pairs.size) this.changed = true;
    for (const [key, value] of now) {
      const field = (shape.kind === 'section' ? shape.fields.get(key) : shape.item) as Setting<unknown>;
      const pair = pairs.get(key);
      const implied = shape.kind === 'section' && isMap(node) && (merged || !complete);
      if (pair) pair.value = this.write(pair.value, field, was.get(key), value, fillsIn);
      else if (!implied || !isDeepStrictEqual(was.get(key), value)) {
        const name = new Scalar(key);
        if (key === '<<') name.type = 'QUOTE_SINGLE';
        if (complete && field.note) name.commentBefore = field.note.replace(/^(?=.)/gm, ' ');
        name.spaceBefore = name.commentBefore !== undefined && map.items.length > 0;
        map.items.push(new (yaml().Pair)(name, this.write(undefined, field, undefined, value, fillsIn)));
      }
    }
    return map;
  }

  #replacing<N extends Node>(old: unknown, node: N): N {
    this.changed = true;
    if (!yaml().isNode(old)) return node;
    const { comment, commentBefore, spaceBefore } = old;
    const anchor = yaml().isAlias(old) ? undefined : old.anchor;
    // After `key:`, a comment would otherwise move to the end of the new section.
    if (isEmpty(old) && !yaml().isScalar(node)) {
      return Object.assign(node, {
        commentBefore: [commentBefore, comment].filter(Boolean).join('\n') || undefined,
        anchor,
      });
    }
    return Object.assign(node, { comment, commentBefore, spaceBefore, anchor });
  }
}

type Entries = Map<string, unknown>;
