// Figures that are kept, as a line of JSON for each group. The docs are written from tools/bench/figures.jsonl, so
// that one group can be measured again without the others.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Results } from '../measure/results.js';

export interface Run {
  /** In ISO form. Groups that have the same were measured in one run. */
  readonly started: string;
  readonly machine: string;
}

export interface Measured extends Results {
  readonly group: string;
  readonly run: Run;
}

export function readFigures(file: string): Measured[] {
  if (!existsSync(file)) return [];
  const lines = readFileSync(file, 'utf8').split('\n');
  // JSON has null for a ratio that is no number.
  return lines.filter((line) => line.trim()).map((line) => JSON.parse(line, (_, value) => value ?? undefined));
}

export function writeFigures(file: string, figures: readonly Measured[]): void {
  const shorter = (_: string, value: unknown) => (typeof value === 'number' ? Number(value.toPrecision(7)) : value);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, figures.map((measured) => `${JSON.stringify(measured, shorter)}\n`).join(''));
}

/** The newest figures of each of these groups that has any, in the groups' order. */
export function newest(groups: readonly string[], figures: readonly Measured[]): Measured[] {
  const byAge = figures.toSorted((a, b) => a.run.started.localeCompare(b.run.started));
  return groups.flatMap((name) => byAge.findLast(({ group }) => group === name) ?? []);
}
