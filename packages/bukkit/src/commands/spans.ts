// How much of a line each argument takes. Running a command and completing it both cut the line here, and an offer is
// written so that it is cut back into itself. A line has one space between words, as Paper and the client make it.

/**
 * A number is that many words. `text` is a word or a string in quotes. `name` is too, but quotes that were not needed
 * stay in it. `selector` is `text`, or a selector, whose brackets may hold spaces.
 */
export type Span = number | 'rest' | 'text' | 'name' | 'selector';

export interface Cut {
  /** What the argument's parser gets. */
  readonly text: string;
  /** How many characters of the line that took. */
  readonly length: number;
  /** Present if the line may end inside a string in quotes. It is the string so far. */
  readonly open?: string;
}

const closedString = /^(["'])((?:\\.|(?!\1)[^\\])*)\1(?= |$)/s;
const openString = /^(["'])((?:\\.|(?!\1)[^\\])*)\\?$/s;
const bracketOrString = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[[\]]/gs;
/** What Minecraft's client takes for a string without quotes. */
const plain = /^[\w.+-]+$/;

function unescaped([, quote, inside = '']: RegExpExecArray): string {
  return inside.replace(/\\(.)/gs, (both, next) => (next === quote || next === '\\' ? next : both));
}

/** Up to the first space after its brackets have closed. */
function selectorIn(line: string): string {
  let depth = 0;
  for (const { 0: found, index } of line.matchAll(bracketOrString)) {
    if (found === '[') depth++;
    if (found === ']' && --depth === 0) return line.slice(0, index) + line.slice(index).split(' ', 1)[0];
  }
  return line;
}

/** Cuts an argument from the start of `line`. */
export function cut(span: Span, line: string): Cut {
  const asTyped = (text: string) => ({ text, length: text.length });
  if (span === 'rest') return asTyped(line);
  if (typeof span === 'number') return asTyped(line.split(' ', span).join(' '));
  if (span === 'selector' && /^@\w+\[/.test(line)) return asTyped(selectorIn(line));
  const closed = closedString.exec(line);
  if (closed && !(span === 'name' && plain.test(unescaped(closed)))) {
    return { text: unescaped(closed), length: closed[0].length };
  }
  const open = openString.exec(line);
  return { ...cut(1, line), open: open ? unescaped(open) : undefined };
}

/** Whether chat can carry it: the client refuses some characters, and it drops spaces that follow others. */
function canBeTyped(text: string): boolean {
  return !/[\p{Cc}§]|[^\S ]| {2}|^ | $/u.test(text) && text !== '';
}

/**
 * The ways to type a value so that an argument gets just that, the best first. `strict` prefers quotes wherever
 * Minecraft's client would ask for them.
 */
export function spellings(span: Span, value: string, strict: boolean): string[] {
  if (span === 'rest' || typeof span === 'number') {
    return canBeTyped(value) && (span === 'rest' || value.split(' ').length === span) ? [value] : [];
  }
  const inQuotes = ['"', "'"].map((q) => q + value.replaceAll('\\', '\\\\').replaceAll(q, `\\${q}`) + q);
  const isSelector = span === 'selector' && value.startsWith('@');
  const wantsQuotes = strict ? !plain.test(value) : /^["']/.test(value);
  const forms = isSelector ? [value] : wantsQuotes ? inQuotes : [value, ...inQuotes];
  return forms.filter((form) => {
    const { text, length, open } = cut(span, form);
    return canBeTyped(form) && text === value && length === form.length && open === undefined;
  });
}
