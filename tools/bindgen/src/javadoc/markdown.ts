// HTML as the Markdown that editors show.
import { type Element, isTag, isText, type ChildNode as Node } from 'domhandler';
import { DomUtils, parseDocument } from 'htmlparser2';

/** An element whose text is Markdown already. */
export const VERBATIM = 'bbmc-markdown';

/** The word joiner has no width. It parts what would be syntax to TypeScript, where a backslash would show. */
const JOINER = '\u2060';

const blockNames = /^(blockquote|br|center|d[dlt]|div|h[1-6r]|li|[ou]l|p|pre|section|table)$/;
const marks: Record<string, string> = { b: '**', strong: '**', i: '*', em: '*', cite: '*', dfn: '*', var: '*' };

/** Lines that can neither end a comment nor start a tag in it. */
export function markdownLines(html: string): string[] {
  const text = blocks(parseDocument(html).children)
    .join('\n\n')
    .replace(/[\r\u0085\u2028\u2029]/g, ' ')
    .replace(/[^\P{Cc}\n\t]|[\p{Cs}\u202a-\u202e\u2066-\u2069]/gu, '')
    .replace(/(?<=\*)\/|(?<![\w`/])@/g, `${JOINER}$&`);
  return text === '' ? [] : text.split('\n');
}

function blocks(nodes: readonly Node[]): string[] {
  const done: string[] = [];
  let line = '';
  const endLine = () => {
    done.push(line.trim());
    line = '';
  };
  for (const node of nodes) {
    if (isTag(node) && hasBlock(node)) {
      endLine();
      done.push(...block(node));
    } else {
      const text = inline(node);
      if (isText(node) && line.trim() === '')
        line = text.trimStart().replace(/^(?:[#>+=~-]|\d+(?=[.)] ))/, withoutMeaning);
      else line = joined(line, line.endsWith(' ') && isText(node) ? text.trimStart() : text);
    }
  }
  endLine();
  return done.filter(Boolean);
}

const withoutMeaning = (start: string) => (/\d/.test(start) ? `${start}\\` : `\\${start}`);

function hasBlock(node: Node): boolean {
  return isTag(node) && (blockNames.test(node.name) || node.children.some(hasBlock));
}

function block(element: Element): string[] {
  const { name, children } = element;
  if (name === 'pre') return [fenced(DomUtils.textContent(element))];
  if (name === 'table') return table(element);
  if (name === 'ul' || name === 'ol' || name === 'li')
    return [list(name === 'li' ? [element] : children, name === 'ol')];
  if (/^(h\d|dt)$/.test(name)) return [wrapped(oneLine(children).replaceAll('**', ''), '**', '**')];
  return blocks(children);
}

function list(nodes: readonly Node[], numbered: boolean): string {
  let count = 0;
  const items = nodes.flatMap((node) => {
    const isItem = isTag(node) && node.name === 'li';
    const text = blocks(isItem ? node.children : [node]).join('\n\n');
    if (text === '') return [];
    const bullet = numbered ? `${isItem ? ++count : count}. ` : '- ';
    const indent = ' '.repeat(bullet.length);
    return (isItem ? bullet : indent) + text.replace(/\n(?=.)/g, `\n${indent}`);
  });
  return items.join('\n').trimStart();
}

function table(element: Element): string[] {
  const within = (parent: Element, names: RegExp): Element[] =>
    parent.children.filter(isTag).flatMap((child) => (names.test(child.name) ? child : within(child, names)));
  const rows = within(element, /^tr$/).map((row) =>
    within(row, /^t[dh]$/).map((cell) => oneLine(cell.children).replaceAll('|', '\\|')),
  );
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width === 0) return blocks(element.children);
  const [head = [], ...body] = rows;
  const lines = [Array.from({ length: width }, (_, at) => head[at] ?? ''), Array(width).fill('---'), ...body];
  const captions = within(element, /^caption$/).flatMap((caption) => blocks(caption.children));
  return [...captions, lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')];
}

function oneLine(nodes: readonly Node[]): string {
  return blocks(nodes)
    .join(' ')
    .replace(/```+java\n/g, '`')
    .replace(/\n```+/g, '`')
    .replace(/\s+/g, ' ');
}

function fenced(code: string): string {
  const lines = code.trimEnd().split('\n');
  const shown = lines.slice(lines.findIndex((line) => line.trim() !== ''));
  const margin = shown.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  if (margin === Infinity) return '';
  const fence = backticksFor(code, 3);
  return [`${fence}java`, ...shown.map((line) => line.slice(margin)), fence].join('\n');
}

function inline(node: Node): string {
  if (isText(node)) return plainText(node.data.replace(/\s+/g, ' '));
  if (!isTag(node) || node.name === 'script' || node.name === 'style') return '';
  const { name, attribs, children } = node;
  if (name === VERBATIM) return DomUtils.textContent(node);
  if (name === 'img') return plainText(attribs.alt?.replace(/\s+/g, ' ') ?? '');
  if (/^(code|tt|kbd|samp)$/.test(name) && !DomUtils.existsOne((each) => each.name === 'a', children)) {
    const code = DomUtils.textContent(node).replace(/\s+/g, ' ');
    const [ticks, space] = [backticksFor(code, 1), code.includes('`') ? ' ' : ''];
    return wrapped(code, ticks + space, space + ticks);
  }
  const text = children.map(inline).reduce(joined, '');
  if (name === 'a' && /^https?:\/\//.test(attribs.href ?? ''))
    return wrapped(text, '[', `](${destination(attribs.href ?? '')})`);
  if (name === 'sup') return `^${text}`;
  const mark = Object.hasOwn(marks, name) ? marks[name] : undefined;
  return mark ? wrapped(text, mark, mark) : text;
}

/** Escapes what Markdown would read as its own. A bare address stays whole, since editors make a link of it. */
function plainText(text: string): string {
  return text.replace(/https?:\/\/[\w./#?=&%:+~-]+|[\\`*[\]<~]|(?<![a-z0-9])_|_(?![a-z0-9])|&(?=#?\w+;)/gi, (found) =>
    found.length > 1 ? found : `\\${found}`,
  );
}

/** Backticks that touch would count as one run. */
function joined(before: string, after: string): string {
  return before.endsWith('`') && after.startsWith('`') ? before + JOINER + after : before + after;
}

/** Markdown wants its marks right against the text. */
function wrapped(text: string, before: string, after: string): string {
  const core = text.trim();
  if (core === '') return text;
  return `${text.startsWith(core) ? '' : ' '}${before}${core}${after}${text.endsWith(core) ? '' : ' '}`;
}

function backticksFor(code: string, least: number): string {
  return '`'.repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

/** An address that cannot end its link early. One pair of parentheses, as in a method's anchor, is safe. */
function destination(url: string): string {
  const unsafe = /^[^()]*(\([^()]*\))?[^()]*$/.test(url) ? /[ <>\\*@`|]/g : /[ <>\\*@`|()]/g;
  return url.replace(unsafe, (unit) => `%${unit.charCodeAt(0).toString(16).toUpperCase()}`);
}
