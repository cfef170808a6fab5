// The few rows that the chart and the README show.
import { Name, OTHERS } from '../contestants/contestant.js';
import { READ_BLOCKS } from '../groups/blocks.js';
import { INT_GETTER } from '../groups/calls.js';
import { NOISE } from '../groups/computing.js';
import { BUSY_HANDLER, EMPTY_HANDLER } from '../groups/events.js';
import { TICK } from '../groups/mix.js';
import { type Row, type Table, valueAt, Way } from '../measure/results.js';
import type { Panel } from './chart.js';
import { figuresTable } from './tables.js';

const TITLES = {
  [INT_GETTER]: 'Calling an int getter',
  [EMPTY_HANDLER]: 'An event with an empty handler',
  [BUSY_HANDLER]: 'An event whose handler makes 5 calls',
  [TICK]: 'A tick with 100 players',
  [NOISE]: 'Computing noise for a chunk',
  [READ_BLOCKS]: 'Reading 32,768 blocks',
};

/** Of tables that have the same row, the last is that of the newest JDK. */
function medians(tables: readonly Table[], label: string): [name: string, nanos: number][] {
  const table = tables.findLast(({ rows, way }) => way !== Way.best && rows.some((row) => row.label === label));
  return (table?.columns ?? []).flatMap((name) => {
    const nanos = table && valueAt(table, label, name);
    return nanos === undefined ? [] : [[name, nanos]];
  });
}

export function chartPanels(tables: readonly Table[]): Panel[] {
  const kindOf = (name: string) =>
    name.startsWith(Name.bbmc) ? 'ours' : OTHERS.some((peer) => peer === name) ? 'peer' : 'limit';
  return Object.entries(TITLES).map(([label, title]) => ({
    title,
    points: medians(tables, label).map(([name, nanos]) => ({ name, nanos, kind: kindOf(name) })),
  }));
}

export function headline(tables: readonly Table[]): string {
  const rows = Object.entries(TITLES).map(
    ([label, title]): Row => ({ label: title, unit: 'ns', cells: Object.fromEntries(medians(tables, label)) }),
  );
  return figuresTable({ title: 'Median time', columns: [Name.bbmc, Name.graal, Name.nashorn, Name.javet], rows });
}
