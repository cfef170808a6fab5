import type { Row, Unit } from '../measure/results.js';
import { spread } from '../measure/statistics.js';

const SCALES: Record<Exclude<Unit, 'count'>, string[]> = {
  ns: ['ns', 'µs', 'ms', 's'],
  bytes: ['B', 'kB', 'MB', 'GB'],
};

export function threeDigits(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

export function quantity(value: number, unit: Unit): string {
  if (unit === 'count') return value.toLocaleString('en-US');
  const names = SCALES[unit];
  // Rounded first, so that 999.7 ns is 1 µs.
  const rounded = Number(value.toPrecision(3));
  const step = Math.max(
    names.findLastIndex((_, i) => Math.abs(rounded) >= 1000 ** i),
    0,
  );
  return `${threeDigits(rounded / 1000 ** step)} ${names[step]}`;
}

/** Beyond this spread, a figure is only roughly known. */
const UNSTEADY = 0.25;

/** For the docs, where a mark on the few unsteady figures says more than the spread of each. */
export function briefCell({ cells, unit }: Row, column: string): string {
  const cell = cells[column];
  if (typeof cell !== 'object') return cell === undefined ? '' : quantity(cell, unit);
  return `${spread(cell) > UNSTEADY ? '≈' : ''}${quantity(cell.median, unit)}`;
}

export function cellText({ cells, unit }: Row, column: string): string {
  const cell = cells[column];
  if (cell === undefined) return '';
  if (typeof cell === 'number') return quantity(cell, unit);
  return `${quantity(cell.median, unit)} ±${Math.round(spread(cell) * 100)}%`;
}
