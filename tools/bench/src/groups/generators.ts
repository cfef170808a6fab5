import { pathToFileURL } from 'node:url';
import { Name } from '../contestants/contestant.js';
import { hosted, javaPlugin } from '../contestants/on-server.js';
import { Field } from '../measure/field.js';
import { longerWarmUp, race, type Task } from '../measure/race.js';
import { atLeast, atMost, type Row, ratio, type Table, valueAt } from '../measure/results.js';
import { summarise } from '../measure/statistics.js';
import { shipped } from '../setup/folders.js';
import { CHUNKS, checksumOf } from '../workloads/terrain.js';
import type { Group } from './group.js';

const IN_PLUGIN = 'bbmc, in the plugin';
const [ONE, TWO] = ['a chunk, on 1 thread', 'a chunk, on 2 threads'];
const BURSTS = [
  { label: 'one event, while 4 threads generate', events: 1 },
  { label: '100 events in a row, while 4 threads generate', events: 100 },
];

const plugin = (imports: string, generator: string) => ({
  'terrain.js': `import { definePlugin, PlayerJoinEvent } from '@bbmc/bukkit'; ${imports}
    export default definePlugin((plugin) => {
      plugin.on(PlayerJoinEvent, (event) => event.setJoinMessage('heard'));
      plugin.worldGenerator(${generator});
    });`,
});

export const generators: Group = ({ jdk, effort }) => {
  const file = shipped('dist/programs/terrain.js');
  const asModule = plugin('', `new URL(${JSON.stringify(pathToFileURL(file))})`);
  const asClass = plugin(`import { Hills } from ${JSON.stringify(file)};`, '() => new Hills()');
  const contestants = [
    hosted(jdk, { plugins: asModule }),
    hosted(jdk, { name: IN_PLUGIN, plugins: asClass }),
    javaPlugin(jdk),
  ];
  const sums = Array.from({ length: CHUNKS }, (_, x) => checksumOf(x));
  const check = (count: number) => sums.reduce((all, sum, x) => all + sum * Math.ceil((count - x) / CHUNKS), 0);
  const task = (label: string, workload: string): Task => ({ label, workload, check, stretch: 5, clockOnly: true });

  return Field.of(contestants, async (field) => {
    const tasks = [task(ONE, 'chunksOnOneThread'), task(TWO, 'chunksOnTwoThreads')];
    const speeds = await race('Generating a world', field, tasks, longerWarmUp(effort, 10));
    const waits: Row[] = [];
    for (const { label, events } of BURSTS) {
      const row: Row = { label, unit: 'ns', cells: {} };
      for (const name of [Name.bbmc, IN_PLUGIN]) {
        const reply = await field.session(name).ask('eventsAmongChunks', events);
        if (reply.check !== events) throw new Error(`${name} heard ${reply.check} of ${events} events.`);
        row.cells[name] = summarise(reply.values as number[]);
      }
      waits.push(row);
    }
    const table: Table = { ...speeds, rows: [...speeds.rows, ...waits] };
    const at = (label: string, column: string = Name.bbmc) => valueAt(table, label, column);
    const limits = [
      atLeast('a generator module on 2 threads', ratio(at(ONE), at(TWO)), 1.6, '× as fast as on one'),
      atMost('a generator module on 2 threads, against Java', ratio(at(TWO), at(TWO, Name.java)), 2, '× Java'),
      // The events' own time is in the figure too.
      ...BURSTS.map(({ label }) =>
        atMost(`${label} in the plugin`, ratio(at(label, IN_PLUGIN), at(ONE, IN_PLUGIN)), 1.5, '× a chunk'),
      ),
    ];
    return { tables: [table], limits };
  });
};
