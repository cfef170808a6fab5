// The text form of an index, which the README describes.
import { IndexFormatError } from '../errors.js';
import { unmarked } from '../signatures/print.js';
import {
  Access,
  type ApiElement,
  type ApiIndex,
  type ApiMember,
  type ApiType,
  has,
  plainSignature,
  supertypeNames,
} from './model.js';

const HEADER = 'bbmc-api-index';
const VERSION = '1';

const shared = ['public', 'protected', 'private', 'static', 'final'] as const;
const modifiers = {
  type: [...shared, 'abstract', 'interface', 'annotation', 'enum'],
  field: [...shared, 'volatile', 'transient', 'enum'],
  method: [...shared, 'abstract', 'bridge', 'varargs', 'synthetic'],
} as const;
type Kind = keyof typeof modifiers;

const flags = ['sealed', 'deprecated', 'forRemoval', 'experimental'];
const texts = ['outer', 'superclass', 'retention', 'value', 'contract', 'since', 'removed', 'only', 'gained'];
const lists: Record<string, string> = { interfaces: 'interfaces', params: 'parameterNames', throws: 'throws' };

export function formatIndex({ title, baseline, types }: ApiIndex): string {
  const lines = [`${HEADER} ${VERSION} title=${quote(title)}${baseline ? ` baseline=${quote(baseline)}` : ''}`];
  for (const type of types) {
    const generic = type.signature === plainSignature(supertypeNames(type)) ? undefined : type.signature;
    lines.push('', `type ${quote(type.name)}${describe('type', type, generic)}`);
    for (const field of type.fields) lines.push(memberLine('field', field));
    for (const method of type.methods) lines.push(memberLine('method', method));
  }
  return `${lines.join('\n')}\n`;
}

export function parseIndex(text: string): ApiIndex {
  const [header = '', ...lines] = text.replace(/^\uFEFF/, '').split(/\r?\n/);
  const [magic, version, ...settings] = tokens(header);
  if (magic !== HEADER) throw new IndexFormatError(1, `it does not start with "${HEADER}"`);
  if (version !== VERSION) throw new IndexFormatError(1, `its format is ${version}, and this bbmc reads ${VERSION}`);
  const index: ApiIndex = { title: '', ...Object.fromEntries(settings.map(attribute)), types: [] };

  lines.forEach((line, at) => {
    const [kind, name = '', ...words] = tokens(line);
    const fail = (problem: string): never => {
      throw new IndexFormatError(at + 2, problem);
    };
    if (kind === 'type') {
      const type: ApiType = { name: unquote(name), access: 0, signature: '', interfaces: [], fields: [], methods: [] };
      assign(kind, type, words, fail);
      type.signature ||= plainSignature(supertypeNames(type));
      index.types.push(type);
    } else if (kind === 'field' || kind === 'method') {
      const owner = index.types.at(-1) ?? fail(`a ${kind} comes before any type`);
      const signature = unquote(words.shift() ?? fail(`the ${kind} has no descriptor`));
      const member: ApiMember = { name: unquote(name), access: 0, signature, descriptor: unmarked(signature) };
      assign(kind, member, words, fail);
      (kind === 'field' ? owner.fields : owner.methods).push(member);
    } else if (kind !== undefined) fail(`"${kind}" is not type, field or method`);
  });
  return index;
}

function memberLine(kind: Kind, member: ApiMember): string {
  const plain = unmarked(member.signature) === member.descriptor;
  const descriptor = quote(plain ? member.signature : member.descriptor);
  return `  ${kind} ${quote(member.name)} ${descriptor}${describe(kind, member, plain ? undefined : member.signature)}`;
}

function describe(kind: Kind, element: ApiElement, generic: string | undefined): string {
  const values: Record<string, unknown> = { ...element };
  const words: string[] = modifiers[kind].filter((modifier) => has(element, modifier));
  words.push(...flags.filter((flag) => values[flag]));
  for (const key of texts) if (typeof values[key] === 'string') words.push(`${key}=${quote(values[key])}`);
  for (const [key, property] of Object.entries(lists)) {
    const list = values[property];
    // No name in a class file may hold a semicolon.
    if (Array.isArray(list) && list.length > 0) words.push(`${key}=${quote(list.join(';'))}`);
  }
  if (generic) words.push(`generic=${quote(generic)}`);
  return words.map((word) => ` ${word}`).join('');
}

function assign(kind: Kind, element: ApiElement, words: string[], fail: (problem: string) => never): void {
  for (const word of words) {
    const modifier = modifiers[kind].find((known) => known === word);
    if (modifier) element.access |= Access[modifier];
    else if (flags.includes(word)) Object.assign(element, { [word]: true });
    else {
      const [key, value] = attribute(word);
      if (key === 'generic') element.signature = value;
      else if (texts.includes(key)) Object.assign(element, { [key]: value });
      else if (Object.hasOwn(lists, key)) Object.assign(element, { [`${lists[key]}`]: value.split(';') });
      else fail(`"${word}" means nothing on a ${kind}`);
    }
  }
}

function attribute(word: string): [string, string] {
  const at = word.indexOf('=');
  return [word.slice(0, Math.max(at, 0)), unquote(word.slice(at + 1))];
}

function tokens(line: string): string[] {
  return line.match(/(?:[^ "]+|"(?:[^"\\]|\\.)*")+/g) ?? [];
}

function quote(text: string): string {
  if (/^[!#-~]+$/.test(text)) return text;
  return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function unquote(word: string): string {
  return word.startsWith('"') ? JSON.parse(word) : word;
}
