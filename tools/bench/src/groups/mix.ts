import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Name } from '../contestants/contestant.js';
import { bothWays, serverFolder } from '../contestants/on-server.js';
import { longestPause } from '../measure/collector-log.js';
import { Field } from '../measure/field.js';
import { type Effort, longerWarmUp, race, type Task } from '../measure/race.js';
import { atLeast, atMost, type Row, ratio, type Table, type Unit, valueAt } from '../measure/results.js';
import { quantile, summarise } from '../measure/statistics.js';
import { inTwoWays, withHelpers } from '../measure/ways.js';
import { ENGINE_NAMES } from '../setup/peers.js';
import type { Group } from './group.js';

export const TICK = 'time per tick';
const SLOW_TICK = '99th percentile';

// 50 moves cancelled, 100 borders crossed, 256 blocks of air, and 5 messages of 34 characters in a format of 24.
const TASK: Task = { label: TICK, workload: 'mix', check: (n) => n * (50 + 100 + 256 + 5 * (34 + 24)), stretch: 10 };
const WITH_V8: readonly string[] = [Name.bbmc, withHelpers(Name.bbmc)];

export const mix: Group = async ({ jdk, effort, admit }) => {
  const server = { jvmOptions: ['-Xlog:gc:file=gc.log'] };
  const contestants = admit(...bothWays(jdk, ENGINE_NAMES, server));
  // Nashorn is still getting faster after several seconds.
  const table = await Field.of(contestants, (field) => play(field, longerWarmUp(effort, 12)));
  const [same, best] = inTwoWays(table, TICK);
  const ours = (label: string) => valueAt(table, label, withHelpers(Name.bbmc));
  const nashorns = (label: string) => valueAt(best, label, Name.nashorn);
  const limits = [
    atLeast('busy tick, with the helpers', ratio(nashorns(TICK), ours(TICK)), 2, "× as fast as Nashorn's best"),
    atMost(`busy tick, ${SLOW_TICK}`, ratio(ours(SLOW_TICK), nashorns(SLOW_TICK)), 1, "× Nashorn's"),
  ];
  return { tables: [same, best], limits };
};

async function play(field: Field, effort: Effort): Promise<Table> {
  const logOf = (name: string) => readFileSync(join(serverFolder(name), 'gc.log'), 'utf8');
  const records = new Map<string, { ticks: number[]; logStart: number }>();
  await field.askAll('listenForMix');
  const table = await race('A busy server', field, [TASK], effort, {
    async warm({ name, session }) {
      records.set(name, { ticks: [], logStart: logOf(name).length });
      if (WITH_V8.includes(name)) await session.ask('watchCollections');
    },
    sampled: ({ name }, { values = [] }) => records.get(name)?.ticks.push(...values),
  });

  const finished = [...records].filter(([name]) => !(name in field.missing));
  const row = (label: string, unit: Unit, cell: (ticks: number[], log: string) => Row['cells'][string]): Row => ({
    label,
    unit,
    cells: Object.fromEntries(
      finished.map(([name, { ticks, logStart }]) => [name, cell(ticks, logOf(name).slice(logStart))]),
    ),
  });
  const v8Pauses: Row = { label: "longest pause of Node's collector", unit: 'ns', cells: {} };
  for (const name of WITH_V8) v8Pauses.cells[name] = (await field.session(name).ask('longestCollection')).check;
  const rows = [
    row(TICK, 'ns', summarise),
    row(SLOW_TICK, 'ns', (ticks) => quantile(ticks, 0.99)),
    row('longest tick', 'ns', (ticks) => quantile(ticks, 1)),
    row("longest pause of Java's collector", 'ns', (_, log) => longestPause(log)),
    v8Pauses,
    row('ticks measured', 'count', (ticks) => ticks.length),
  ];
  return { ...table, rows };
}
