import { applySplices, insertion, removal, type Splice } from '../../files/splices.js';
import { type Entry, indented, type Lines } from './layout.js';

/**
 * What comes next in a collection: a new entry's text, or the entry at `index` with the edits inside it. Those that are
 * not `moved` come in their old order, and any entry that no step names is removed.
 */
export type Step = string | { readonly index: number; readonly moved?: boolean; readonly edits: readonly Splice[] };

/** The splices that arrange a collection with one entry below another. */
export function arrangeBlock(lines: Lines, entries: readonly Entry[], steps: readonly Step[]): Splice[] {
  const first = entries[0] as Entry;
  const column = lines.column(first.start);
  const below = (index: number) => lines.below((entries[index] as Entry).end, column);
  // In `- a: 1`, the first entry shares its line with what holds it.
  const shares = (index: number) => index === 0 && !lines.isFirstOnLine(first.start);
  const top = (index: number) =>
    shares(index) ? first.start : lines.above((entries[index] as Entry).start, index > 0 ? below(index - 1) : 0);

  const splices: Splice[] = [];
  const left = new Set(entries.keys());
  let last = -1;
  const add = (text: string) => {
    if (last >= 0) splices.push(insertion(below(last), text));
    else if (shares(0)) splices.push(insertion(first.start, `${text.slice(column)}${' '.repeat(column)}`));
    else splices.push(insertion(top(0), text));
  };
  const takeOut = (index: number, from: number, to: number) =>
    splices.push(shares(index) ? removal(first.start, to - 1) : removal(from, to));

  for (const step of steps) {
    if (typeof step === 'string') {
      add(indented(step, column));
      continue;
    }
    const { index, moved, edits } = step;
    left.delete(index);
    if (moved) {
      add(' '.repeat(shares(index) ? column : 0) + cut(lines, top(index), below(index), edits));
      takeOut(index, top(index), below(index));
    } else {
      for (const edit of edits) splices.push(edit);
      last = index;
    }
  }
  for (const index of left) {
    const { start, end } = entries[index] as Entry;
    takeOut(index, lines.start(start), lines.next(end));
  }
  return splices;
}

/** The splices that arrange a collection in `[ ]` or `{ }`, whose opening bracket is at `open`. */
export function arrangeFlow(lines: Lines, open: number, entries: readonly Entry[], steps: readonly Step[]): Splice[] {
  const pastComma = ({ end, comma }: Entry) => (comma === undefined ? end : comma + 1);
  const hasOwnLines = (entry: Entry) => lines.isFirstOnLine(entry.start) && lines.isLastOnLine(pastComma(entry));
  const indentOf = ({ start }: Entry) => lines.text.slice(lines.start(start), start);

  const splices: Splice[] = [];
  const left = new Set(entries.keys());
  const moved = new Set<number>();
  let waiting: string[] = [];
  let last: Entry | undefined;
  for (const step of steps) {
    if (typeof step === 'string') {
      waiting.push(step);
      continue;
    }
    const entry = entries[step.index] as Entry;
    if (step.moved) {
      moved.add(step.index);
      waiting.push(cut(lines, entry.start, entry.end, step.edits));
      continue;
    }
    const gap = hasOwnLines(entry) ? `\n${indentOf(entry)}` : ' ';
    for (const text of waiting) splices.push(insertion(entry.start, `${text},${gap}`));
    for (const edit of step.edits) splices.push(edit);
    left.delete(step.index);
    waiting = [];
    last = entry;
  }

  const trailingComma = entries.at(-1)?.comma !== undefined;
  const asLines = (like: Entry) =>
    `${waiting.map((text) => indentOf(like) + text).join(',\n')}${trailingComma ? ',' : ''}\n`;
  const [first] = entries;
  if (waiting.length > 0 && last && hasOwnLines(last)) {
    if (last.comma === undefined) splices.push(insertion(last.end, ','));
    splices.push(insertion(lines.next(pastComma(last)), asLines(last)));
  } else if (last) {
    for (const text of waiting) splices.push(insertion(last.end, `, ${text}`));
    if (last.comma !== undefined && !trailingComma) {
      const after = last.comma + 1;
      splices.push(removal(last.comma, lines.isLastOnLine(after) ? after : lines.afterSpaces(after)));
    }
  } else if (waiting.length > 0) {
    if (first && hasOwnLines(first)) splices.push(insertion(lines.start(first.start), asLines(first)));
    else splices.push(insertion(first?.start ?? open + 1, waiting.join(', ')));
  }

  for (const index of left) {
    const entry = entries[index] as Entry;
    const end = pastComma(entry);
    // The comment of an entry that lives on elsewhere is not thrown away.
    const keepsComment = moved.has(index) && lines.text[lines.afterSpaces(end)] === '#';
    if (hasOwnLines(entry) && !keepsComment) splices.push(removal(lines.start(entry.start), lines.next(end)));
    else
      splices.push(removal(entry.start, end === entry.end || lines.isLastOnLine(end) ? end : lines.afterSpaces(end)));
  }
  return splices;
}

function cut({ text }: Lines, from: number, to: number, edits: readonly Splice[]): string {
  const inside = edits.map((edit) => ({ ...edit, start: edit.start - from, end: edit.end - from }));
  return applySplices(text.slice(from, to), inside);
}
