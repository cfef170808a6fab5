// Tables in Markdown, padded so that they read as well on a terminal.
import { holds, type Limit, type Table } from '../measure/results.js';
import { cellText, threeDigits } from './numbers.js';

export function figuresTable({ title, columns, rows, missing = {} }: Table): string {
  const body = rows.map((row) => [
    row.label,
    ...columns.map((column) => cellText(row, column) || (column in missing ? 'missing' : '')),
  ]);
  const reasons = Object.entries(missing).map(([name, reason]) => `${name} is missing. ${reason}`);
  return [grid([title, ...columns], body, 'right'), ...reasons].join('\n\n');
}

export function limitsTable(limits: readonly Limit[]): string {
  const body = limits.map((limit) => [
    limit.work,
    limit.value === undefined ? '' : `${threeDigits(limit.value)}${limit.of}`,
    `${limit.bound} ${limit.limit}`,
    verdict(holds(limit)),
  ]);
  return grid(['Work', 'Measured', 'Limit', 'Holds'], body, 'left');
}

function verdict(held: boolean | undefined): string {
  if (held === undefined) return 'not measured';
  return held ? 'yes' : '**no**';
}

/** The first column is always aligned to the left. */
function grid(head: readonly string[], body: readonly string[][], align: 'left' | 'right'): string {
  const widths = head.map((_, i) => Math.max(3, ...[head, ...body].map((cells) => cells[i]?.length ?? 0)));
  const right = (i: number) => i > 0 && align === 'right';
  const line = (cells: readonly string[]) =>
    `| ${widths.map((width, i) => (cells[i] ?? '')[right(i) ? 'padStart' : 'padEnd'](width)).join(' | ')} |`;
  const rule = widths.map((width, i) => '-'.repeat(width - 1) + (right(i) ? ':' : '-'));
  return [head, rule, ...body].map(line).join('\n');
}
