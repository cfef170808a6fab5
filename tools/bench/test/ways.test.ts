import { expect, test } from 'vitest';
import type { Table } from '../src/measure/results.js';
import { inTwoWays, withHelpers } from '../src/measure/ways.js';

const [helpedA, helpedB] = [withHelpers('A'), withHelpers('B')];
const table: Table = {
  title: 'Ticks',
  columns: ['A', 'B', helpedA, helpedB, 'Java'],
  rows: [
    { label: 'median', unit: 'ns', cells: { A: 9, B: 4, [helpedA]: 2, [helpedB]: 5, Java: 1 } },
    { label: 'longest', unit: 'ns', cells: { A: 10, B: 40, [helpedA]: 20, [helpedB]: 30, Java: 3 } },
  ],
};
const cellsOf = ({ rows }: Table) => rows.map(({ cells }) => cells);

test('the table of the same script has no figure that was made with the helpers', () => {
  const [same] = inTwoWays(table);
  expect(same).toMatchObject({ title: 'Ticks, the same script', columns: ['A', 'B', 'Java'] });
  expect(cellsOf(same)).toEqual([
    { A: 9, B: 4, Java: 1 },
    { A: 10, B: 40, Java: 3 },
  ]);
});

test("an engine's best is its plain script where the helpers slow it down", () => {
  expect(cellsOf(inTwoWays(table)[1])).toEqual([
    { A: 2, B: 4, Java: 1 },
    { A: 10, B: 30, Java: 3 },
  ]);
});

test('where one row decides, a column never mixes two contestants', () => {
  expect(cellsOf(inTwoWays(table, 'median')[1])[1]).toEqual({ A: 20, B: 40, Java: 3 });
});

test('the table of the best says when an engine could not use the helpers', () => {
  const rows = [{ label: 'median', unit: 'ns' as const, cells: { B: 4 } }];
  const [same, best] = inTwoWays({ ...table, rows, missing: { [helpedB]: 'It stopped.' } });
  expect(same.missing).toEqual({});
  expect(best.missing).toEqual({ [helpedB]: 'It stopped.' });
  expect(best.rows[0]?.cells.B).toBe(4);
});
