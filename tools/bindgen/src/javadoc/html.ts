// Javadoc's text as plain HTML: its inline tags are worked out, and its links are made absolute.
import { packageOf } from '../api/model.js';
import { constantText, type Link, type Place } from '../declarations/docs.js';
import { firstWord, piecesOf, type Tag } from './comment.js';
import { VERBATIM } from './markdown.js';
import { labelOf, resolveReference, type Scope } from './references.js';

export interface Context extends Scope, Place {
  /** Whether the comment is one of `///` lines, whose text is Markdown. */
  readonly markdown: boolean;
  readonly link: Link;
  /** The HTML that stands for `inheritDoc`. */
  inherited(): string;
}

/** Anything else in angle brackets is taken for text, such as a bare `List<String>`. */
const elements = `a abbr b big blockquote br caption center cite code col colgroup dd del dfn div dl dt em font h[1-6] hr i
  img ins kbd li ol p pre s samp script section small span strike strong style sub sup table tbody td tfoot th thead tr tt
  u ul var wbr`;
const notAnElement = new RegExp(`<(?!/?(?:${elements.split(/\s+/).join('|')})(?:[\\s/>]|$)|!--)`, 'gi');

export function toHtml(text: string, context: Context): string {
  const pieces = piecesOf(text.replace(/^ /gm, '')).map((piece) => {
    if (typeof piece !== 'string') return inlineTag(piece, context);
    if (context.markdown) return markdownText(piece, context);
    return piece.replace(notAnElement, '&lt;').replace(/(?<=\w)<(?=[A-Z]>)/g, '&lt;');
  });
  return pieces
    .join('')
    .replace(/(<a\s[^<>]*?\bhref\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s<>]+))/gi, (_, start, ...values) => {
      const href = String(values[0] ?? values[1] ?? values[2]).replace(/\s+/g, '');
      const page = context.link({ type: context.type });
      return `${start}"${URL.canParse(href, page) ? new URL(href, page).href.replaceAll('"', '%22') : ''}"`;
    });
}

function inlineTag({ name, text }: Tag, context: Context): string {
  switch (name) {
    case 'code':
    case 'systemProperty':
      return `<code>${escaped(text)}</code>`;
    case 'literal':
      return escaped(text);
    case 'link':
    case 'linkplain':
      return linkTo(text, context);
    case 'value':
      return constantFor(text, context);
    case 'inheritDoc':
      return context.inherited();
    case 'return':
      return `Returns ${toHtml(text.trim(), context)}.`;
    case 'snippet':
      return snippet(text);
    case 'docRoot':
      return docRoot(context);
    case 'index':
      return escaped(/^\s*"([^"]*)"/.exec(text)?.[1] ?? firstWord(text)[0]);
    default:
      return toHtml(text, context);
  }
}

/** A reference, with the label that may follow it. What has no page online is shown with no link. */
export function linkTo(text: string, context: Context): string {
  const [reference, label] = firstWord(text);
  const shown = label.trim() ? toHtml(label, context) : `<code>${escaped(labelOf(reference))}</code>`;
  const place = resolveReference(reference, context);
  const url = place && context.link(place);
  return url ? `<a href="${escaped(url + (/#(#.*)/.exec(reference)?.[1] ?? ''))}">${shown}</a>` : shown;
}

function constantFor(text: string, context: Context): string {
  // A format may stand before the reference.
  const reference = text
    .trim()
    .split(/\s+/)
    .at(-1)
    ?.replace(/^[%"].*/, '');
  const { member } = (reference ? resolveReference(reference, context) : context) ?? {};
  return `<code>${escaped(member?.value === undefined ? labelOf(reference ?? '') : constantText(member))}</code>`;
}

/** One that is kept in a file of its own has no code here. */
function snippet(text: string): string {
  const code = /:[ \t]*\n(.*)/s.exec(text)?.[1] ?? '';
  return `<pre>${escaped(code.replace(/[ \t]*\/\/ *@(start|end|highlight|replace|link)\b.*/g, ''))}</pre>`;
}

function docRoot({ type, link }: Context): string {
  const page = link({ type });
  if (!page || !URL.canParse(page)) return '.';
  const up = '../'.repeat(packageOf(type.name).split('.').filter(Boolean).length) || './';
  // The JDK's pages have their module in the path, below the root.
  return new URL(up, page).href.replace(/(\/(java|jdk)\.[\w.]+)?\/$/, '');
}

/** Markdown stays as it is, but for `[Type#member]` and `[label][Type#member]` outside code. */
function markdownText(text: string, context: Context): string {
  const verbatim = (part: string) => `<${VERBATIM}>${escaped(part)}</${VERBATIM}>`;
  return text
    .split(/(```.*?```|`[^`]*`|(?:\[[^[\]]+\])?\[(?:\\[[\]]|[^[\]])+\](?![(:[]))/s)
    .map((part) => {
      const [, label = '', written] = /^(?:\[([^[\]]+)\])?\[(.+)\]$/s.exec(part) ?? [];
      const reference = written?.replaceAll('\\', '');
      return reference && resolveReference(reference, context)
        ? linkTo(`${reference} ${label}`, context)
        : verbatim(part);
    })
    .join('');
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (unit) => `&#${unit.charCodeAt(0)};`);
}
