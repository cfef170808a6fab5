import { expect, test } from 'vitest';
import { longestPause } from '../src/measure/collector-log.js';
import { atLeast, atMost, holds, ratio } from '../src/measure/results.js';
import { drawChart } from '../src/report/chart.js';
import { withSection } from '../src/report/markers.js';
import { briefCell, quantity } from '../src/report/numbers.js';
import { figuresTable, limitsTable } from '../src/report/tables.js';

test.each([
  [0.3634, 'ns', '0.363 ns'],
  [999.7, 'ns', '1 µs'],
  [12_345_678, 'ns', '12.3 ms'],
  [4e12, 'ns', '4,000 s'],
  [0, 'ns', '0 ns'],
  [-1500, 'bytes', '-1.5 kB'],
  [27_377, 'count', '27,377'],
] as const)('%d in %s reads as %s', (value, unit, text) => {
  expect(quantity(value, unit)).toBe(text);
});

test('a table has medians with their spread, and says why an engine is missing', () => {
  const table = figuresTable({
    title: 'Calls',
    columns: ['bbmc', 'Javet', 'Java'],
    rows: [{ label: 'getter', unit: 'ns', cells: { bbmc: { median: 100, low: 90, high: 120 }, Java: 2 } }],
    missing: { Javet: 'It could not be installed.' },
  });
  expect(table.split('\n')).toEqual([
    '| Calls  |        bbmc |   Javet | Java |',
    '| ------ | ----------: | ------: | ---: |',
    '| getter | 100 ns ±15% | missing | 2 ns |',
    '',
    'Javet is missing. It could not be installed.',
  ]);
});

test('the docs mark a figure whose quartiles are more than half of it apart', () => {
  const cells = { steady: { median: 100, low: 75, high: 125 }, unsteady: { median: 100, low: 75, high: 126 } };
  const texts = ['steady', 'unsteady', 'absent'].map((column) => briefCell({ label: '', unit: 'ns', cells }, column));
  expect(texts).toEqual(['100 ns', '≈100 ns', '']);
});

test('a limit holds up to its bound and no further', () => {
  expect([2, 2.01].map((value) => holds(atMost('', value, 2, '')))).toEqual([true, false]);
  expect([2, 1.99].map((value) => holds(atLeast('', value, 2, '')))).toEqual([true, false]);
});

test('a limit against a missing engine neither holds nor fails', () => {
  const limits = [atMost('getter', 2.345, 2, '× the floor'), atLeast('event', ratio(undefined, 5), 2, '× GraalJS')];
  expect(limitsTable(limits).split('\n').slice(2)).toEqual([
    '| getter | 2.35× the floor | ≤2, **missed** |',
    '| event  | not measured    | ≥2             |',
  ]);
});

test('the chart has the fastest first, and equal ratios equally far apart', () => {
  const points = [500, 5, 50].map((nanos) => ({ name: `a<${nanos}`, same: nanos, kind: 'other' as const }));
  const chart = drawChart([
    { title: 'Calls', points },
    { title: 'Not run', points: [] },
  ]);
  const [a, b, c] = [...chart.slice(chart.indexOf('Calls')).matchAll(/cx="(\d+)"/g)].map(([, x]) => Number(x));
  expect(b - a).toBeGreaterThan(0);
  expect(Math.abs(c - b - (b - a))).toBeLessThanOrEqual(1);
  expect(chart).toContain('a&lt;500');
  expect(chart).not.toContain('Not run');
});

test('new figures replace the old, and nothing around them', () => {
  const page = (a: string) => `Intro\n<!-- bench a -->${a}<!-- /bench -->\nProse\n<!-- bench b -->kept<!-- /bench -->`;
  expect(withSection(page('old'), 'a', '$& new')).toBe(page('\n\n$& new\n\n'));
  expect(withSection(page('old').replaceAll('\n', '\r\n'), 'a', 'x')).not.toMatch(/[^\r]\n/);
  expect(withSection(page('old'), 'c', 'new')).toBeUndefined();
});

test('a section that is not closed cannot swallow the prose after it', () => {
  expect(() => withSection('<!-- bench a -->\nProse\n<!-- bench b --><!-- /bench -->', 'a', '')).toThrow('not closed');
});

test("the JVM's longest pause leaves out its concurrent work", () => {
  const log = [
    '[0.9s][info][gc] GC(0) Pause Young (Normal) (G1 Evacuation Pause) 25M->4M(512M) 2.500ms',
    '[1.2s][info][gc] GC(1) Pause Remark 9M->9M(512M) 11,250ms',
    '[1.3s][info][gc] GC(1) Concurrent Mark Cycle 80.000ms',
  ];
  expect(longestPause(log.join('\r\n'))).toBe(11_250_000);
  expect(longestPause('')).toBe(0);
});
