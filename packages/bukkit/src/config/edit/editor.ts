import { isDeepStrictEqual } from 'node:util';
import type { Alias, CST, Document, Node, Pair, YAMLMap, YAMLSeq } from 'yaml';
import { insertion, removal, type Splice } from '../../files/splices.js';
import { aliasTargets } from '../aliases.js';
import { isMerge, keyText } from '../read.js';
import type { Setting, Shape } from '../schema.js';
import { yaml } from '../yaml.js';
import { arrangeBlock, arrangeFlow, type Step } from './arrange.js';
import { type Entry, endOf, entriesOf, indented, Lines } from './layout.js';
import { listOrigins } from './list-origins.js';
import { fieldOf } from './plain.js';
import { type NewValue, Renderer } from './render.js';

/** What one value is to become. */
interface Change {
  readonly setting: Setting<unknown>;
  readonly before: unknown;
  readonly after: unknown;
  /** Also adds the keys that the file lacks. It is off inside lists and maps, whose entries stay short. */
  readonly complete: boolean;
}

/** Where a value stands: after a key or a dash, or in brackets. The whole file's has none. */
interface Slot {
  readonly entry: Entry;
  readonly after: 'key' | 'dash' | 'flow';
}

type Fields = Record<string, unknown>;

/** Walks a document beside its old and new values, and gives the splices for those that differ. */
export class Editor {
  readonly targets: Map<Alias, Node | undefined>;
  /** The nodes whose value the splices change. */
  readonly changed = new Set<unknown>();
  /** The nodes that they remove or move, with all that is in them. */
  readonly displaced = new Set<unknown>();
  /** The nodes that have no text of their own to edit. */
  readonly unspelled = new Set<Node>();
  readonly #aliased: Set<unknown>;
  readonly #lines: Lines;
  readonly #render: Renderer;
  readonly #document: Document;

  constructor(text: string, document: Document, cautious: boolean) {
    this.targets = aliasTargets(document);
    this.#aliased = new Set(this.targets.values());
    this.#lines = new Lines(text);
    this.#render = new Renderer(text, cautious);
    this.#document = document;
  }

  edit(setting: Setting<unknown>, before: unknown, after: unknown): Splice[] {
    const { contents } = this.#document;
    const change = { setting, before, after, complete: true };
    if (yaml().isMap(contents) && contents.items.length > 0) return this.#edit(contents, undefined, change);
    const { shape } = setting as { shape: Extract<Shape, { kind: 'section' }> };
    const entries = Object.entries(after as Fields).map(([key, value], i) =>
      this.#blockEntry(key, { value, setting: fieldOf(shape, key), withNotes: true }, i > 0),
    );
    if (entries.length === 0) return [];
    const [start = 0, end = 0] = contents?.range ?? [];
    // `...` ends a document.
    const at = this.#lines.text.search(/^\.\.\.(?!\S)|$(?!.)/ms);
    return [removal(start, end), insertion(at, entries.join(''))];
  }

  #edit(node: unknown, slot: Slot | undefined, change: Change): Splice[] {
    const { isAlias, isCollection, isSeq, isMap } = yaml();
    const { setting, before, after } = change;
    const same = isDeepStrictEqual(before, after);
    // A default that is added to a shared section would reach all that share it.
    const complete = change.complete && setting.shape.kind === 'section' && !isAlias(node) && !this.#aliased.has(node);
    if (same && !complete) return [];
    if (!same) this.changed.add(node);
    // The map in `[a: 1]` has no braces.
    if (isAlias(node) || (isCollection(node) && !node.srcToken)) {
      this.unspelled.add(node);
      return [];
    }

