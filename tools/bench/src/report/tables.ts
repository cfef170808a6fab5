// Tables in Markdown, padded so that they read as well on a terminal.
import { holds, type Limit, type Table } from '../measure/results.js';
import { cellText, threeDigits } from './numbers.js';

export function figuresTable({ title, columns, rows, missing = {} }: Table, textOf = cellText): string {
  const body = rows.map((row) => [
    row.label,
    ...columns.map((column) => textOf(row, column) || (column in missing ? 'missing' : '')),
  ]);
  const reasons = Object.entries(missing).map(([name, reason]) => `${name} is missing. ${reason}`);
  return [grid([title, ...columns], body, 1), ...reasons].join('\n\n');
}

export function limitsTable(limits: readonly Limit[]): string {
  const body = limits.map((limit) => [
    limit.work,
    limit.value === undefined ? 'not measured' : `${threeDigits(limit.value)}${limit.of}`,
    `${limit.bound === 'at most' ? '≤' : '≥'}${limit.limit}${holds(limit) === false ? ', **missed**' : ''}`,
  ]);
  return grid(['Work', 'Measured', 'Limit'], body, 3);
}

/** That many columns are aligned to the left, and the rest to the right. */
export function grid(head: readonly string[], body: readonly string[][], left: number): string {
  const widths = head.map((_, i) => Math.max(3, ...[head, ...body].map((cells) => cells[i]?.length ?? 0)));
  const right = (i: number) => i >= left;
  const line = (cells: readonly string[]) =>
    `| ${widths.map((width, i) => (cells[i] ?? '')[right(i) ? 'padStart' : 'padEnd'](width)).join(' | ')} |`;
  const rule = widths.map((width, i) => '-'.repeat(width - 1) + (right(i) ? ':' : '-'));
  return [head, rule, ...body].map(line).join('\n');
}
