import type { Figure } from './statistics.js';

/** `ns` is any time, held in nanoseconds. */
export type Unit = 'ns' | 'bytes' | 'count';

export interface Row {
  readonly label: string;
  readonly unit: Unit;
  /** By column. A plain number was measured once. */
  readonly cells: Record<string, Figure | number | undefined>;
}

/** How the scripts of a table were written. */
export const Way = { same: 'the same script', best: "each engine's best" } as const;
export type Way = (typeof Way)[keyof typeof Way];

export interface Table {
  readonly title: string;
  /** Without it, all ran the same script, and no helper applies to the work. */
  readonly way?: Way;
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
  /** Why another engine has no figures, by its name. */
  readonly missing?: Readonly<Record<string, string>>;
}

export interface Limit {
  readonly work: string;
  /** Undefined when something that it needs is missing. */
  readonly value: number | undefined;
  readonly bound: 'at most' | 'at least';
  readonly limit: number;
  /** What follows the number, as in `× the floor`. */
  readonly of: string;
}

export interface Results {
  readonly tables: Table[];
  readonly limits: Limit[];
}

export function valueAt(table: Table, label: string, column: string): number | undefined {
  const cell = table.rows.find((row) => row.label === label)?.cells[column];
  return typeof cell === 'object' ? cell.median : cell;
}

export function ratio(a: number | undefined, b: number | undefined): number | undefined {
  return a === undefined || b === undefined ? undefined : a / b;
}

export function atMost(work: string, value: number | undefined, limit: number, of: string): Limit {
  return { work, value, bound: 'at most', limit, of };
}

export function atLeast(work: string, value: number | undefined, limit: number, of: string): Limit {
  return { work, value, bound: 'at least', limit, of };
}

/** Work that grows in step takes 10 times as much. The rest of the limit is for noise and for the processor's caches. */
export function growthLimit(work: string, multiple: number | undefined): Limit {
  return atMost(`10 times ${work}`, multiple, 12.5, '× as much');
}

export function holds({ value, bound, limit }: Limit): boolean | undefined {
  if (value === undefined) return undefined;
  return bound === 'at most' ? value <= limit : value >= limit;
}
