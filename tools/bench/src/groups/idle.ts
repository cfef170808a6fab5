import { Name } from '../contestants/contestant.js';
import { hosted, javaPlugin } from '../contestants/on-server.js';
import type { Session } from '../contestants/session.js';
import { plainNode } from '../contestants/standalone.js';
import { Field } from '../measure/field.js';
import {
  atMost,
  growthLimit,
  type Results,
  type Row,
  ratio,
  type Table,
  type Unit,
  valueAt,
} from '../measure/results.js';
import { summarise } from '../measure/statistics.js';
import { timed } from '../measure/stopwatch.js';
import { smallPlugin } from '../workloads/small-plugin.js';
import type { Group } from './group.js';

const TICK_NANOS = 50e6;
const WINDOW_TICKS = 10;
const WORKERS = 10;
const [HOST, TEN, HUNDRED] = ['bbmc alone', '10 plugins', '100 plugins'];
const PLUGINS = { [HOST]: 0, [TEN]: 10, [HUNDRED]: 100 };
// All of Java's heap is resident from the start, so that its growth cannot pass for a plugin's memory.
const SERVER = { realTicks: true, jvmOptions: ['-Xmx512m'] };

export const idle: Group = ({ jdk, effort, quick }) => {
  const row = (label: string, unit: Unit): Row => ({ label, unit, cells: {} });
  const start = row('start of the server', 'ns');
  const thread = row('server thread, per tick', 'ns');
  const threads = row('all threads, per tick', 'ns');
  const memory = row('memory of each plugin or empty Worker', 'bytes');

  const sizes = Object.entries(PLUGINS).filter(([name]) => !quick || name !== HUNDRED);
  const servers = sizes.map(([name, count]) => {
    const names = Array.from({ length: count }, (_, i) => `idle${i}`);
    const plugins = Object.fromEntries(names.map((plugin) => [`${plugin}.ts`, smallPlugin(plugin)]));
    return hosted(jdk, { ...SERVER, name, plugins });
  });

  async function watch(field: Field): Promise<Results> {
    const ticking = field.entrants.filter(({ name }) => name !== Name.node);
    const hosts = ticking.filter(({ name }) => name in PLUGINS);
    for (const { name, startNanos } of ticking) start.cells[name] = startNanos;
    for (const { name, session } of hosts) await requireRunning(session, PLUGINS[name] as number);
    const node = field.session(Name.node);
    await node.ask('startWorkers');
    const withOneWorker = await read(node, 'residentMemory');
    await node.ask('startWorkers', WORKERS);

    // The servers idle side by side. The first windows let compilers and collectors finish what the start gave them.
    await Promise.all(
      ticking.map(async ({ name, session }) => {
        await session.ask('idle', WINDOW_TICKS * effort.rounds);
        const samples: number[] = [];
        const spent = async () => (name in PLUGINS ? read(session, 'processorNanos') : 0);
        const before = await spent();
        const nanos = await timed(async () => {
          for (let i = 0; i < effort.rounds; i++) {
            samples.push(((await session.ask('idle', WINDOW_TICKS)).cpuNanos as number) / WINDOW_TICKS);
          }
        });
        thread.cells[name] = summarise(samples);
        if (name in PLUGINS) threads.cells[name] = ((await spent()) - before) / (nanos / TICK_NANOS);
      }),
    );

    const held = async (name: string) =>
      (await read(field.session(name), 'residentMemory')) + (await read(field.session(name), 'javaHeap'));
    const alone = await held(HOST);
    for (const [name, count] of sizes.slice(1)) memory.cells[name] = ((await held(name)) - alone) / count;
    memory.cells[Name.node] = ((await read(node, 'residentMemory')) - withOneWorker) / WORKERS;

    const table: Table = { title: 'An idle server', columns: field.names, rows: [start, thread, threads, memory] };
    const at = ({ label }: Row, column: string) => valueAt(table, label, column) as number;
    const added = (of: Row, column: string, base: string) => at(of, column) - at(of, base);
    const limits = [
      atMost('10 idle plugins', (added(thread, TEN, Name.java) / TICK_NANOS) * 100, 0.1, '% of a tick'),
      atMost('memory of an idle plugin', ratio(at(memory, TEN), at(memory, Name.node)), 2, '× an empty Worker'),
    ];
    const growth = [
      growthLimit('10 plugins: time to start', ratio(added(start, HUNDRED, HOST), added(start, TEN, HOST))),
      growthLimit('10 plugins: memory', ratio(10 * at(memory, HUNDRED), at(memory, TEN))),
    ];
    return { tables: [table], limits: quick ? limits : [...limits, ...growth] };
  }
  return Field.of([javaPlugin(jdk, SERVER), ...servers, plainNode()], watch, 1);
};

async function read(session: Session, workload: string): Promise<number> {
  return (await session.ask(workload)).check;
}

/** A plugin that failed to load would cost nothing. */
async function requireRunning(session: Session, count: number): Promise<void> {
  for (let i = 0; i < count; i++) await session.expect(/Hello/, () => session.send(`idle${i}`));
}
