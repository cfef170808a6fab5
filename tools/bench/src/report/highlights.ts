// The few rows that the chart and the README show.
import { Name } from '../contestants/contestant.js';
import { READ_BLOCKS } from '../groups/blocks.js';
import { INT_GETTER } from '../groups/calls.js';
import { NOISE } from '../groups/computing.js';
import { BUSY_HANDLER, EMPTY_HANDLER } from '../groups/events.js';
import { DISMISSED } from '../groups/getters.js';
import { TICK } from '../groups/mix.js';
import { type Table, valueAt, Way } from '../measure/results.js';
import type { Panel } from './chart.js';
import { quantity } from './numbers.js';
import { grid } from './tables.js';

const TITLES = {
  [INT_GETTER]: 'Calling an int getter',
  [EMPTY_HANDLER]: 'An event with an empty handler',
  [BUSY_HANDLER]: 'An event whose handler makes 5 calls',
  [DISMISSED]: 'An event that the plugin has no use for',
  [TICK]: 'A tick with 100 players',
  [READ_BLOCKS]: 'Reading 32,768 blocks',
  [NOISE]: 'Computing noise for a chunk',
};

const CHARTED = [BUSY_HANDLER, TICK, READ_BLOCKS, NOISE] as const;
const ENGINES = [Name.bbmc, Name.graal, Name.graalCompiled, Name.nashorn];

const KEY = `_Same_ is one script in every engine. _Best_ is each engine's fastest way, where all may use bbmc's Java helpers. GraalJS
runs as an interpreter on a stock JDK, and "compiled" adds Graal's compiler through JVM options. Each row is from one run.`;

/** Of tables that have the same row, the last is that of the newest JDK. */
function tableWith(tables: readonly Table[], label: string, wanted: Way): Table | undefined {
  return tables.findLast(({ rows, way = Way.same }) => way === wanted && rows.some((row) => row.label === label));
}

export function chartPanels(tables: readonly Table[]): Panel[] {
  return CHARTED.map((label) => {
    const [same, best] = [tableWith(tables, label, Way.same), tableWith(tables, label, Way.best)];
    const points = [...ENGINES, Name.java, Name.node].flatMap((name): Panel['points'] => {
      const nanos = same && valueAt(same, label, name);
      const kind = name === Name.bbmc ? 'ours' : name === Name.java || name === Name.node ? 'baseline' : 'other';
      return nanos === undefined ? [] : [{ name, kind, same: nanos, best: best && valueAt(best, label, name) }];
    });
    return { title: TITLES[label], points };
  });
}

export function headline(tables: readonly Table[]): string {
  const columns = [...ENGINES, Name.javet];
  const body = Object.entries(TITLES).flatMap(([label, title]) =>
    Object.entries(Way).flatMap(([word, way]) => {
      const table = tableWith(tables, label, way);
      if (!table) return [];
      const medians = columns.map((name) => (table.columns.includes(name) ? valueAt(table, label, name) : undefined));
      const cells = medians.map((nanos) => (nanos === undefined ? '' : quantity(nanos, 'ns')));
      return [[way === Way.same ? title : '', word, ...cells]];
    }),
  );
  return `${grid(['Median time', 'Script', ...columns], body, 2)}\n\n${KEY}`;
}
