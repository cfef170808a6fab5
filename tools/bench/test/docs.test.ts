import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { GROUPS } from '../src/groups/index.js';
import { TICK } from '../src/groups/mix.js';
import { atMost, type Table, Way } from '../src/measure/results.js';
import { type Measured, newest, readFigures, writeFigures } from '../src/report/figures.js';
import { chartPanels, headline } from '../src/report/highlights.js';
import { pageSections } from '../src/report/sections.js';

const measured = (group: string, hour: number, nanos: number): Measured => ({
  group,
  run: { started: `2026-01-01T0${hour}:00:00.000Z`, machine: `- Two cores.\n- The load was ${hour}.` },
  tables: [{ title: group, columns: ['bbmc'], rows: [{ label: 'work', unit: 'ns', cells: { bbmc: nanos } }] }],
  limits: [atMost(`${group} work`, nanos, 5, '× Java')],
});
const names = ['a', 'b', 'c'];
const fullRun = names.map((name) => measured(name, 1, 1));

test('the page has a place for the figures of every group', () => {
  const page = readFileSync(new URL('../../../docs/performance.md', import.meta.url), 'utf8');
  const places = [...page.matchAll(/<!-- bench (.+) -->/g)].map(([, name]) => name);
  expect(places).toEqual(expect.arrayContaining(Object.keys(pageSections(Object.keys(GROUPS), []))));
});

test('a group that is measured again changes only its tables and limits, and the page says so', () => {
  const before = pageSections(names, fullRun);
  const after = pageSections(names, newest(names, [...fullRun, measured('b', 2, 7)]));
  expect(before.machine).toContain('All figures are from one run.');
  expect([after.a, after.c]).toEqual([before.a, before.c]);
  expect(after.b).toMatch(/7 ns[\s\S]*from \[another run\]/);
  expect(after.limits).toMatch(/a work \| 1× Java.*\n.*b work \| 7× Java.*missed.*\n.*c work \| 1× Java/);
  expect(after.machine).not.toContain('one run');
  expect(after.machine).toContain('`--only b` are from another run. The load was 2.');
});

test('older figures replace no newer ones, and a group that has none says so', () => {
  const figures = newest(['a', 'd'], [measured('a', 2, 7), ...fullRun]);
  expect(figures).toEqual([measured('a', 2, 7)]);
  expect(pageSections(['a', 'd'], figures).d).toBe('This has not been measured.');
});

test('saved figures come back, and a ratio that is no number counts as not measured', () => {
  const folder = mkdtempSync(join(tmpdir(), 'bbmc-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'figures.jsonl');
  expect(readFigures(file)).toEqual([]);
  writeFigures(file, [...fullRun, { ...measured('d', 1, 1), limits: [atMost('odd', Number.NaN, 5, '')] }]);
  expect(readFigures(file).slice(0, 3)).toEqual(fullRun);
  expect(pageSections([], readFigures(file)).limits).toMatch(/odd +\| not measured/);
});

test('the headline and the chart keep the same script apart from the best', () => {
  const tick = (way: Way, bbmc: number, Nashorn: number): Table => ({
    title: way,
    way,
    columns: ['bbmc', 'Nashorn'],
    rows: [{ label: TICK, unit: 'ns', cells: { bbmc, Nashorn } }],
  });
  const tables = [tick(Way.same, 9, 4), tick(Way.best, 2, 3)];
  expect(headline(tables).replace(/ +/g, ' ').split('\n').slice(2, 4)).toEqual([
    '| A tick with 100 players | same | 9 ns | | | 4 ns | |',
    '| | best | 2 ns | | | 3 ns | |',
  ]);
  expect(headline(tables)).toContain('interpreter on a stock JDK');
  expect(chartPanels(tables).flatMap(({ points }) => points)).toEqual([
    { name: 'bbmc', kind: 'ours', same: 9, best: 2 },
    { name: 'Nashorn', kind: 'other', same: 4, best: 3 },
  ]);
});