    // An owner may have written a single value in its long form.
    const isBlank =
      !isCollection(node) || setting.shape.kind === 'scalar' || (node.items.length === 0 && slot?.after === 'key');
    const isEmptied = typeof after === 'object' && Object.keys(after as object).length === 0;
    if (slot && same && isEmptied) return [];
    if (slot && (isBlank || (isEmptied && !node.flow))) {
      this.displaced.add(node);
      return this.#replace(node as Node | null, slot, { value: after, setting, withNotes: complete });
    }
    const collection = node as YAMLMap | YAMLSeq;
    const entries = entriesOf(collection);
    const steps = isSeq(node)
      ? this.#listSteps(node, entries, change)
      : isMap(node) && this.#mapSteps(node, entries, { ...change, complete });
    const kept = new Set((steps || []).map((step) => typeof step === 'object' && !step.moved && step.index));
    for (const [i, item] of collection.items.entries()) if (!kept.has(i)) this.displaced.add(item);
    return collection.flow
      ? arrangeFlow(this.#lines, collection.range?.[0] as number, entries, steps || [])
      : arrangeBlock(this.#lines, entries, steps || []);
  }

  #listSteps(list: YAMLSeq, entries: readonly Entry[], change: Change): Step[] {
    const [before, after] = [change.before, change.after] as [unknown[], unknown[]];
    const { item: setting } = change.setting.shape as Extract<Shape, { item: unknown }>;
    let last = -1;
    return listOrigins(before, after).map((index, i) => {
      if (index === undefined) return this.#render.entry(undefined, { value: after[i], setting }, !!list.flow);
      const slot: Slot = { entry: entries[index] as Entry, after: list.flow ? 'flow' : 'dash' };
      const edits = this.#edit(list.items[index], slot, {
        setting,
        before: before[index],
        after: after[i],
        complete: false,
      });
      last = Math.max(last, index);
      return { index, moved: index < last, edits };
    });
  }

  #mapSteps(map: YAMLMap, entries: readonly Entry[], change: Change): Step[] {
    const { complete } = change;
    const shape = change.setting.shape as Exclude<Shape, { kind: 'scalar' }>;
    const isSection = shape.kind === 'section';
    const was = new Map(Object.entries(change.before as Fields));
    const missing = new Map(Object.entries(change.after as Fields));
    // What a merge supplies cannot be removed, so then the map is written out in full.
    const dropsMerge = [...was.keys()].some((key) => !missing.has(key) && this.#merges(map, key));
    const merges = !dropsMerge && map.items.some(isMerge);

    const steps = map.items.flatMap((pair, index): Step[] => {
      const key = keyText(pair);
      if (isMerge(pair)) return merges ? [{ index, edits: [] }] : [];
      if (!missing.has(key)) return isSection ? [{ index, edits: [] }] : [];
      const entry = entries[index] as Entry;
      const field = { setting: fieldOf(shape, key), before: was.get(key), after: missing.get(key), complete };
      // A key with no colon is written anew.
      if (entry.beforeValue === undefined && !isDeepStrictEqual(field.before, field.after)) return [];
      missing.delete(key);
      if (entry.beforeValue === undefined) return [{ index, edits: [] }];
      return [{ index, edits: this.#edit(pair.value, { entry, after: map.flow ? 'flow' : 'key' }, field) }];
    });
    for (const [key, value] of missing) {
      const implied = merges || (isSection && !complete);
      if (implied && isDeepStrictEqual(was.get(key), value)) continue;
      const added = { value, setting: fieldOf(shape, key), withNotes: complete };
      steps.push(map.flow ? this.#render.entry(key, added, true) : this.#blockEntry(key, added, !endsInKeptBlock(map)));
    }
    return steps;
  }

  #merges({ items }: YAMLMap, key: string): boolean {
    const { value } = items.find(isMerge) ?? {};
    return (yaml().isSeq(value) ? value.items : [value]).some((written) => {
      const source = this.targets.get(written as Alias) ?? written;
      if (!yaml().isMap(source)) return false;
      return source.items.some((pair) => keyText(pair) === key) || this.#merges(source, key);
    });
  }

  #blockEntry(key: string, value: NewValue, spaced: boolean): string {
    const text = this.#render.entry(key, value, false);
    return spaced && text.startsWith('#') ? `\n${text}` : text;
  }

  /** Writes a new value over the old one's own characters. A comment on its first line stays. */
  #replace(old: Node | null, { entry, after }: Slot, given: NewValue): Splice[] {
    const lines = this.#lines;
    const oldQuotes = yaml().isScalar(old) && old.type?.startsWith('QUOTE') ? old.type : undefined;
    // Bare text after an anchor looks like a colour code, and is refused.
    const value: NewValue = { ...given, quotes: oldQuotes ?? (old?.anchor ? 'QUOTE_SINGLE' : undefined) };
    const { head, body } =
      after === 'key' ? this.#render.afterKey(value) : { head: this.#render.inline(value, after === 'flow'), body: '' };
    const beforeValue = entry.beforeValue as number;
    const token = old?.srcToken;
    const { tag } = entry;
    const splices = tag && yaml().isScalar(old) ? [removal(tag.offset, tag.offset + tag.source.length)] : [];

    let firstLine = token ? endOf(token) : beforeValue;
    if (!token) {
      const spaced = lines.text.startsWith(' \n', beforeValue);
      if (head) splices.push(spaced ? insertion(beforeValue + 1, head) : insertion(beforeValue, ` ${head}`));
    } else if ((token.type === 'block-map' || token.type === 'block-seq') && after === 'key') {
      const emptied = arrangeBlock(lines, entriesOf(old as YAMLMap), []);
      return [insertion(beforeValue, ` ${head}`), ...emptied];
    } else {
      if (token.type === 'block-scalar') firstLine = endOf(token.props[0] as CST.Token);
      const start = old?.range?.[0] as number;
      // In `"key":1` nothing but a quote may follow the colon.
      const gap = lines.text[start - 1] === ':' && !/^["[{]/.test(head) ? ' ' : '';
      splices.push({ start: head ? start : lines.beforeSpaces(start), end: firstLine, text: gap + head });
      if (token.type === 'block-scalar') splices.push(removal(lines.next(firstLine), lines.next(endOf(token))));
    }
    if (!body) return splices;
    const column = lines.column(entry.start);
    return [
      ...splices,
      insertion(head ? lines.next(firstLine) : lines.below(firstLine, column), indented(body, column)),
    ];
  }
}

/** A `|+` block counts the blank lines that follow it. */
function endsInKeptBlock(node: unknown): boolean {
  const last = yaml().isCollection(node) ? node.items.at(-1) : undefined;
  if (last) return endsInKeptBlock(yaml().isPair(last) ? (last as Pair).value : last);
  const token = yaml().isScalar(node) ? node.srcToken : undefined;
  return token?.type === 'block-scalar' && (token.props[0] as CST.SourceToken).source.includes('+');
}
