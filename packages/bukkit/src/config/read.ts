import type { Document, LineCounter, Node, Pair, YAMLMap } from 'yaml';
import { didYouMean, InvalidValueError, PluginFileError } from '../errors.js';
import { quoted } from '../text/plain.js';
import { aliasTargets } from './aliases.js';
import { oddSpaceIn, oddSpacesInLayout } from './odd-spaces.js';
import type { ScalarShape, Setting } from './schema.js';
import { yaml } from './yaml.js';

/** Aliases let a small file stand for any number of values. */
const maxValues = 200_000;
const maxProblems = 10;

export interface Problem {
  readonly line?: number;
  readonly text: string;
}

/** A parsed file, with its values checked against the schema. */
export interface Reading {
  readonly file: string;
  readonly root: Setting<unknown>;
  readonly document: Document;
  readonly values: unknown;
  /** What is probably a mistake, such as a key that the schema does not have. */
  readonly warnings: readonly Problem[];
}

/** Throws a `PluginFileError` with the line of each mistake. */
export function readConfig(text: string, root: Setting<unknown>, file: string): Reading {
  const lines = new (yaml().LineCounter)();
  // The library's check for repeated keys is quadratic, so the reader makes its own.
  const options = { lineCounter: lines, prettyErrors: false, uniqueKeys: false, keepSourceTokens: true };
  const document = yaml().parseDocument(text, options);
  // An odd space shows as a mistake of any kind, and on any line near it.
  const refuse = (problems: readonly Problem[]) =>
    new PluginFileError(file, [...oddSpacesInLayout(text), ...problems].slice(0, maxProblems));
  const [error] = [...document.errors, ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED')];
  if (error)
    throw refuse([{ line: lines.linePos(error.pos[0]).line, text: `This is not valid YAML: ${error.message}.` }]);
  const reader = new Reader(text, document, lines, refuse);
  const values = reader.read(document.contents, root, '', undefined);
  if (reader.problems.length > 0) throw refuse(reader.problems);
  return { file, root, document, values, warnings: reader.warnings };
}

export function keyText(pair: Pair): string {
  const { key } = pair;
  return yaml().isScalar(key) ? (key.source ?? String(key.value)) : String(key);
}

export function isMerge({ key }: Pair): boolean {
  return yaml().isScalar(key) && key.source === '<<' && key.type === 'PLAIN';
}

export function isEmpty(node: unknown): boolean {
  return node === null || node === undefined || (yaml().isScalar(node) && node.value === null);
}

class Reader {
  readonly problems: Problem[] = [];
  readonly warnings: Problem[] = [];
  readonly #text: string;
  readonly #document: Document;
  readonly #lines: LineCounter;
  readonly #refuse: (problems: readonly Problem[]) => Error;
  #targets: Map<unknown, Node | undefined> | undefined;
  #aliased: Set<unknown> | undefined;
  #visited = 0;

  constructor(text: string, document: Document, lines: LineCounter, refuse: (problems: readonly Problem[]) => Error) {
    this.#text = text;
    this.#document = document;
    this.#lines = lines;
    this.#refuse = refuse;
  }

  /** `owner` is the node whose line is named when `written` is absent. */
  read(written: unknown, { shape, fallback }: Setting<unknown>, path: string, owner: unknown): unknown {
    this.#count();
    const node = this.#resolve(written);
    if (written === undefined && fallback !== undefined) return fallback;
    const at = isEmpty(node) ? owner : written;
    const below = (key: string) => (path ? `${path}.${key}` : key);
    if (shape.kind === 'scalar') {
      const value = this.#scalar(node, shape, path, at);
      const doubt = value !== undefined && shape.doubt?.(value as never);
      if (doubt) this.#warn(at, `${path} ${doubt}`);
      return value;
    }
    if (shape.kind === 'list') {
      if (isEmpty(node)) return [];
      if (!yaml().isSeq(node)) return this.#wrong(node, path, 'a list, such as [a, b]', at);
      return node.items.map((item, i) => this.read(item, shape.item, `${path}[${i}]`, item));
    }
    if (!isEmpty(node) && !yaml().isMap(node)) return this.#wrong(node, path, 'a section of "key: value" lines', at);
    const pairs = yaml().isMap(node) ? this.#pairs(node, []) : new Map<string, Pair>();
    for (const [key, pair] of pairs) {
      if (shape.kind !== 'section' || !shape.fields.has(key)) this.#checkKey(key, pair, shape.kind === 'section');
    }
    if (shape.kind !== 'section') {
      const read = ([key, pair]: [string, Pair]) => [key, this.read(pair.value, shape.item, below(key), pair.key)];
      return Object.fromEntries(Array.from(pairs, read));
    }
    for (const [key, pair] of pairs) {
      if (shape.fields.has(key) || this.warnings.length === maxProblems) continue;
      const text = `${quoted(below(key))} is not a setting, and is ignored.${didYouMean(key.slice(0, 64), shape.fields.keys())}`;
      this.#warn(pair.key, text);
    }
    return Object.fromEntries(
      Array.from(shape.fields, ([key, field]) => {
        const pair = pairs.get(key);
        return [key, this.read(pair?.value, field, below(key), pair?.key ?? owner)];
      }),
    );
  }

  /** YAML takes a no-break space for a letter, so one that is meant as an indent moves a key out of its section. */
  #checkKey(key: string, { key: node }: Pair, mustBeKnown: boolean): void {
    const space = yaml().isScalar(node) && node.type === 'PLAIN' && oddSpaceIn(key.slice(0, 1) + key.slice(-1));
    if (!space) return;
    const text = `The key ${quoted(key.trim())} starts or ends with ${space}, which YAML takes as part of it.`;
    if (mustBeKnown) this.#problem(node, text);
    else this.#warn(node, text);
  }

  #scalar(node: unknown, shape: ScalarShape, path: string, at: unknown): unknown {
    if (shape.long && yaml().isMap(node)) return this.#long(node, shape.long, path, at);
    const blank = this.#isLeftBlank(node) ? shape.read('', '') : undefined;
    if (blank !== undefined) return blank;
    if (!yaml().isScalar(node) || isEmpty(node)) return this.#wrong(node, path, shape.expected, at);
    // `&6Gold text` is a colour code to an owner, and an anchor named 6Gold to YAML.
    if (node.anchor && node.type === 'PLAIN' && typeof node.value === 'string' && !this.#isAliased(node)) {
      return this.#problem(at, `${path} starts with &${node.anchor}, which YAML drops. Put the text in quotes.`);
    }
    const text = node.source ?? String(node.value);
    const value = shape.read(node.value, text);
    if (value === undefined) {
      const space = oddSpaceIn(text);
      const hint = shape.names ? didYouMean(text.slice(0, 64), shape.names()) : '';
      return this.#wrong(node, path, shape.expected, at, space ? ` It has ${space}.` : hint);
    }
    const space = node.type === 'PLAIN' && oddSpaceIn(/.#(?= )/.exec(text)?.[0] ?? '');
    if (space) this.#warn(at, `${path} has ${space} before its #, so what looks like a comment is part of the text.`);
    return value;
  }

  #long(node: YAMLMap, long: NonNullable<ScalarShape['long']>, path: string, at: unknown): unknown {
    const earlier = this.problems.length;
    const values = this.read(node, long.setting, path, at);
    try {
      return this.problems.length > earlier ? undefined : long.read(values as never);
    } catch (error) {
      if (!(error instanceof InvalidValueError)) throw error;
      return this.#problem(at, `${path}: ${error.message}`);
    }
  }

  #isLeftBlank(node: unknown): boolean {
    return node === null || (yaml().isScalar(node) && node.value === null && !node.source && !this.#isSwallowed(node));
  }

  /** `prefix: &6Gold` and `color: #ff0000` are an anchor and a comment to YAML. */
  #isSwallowed(node: unknown): boolean {
    if (!yaml().isScalar(node)) return false;
    const comment = /[ \t]*#[^\s#]/y;
    comment.lastIndex = node.range?.[0] ?? 0;
    return (node.anchor !== undefined && !this.#isAliased(node)) || comment.test(this.#text);
  }

  /** A mapping's own pairs, then those that `<<` merges in, which Bukkit's YAML also allows. */
  #pairs(map: YAMLMap, merging: readonly YAMLMap[]): Map<string, Pair> {
    const pairs = new Map<string, Pair>();
    for (const pair of map.items) {
      this.#count();
      const key = keyText(pair);
      const first = pairs.get(key);
      if (first) this.#problem(pair.key, `${quoted(key)} is already set on line ${this.#line(first.key)}.`);
      else pairs.set(key, pair);
    }
    const merge = pairs.get('<<');
    if (!merge || !isMerge(merge)) return pairs;
    pairs.delete('<<');
    for (const written of yaml().isSeq(merge.value) ? merge.value.items : [merge.value]) {
      const source = this.#resolve(written);
      if (!yaml().isMap(source) || source === map || merging.includes(source) || merging.length > 32) {
        this.#problem(merge.key, '"<<" must refer to another section, at most 32 merges deep.');
        continue;
      }
      for (const [key, pair] of this.#pairs(source, [...merging, map])) if (!pairs.has(key)) pairs.set(key, pair);
    }
    return pairs;
  }

  #aliases(): Map<unknown, Node | undefined> {
    this.#targets ??= aliasTargets(this.#document);
    return this.#targets;
  }

  #isAliased(node: Node): boolean {
    this.#aliased ??= new Set(this.#aliases().values());
    return this.#aliased.has(node);
  }

  #resolve(node: unknown): unknown {
    if (!yaml().isAlias(node)) return node;
    const target = this.#aliases().get(node);
    if (target) return target;
    const text = `Nothing above is named &${node.source}. Text that starts with * needs quotes.`;
    throw this.#refuse([{ line: this.#line(node), text }]);
  }

  #count(): void {
    if (++this.#visited <= maxValues) return;
    throw this.#refuse([{ text: `It has more than ${maxValues} keys and values, counting aliases.` }]);
  }

  #wrong(node: unknown, path: string, expected: string, at: unknown, hint = ''): undefined {
    const name = path || 'The file';
    if (node === undefined) return this.#problem(at, `${name} is missing. It must be ${expected}.`);
    if (isEmpty(node)) {
      const word = yaml().isScalar(node) && node.source;
      if (word) return this.#problem(at, `${name} is ${word}, which is no value to YAML. It must be ${expected}.`);
      const fix = this.#isSwallowed(node) ? ' Text that starts with & or # needs quotes.' : '';
      return this.#problem(at, `${name} is empty. It must be ${expected}.${fix}`);
    }
    const found = yaml().isScalar(node) ? quoted(node.source ?? '') : yaml().isSeq(node) ? 'a list' : 'a section';
    return this.#problem(at, `${name} must be ${expected}, not ${found}.${hint}`);
  }

  #warn(at: unknown, text: string): void {
    if (this.warnings.length < maxProblems) this.warnings.push({ line: this.#line(at), text });
  }

  #problem(at: unknown, text: string): undefined {
    this.problems.push({ line: this.#line(at), text });
    if (this.problems.length === maxProblems) throw this.#refuse(this.problems);
  }

  #line(node: unknown): number | undefined {
    const offset = yaml().isNode(node) ? node.range?.[0] : undefined;
    return offset === undefined ? undefined : this.#lines.linePos(offset).line;
  }
}
