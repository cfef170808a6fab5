import { type ApiElement, type ApiMember, type ApiType, has, packageOf } from '../api/model.js';
import { writtenParameterTypes } from '../java-types/written.js';
import { commentText } from './identifiers.js';

export interface DocOptions {
  /** The root of the online Javadoc that has a type, ending in a slash. */
  javadocUrl?: ((type: ApiType) => string | undefined) | undefined;
  /** The prose for a type or a member, as lines of Markdown with JSDoc tags. */
  prose?: ((type: ApiType, member?: ApiMember) => string[] | undefined) | undefined;
}

/** The comment on a type, or on one of its members. */
export function docComment(options: DocOptions, type: ApiType, member?: ApiMember, notes: string[] = []): string[] {
  const element: ApiElement = member ?? type;
  const prose = (options.prose?.(type, member) ?? []).map((line) => line.replaceAll('*/', '*\\/'));
  const only = element.only ?? type.only;
  const since = element.since ?? type.since;
  const root = has(type, 'public') || has(type, 'protected') ? options.javadocUrl?.({ ...type, since }) : undefined;
  const tagsStart = prose.findIndex((line) => line.startsWith('@'));
  const [text, tags] = tagsStart < 0 ? [prose, []] : [prose.slice(0, tagsStart), prose.slice(tagsStart)];
  const lines = [
    ...text,
    ...notes,
    !member && `\`${commentText(type.name)}\``,
    member?.value !== undefined &&
      `${member.descriptor.startsWith('(') ? 'Default' : 'Value'}: \`${constantText(member)}\``,
    only && `${commentText(only)} only.`,
    element.removed && `Removed in ${commentText(element.removed)}.`,
    ...tags,
    since && `@since ${commentText(since)}`,
    element.experimental && '@experimental',
    element.deprecated &&
      !tags.some((tag) => tag.startsWith('@deprecated')) &&
      `@deprecated${element.forRemoval ? ' For removal.' : ''}`,
    root && `@see ${linkTo(root, type, member)}`,
  ].filter((line) => typeof line === 'string');
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}

function constantText({ value = '', descriptor }: ApiMember): string {
  if (descriptor === 'Z') return String(value !== '0');
  const text = descriptor === 'C' ? String.fromCharCode(Number(value)) : value;
  const shown = commentText(text.length > 200 ? `${text.slice(0, 200)}...` : text);
  return descriptor === 'C' || descriptor.endsWith('/String;') ? `"${shown}"` : shown;
}

function linkTo(root: string, type: ApiType, member?: ApiMember): string {
  const folder = packageOf(type.name).replaceAll('.', '/');
  const page = `${folder && `${folder}/`}${type.name.slice(type.name.lastIndexOf('.') + 1).replaceAll('$', '.')}.html`;
  const path = member ? `${page}#${member.name}${parameterList(member)}` : page;
  const encode = (unit: string) =>
    [...Buffer.from(unit)].map((byte) => `%${byte.toString(16).padStart(2, '0').toUpperCase()}`).join('');
  return commentText(root) + path.replace(/[^\w./#(),$]/gu, encode);
}

function parameterList(member: ApiMember): string {
  if (!member.descriptor.startsWith('(')) return '';
  const list = writtenParameterTypes(member).join(',');
  return `(${has(member, 'varargs') ? list.replace(/\[\]$/, '...') : list})`;
}
