import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Name } from '../contestants/contestant.js';
import { hosted, serverFolder } from '../contestants/on-server.js';
import { plainNode } from '../contestants/standalone.js';
import { Field } from '../measure/field.js';
import { atMost, type Row, ratio, type Table, valueAt } from '../measure/results.js';
import { timed, timeRows } from '../measure/stopwatch.js';
import { inRepository, shipped } from '../setup/folders.js';
import { runTool } from '../setup/tool.js';
import { smallPlugin } from '../workloads/small-plugin.js';
import type { Group, Plan } from './group.js';

const TIME = 'time';
const NODE = 'Node, with an empty module';
const IMPORT = 'Node, importing @bbmc/bukkit';
const WORKER = 'an empty Worker';
const RELOAD = 'from saving a file to its code running';
/** Nobody saves twice in less, and the host uses the time to start a spare Worker. */
const BETWEEN_SAVES_MS = 700;

/** Either would lengthen every start of Node, and so shrink the ratio. */
const BARE = { NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined };

export const starting: Group = async (plan) => {
  const { rounds } = plan.effort;
  const node = (cwd: string, script: string) => () => timed(() => runTool(process.execPath, [script], cwd, BARE));
  const programs = shipped('dist/programs');
  const tsc = join(dirname(createRequire(inRepository('package.json')).resolve('typescript/package.json')), 'bin/tsc');
  const rows = [
    ...(await timeRows(TIME, rounds * 2, {
      [NODE]: node(programs, 'empty.js'),
      [IMPORT]: node(programs, 'import-bukkit.js'),
    })),
    ...(await reloadRows(plan)),
    ...(await timeRows(TIME, 3, { 'type-checking examples/hello': node(inRepository('examples/hello'), tsc) })),
  ];
  const table: Table = { title: 'Starting', columns: [TIME], rows };
  const multiple = (label: string, base: string) => ratio(valueAt(table, label, TIME), valueAt(table, base, TIME));
  const limits = [
    atMost('importing @bbmc/bukkit', multiple(IMPORT, NODE), 2, "× an empty Node's start"),
    atMost(RELOAD, multiple(RELOAD, WORKER), 4, "× an empty Worker's start"),
  ];
  return { tables: [table], limits };
};

function reloadRows({ jdk, effort }: Plan): Promise<Row[]> {
  const file = 'edited.ts';
  const server = hosted(jdk, { realTicks: true, watch: true, plugins: { [file]: smallPlugin('save0') } });
  return Field.of([server, plainNode()], (field) => {
    let saves = 0;
    return timeRows(TIME, effort.rounds, {
      async [WORKER]() {
        await setTimeout(BETWEEN_SAVES_MS / 7);
        return (await field.session(Name.node).ask('startWorkers')).nanos;
      },
      async [RELOAD]() {
        const mark = `save${++saves}`;
        const save = () => writeFileSync(join(serverFolder(Name.bbmc), file), smallPlugin(mark));
        const nanos = await timed(() => field.session(Name.bbmc).expect(new RegExp(`${mark} is running`), save));
        await setTimeout(BETWEEN_SAVES_MS);
        return nanos;
      },
    });
  });
}
