import type { CST, YAMLMap, YAMLSeq } from 'yaml';

/** Where an item of a list, or a key with its value, stands in the text, without the comments around it. */
export interface Entry {
  readonly start: number;
  readonly end: number;
  /** The end of the dash or colon, and of any anchor or tag after it. */
  readonly beforeValue: number | undefined;
  /** The tag of its value. */
  readonly tag: CST.SourceToken | undefined;
  /** In `[ ]` or `{ }`, the place of the comma that follows it. */
  comma?: number;
}

const isContent = ({ type }: CST.Token) => !['space', 'newline', 'comment', 'comma'].includes(type);
const endOfSource = ({ offset, source }: { offset: number; source: string }) => offset + source.length;

/** One for each of the collection's items. */
export function entriesOf({ srcToken }: YAMLMap | YAMLSeq): Entry[] {
  const entries: Entry[] = [];
  for (const item of (srcToken as CST.FlowCollection).items) {
    const comma = item.start.find(({ type }) => type === 'comma');
    const previous = entries.at(-1);
    if (comma && previous) previous.comma = comma.offset;
    const tokens = contentOf(item);
    const [first] = tokens;
    if (!first) continue;
    const lead = (item.sep ?? item.start).filter(isContent);
    const indicator = lead.findIndex(({ type }) => type === 'map-value-ind' || type === 'seq-item-ind');
    entries.push({
      start: first.offset,
      end: endOf(tokens.at(-1) as CST.Token),
      beforeValue: indicator < 0 && item.sep ? undefined : endOfSource(lead.at(-1) ?? { ...first, source: '' }),
      tag: lead.find(({ type }) => type === 'tag'),
    });
  }
  return entries;
}

function contentOf({ start, key, sep = [], value }: CST.CollectionItem): CST.Token[] {
  return [...start, key, ...sep, value].filter((token): token is CST.Token => !!token && isContent(token));
}

/** Where the token's last character is, which is never a line's end. */
export function endOf(token: CST.Token): number {
  switch (token.type) {
    case 'block-map':
    case 'block-seq':
      return endOf(contentOf(token.items.findLast((item) => contentOf(item).length > 0) as never).at(-1) as CST.Token);
    case 'flow-collection':
      return endOfSource(token.end[0] as CST.SourceToken);
    case 'block-scalar': {
      if (token.source === '') return endOf(token.props[0] as CST.Token);
      return endOf(token.props.at(-1) as CST.Token) + token.source.replace(/\n$/, '').length;
    }
    default:
      return endOfSource(token as CST.SourceToken);
  }
}

/** Answers questions about the lines of a text that ends with a line's end. */
export class Lines {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  start(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** The start of the next line. */
  next(offset: number): number {
    return this.text.indexOf('\n', offset) + 1;
  }

  column(offset: number): number {
    return offset - this.start(offset);
  }

  /** The start of the spaces that lead up to the offset. */
  beforeSpaces(offset: number): number {
    let start = offset;
    while (this.text[start - 1] === ' ' || this.text[start - 1] === '\t') start--;
    return start;
  }

  afterSpaces(offset: number): number {
    let end = offset;
    while (this.text[end] === ' ' || this.text[end] === '\t') end++;
    return end;
  }

  isFirstOnLine(offset: number): boolean {
    return (this.text[this.beforeSpaces(offset) - 1] ?? '\n') === '\n';
  }

  /** Whether at most a comment follows. */
  isLastOnLine(offset: number): boolean {
    return '#\n'.includes(this.text[this.afterSpaces(offset)] ?? '\n');
  }

  /** The start of the line after the offset's, and after the comments below it that are indented past `column`. */
  below(offset: number, column: number): number {
    let line = this.next(offset);
    while (this.text[this.afterSpaces(line)] === '#' && this.afterSpaces(line) - line > column) line = this.next(line);
    return line;
  }

  /** The start of the offset's line, or of the comments straight above it in its column, as far up as `limit`. */
  above(offset: number, limit: number): number {
    const comment = `${' '.repeat(this.column(offset))}#`;
    let line = this.start(offset);
    while (line > limit && this.text.startsWith(comment, this.start(line - 1))) line = this.start(line - 1);
    return line;
  }
}

export function indented(lines: string, column: number): string {
  return lines.replace(/(?<=^|\n)(?=[^\n])/g, ' '.repeat(column));
}
