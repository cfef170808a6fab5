import { type ApiElement, type ApiMember, type ApiType, has, packageOf } from '../api/model.js';
import { writtenParameterTypes } from '../java-types/written.js';
import { commentText } from './identifiers.js';

/** A type, or one of its members. */
export interface Place {
  readonly type: ApiType;
  readonly member?: ApiMember | undefined;
}

/** The address of something in the online Javadoc. */
export type Link = (place: Place) => string | undefined;

export interface DocOptions {
  /** The root of the online Javadoc that has a type, ending in a slash. */
  javadocUrl?: ((type: ApiType) => string | undefined) | undefined;
  /** What the Javadoc says, as lines of Markdown with JSDoc tags. */
  prose?: ((place: Place, link: Link) => string[]) | undefined;
}

/** The comment on a type, or on one of its members. */
export function docComment(options: DocOptions, type: ApiType, member?: ApiMember, notes: string[] = []): string[] {
  const element: ApiElement = member ?? type;
  const only = element.only ?? type.only;
  const since = element.since ?? type.since;
  const url = linkTo(options, { type, member });
  const facts = [
    ...notes,
    !member && `\`${commentText(type.name)}\``,
    member?.value !== undefined &&
      `${member.descriptor.startsWith('(') ? 'Default' : 'Value'}: \`${constantText(member)}\``,
    only && `${commentText(only)} only.`,
    element.removed && `Removed in ${commentText(element.removed)}.`,
    since && `@since ${commentText(since)}`,
    element.experimental && '@experimental',
    element.deprecated && `@deprecated${element.forRemoval ? ' For removal.' : ''}`,
    url && `@see ${url}`,
  ].filter((line) => typeof line === 'string');
  const prose = options.prose?.({ type, member }, (place) => linkTo(options, place)) ?? [];
  return asComment(prose.length > 0 ? withProse(prose, facts) : facts);
}

export function asComment(lines: readonly string[]): string[] {
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}

/** Joins the Javadoc to what the class file says. Each of the two is lines of text and then tags. */
export function withProse(prose: readonly string[], facts: readonly string[]): string[] {
  const isTag = (line: string) => line.startsWith('@');
  const firstTag = prose.some(isTag) ? prose.findIndex(isTag) : prose.length;
  const tags = prose.slice(firstTag);
  const own = (name: string) => facts.find((line) => line.startsWith(`@${name}`));
  // TypeScript parses each comment with `@see` or `@link` in it whenever it checks types, and skips the others.
  const link = own('see')?.replace(/^@see (.*)/, '[Javadoc]($1)');
  const paragraphs = [
    prose.slice(0, firstTag),
    ...facts.filter((line) => !isTag(line)).map((line) => [line]),
    link ? [link] : [],
  ];
  const explained = tags.some((line) => line.startsWith('@deprecated'));
  const forRemoval = own('deprecated For removal');
  return [
    ...paragraphs.filter((lines) => lines.length > 0).flatMap((lines, at) => (at > 0 ? ['', ...lines] : lines)),
    ...tags
      .filter((line) => !(line.startsWith('@since') && own('since')))
      .map((line) => (forRemoval ? line.replace(/^@deprecated/, forRemoval) : line)),
    ...facts.filter((line) => isTag(line) && line !== own('see') && !(explained && line === own('deprecated'))),
  ];
}

export function constantText({ value = '', descriptor }: ApiMember): string {
  if (descriptor === 'Z') return String(value !== '0');
  const text = descriptor === 'C' ? String.fromCharCode(Number(value)) : value;
  const shown = commentText(text.length > 200 ? `${text.slice(0, 200)}...` : text);
  return descriptor === 'C' || descriptor.endsWith('/String;') ? `"${shown}"` : shown;
}

function linkTo({ javadocUrl }: DocOptions, { type, member }: Place): string | undefined {
  const since = member?.since ?? type.since;
  const root = has(type, 'public') || has(type, 'protected') ? javadocUrl?.({ ...type, since }) : undefined;
  return root && commentText(root) + pagePath(type, member);
}

/** Where something is in the online Javadoc, from its root. */
export function pagePath(type: ApiType, member?: ApiMember): string {
  const folder = packageOf(type.name).replaceAll('.', '/');
  const page = `${folder && `${folder}/`}${type.name.slice(type.name.lastIndexOf('.') + 1).replaceAll('$', '.')}.html`;
  const path = member ? `${page}#${member.name}${parameterList(member)}` : page;
  const encode = (unit: string) =>
    [...Buffer.from(unit)].map((byte) => `%${byte.toString(16).padStart(2, '0').toUpperCase()}`).join('');
  return path.replace(/[^\w./#(),$]/gu, encode);
}

function parameterList(member: ApiMember): string {
  if (!member.descriptor.startsWith('(')) return '';
  const list = writtenParameterTypes(member).join(',');
  return `(${has(member, 'varargs') ? list.replace(/\[\]$/, '...') : list})`;
}
