// Each piece of work at its usual size and at 10 times that. The group `idle` has the number of plugins.
import type { Contestant } from '../contestants/contestant.js';
import { hosted } from '../contestants/on-server.js';
import { bbmc } from '../contestants/standalone.js';
import { Field } from '../measure/field.js';
import { race, type Task } from '../measure/race.js';
import { growthLimit, type Row, ratio, type Table, valueAt } from '../measure/results.js';
import { summarise } from '../measure/statistics.js';
import { LIST_LENGTHS } from '../workloads/bulk.js';
import type { Group, Plan } from './group.js';

const [USUAL, TENFOLD] = ['usual', '10 times'];
const SIZES = { [USUAL]: 1, [TENFOLD]: 10 };
/** A sample of the longest list takes over a second. */
const ROUNDS = 7;
const HANDLERS = 10;
const LIVE_OBJECTS = 100_000;

export const growth: Group = async (plan) => {
  const rows = [await handlers(plan)];
  for (const length of LIST_LENGTHS) rows.push(await listLength(plan, length));
  rows.push(...(await liveObjects(plan)));
  const table: Table = { title: 'Growth', columns: [USUAL, TENFOLD], rows };
  const limits = rows.map(({ label }) =>
    growthLimit(label, ratio(valueAt(table, label, TENFOLD), valueAt(table, label, USUAL))),
  );
  return { tables: [table], limits };
};

function forEachSize(make: (name: string) => Contestant): Contestant[] {
  return Object.keys(SIZES).map((name) => ({ ...make(name), name }));
}

/** Races the two sizes, each with a task of its own, into one row. */
async function raceSizes(field: Field, { effort }: Plan, label: string, task: (size: number) => Omit<Task, 'label'>) {
  const tasks = Object.entries(SIZES).map(([name, size]) => ({
    ...task(size),
    label: name,
    without: field.names.filter((other) => other !== name),
  }));
  const { rows } = await race(label, field, tasks, { ...effort, rounds: Math.min(effort.rounds, ROUNDS) });
  return { label, unit: 'ns', cells: Object.assign({}, ...rows.map(({ cells }) => cells)) } satisfies Row;
}

function handlers(plan: Plan): Promise<Row> {
  const servers = forEachSize((name) => hosted(plan.jdk, { name }));
  return Field.of(servers, async (field) => {
    for (const [name, size] of Object.entries(SIZES)) await field.session(name).ask('listen', HANDLERS * size);
    return raceSizes(field, plan, '10 handlers: time of an event', (size) => ({
      workload: 'busyEvent',
      check: (count) => count * (HANDLERS * size + 1),
      stretch: 2,
    }));
  });
}

function listLength(plan: Plan, length: number): Promise<Row> {
  return Field.of(
    forEachSize(() => bbmc(plan.jdk)),
    (field) =>
      raceSizes(field, plan, `${length.toLocaleString('en')} strings in a list: time in bulk`, (size) => ({
        workload: `listOf${length * size}`,
        check: (count) => count * (length * size + 14),
        stretch: 4,
      })),
  );
}

function liveObjects({ jdk, effort }: Plan): Promise<Row[]> {
  const time: Row = { label: '100,000 live objects: time to get them', unit: 'ns', cells: {} };
  const memory: Row = { label: '100,000 live objects: memory in both heaps', unit: 'bytes', cells: {} };
  return Field.of(
    forEachSize(() => bbmc(jdk)),
    async (field) => {
      for (const [name, size] of Object.entries(SIZES)) {
        const session = field.session(name);
        const count = LIVE_OBJECTS * size;
        const empty = (await session.ask('heaps')).check;
        const times: number[] = [];
        // The first round is the warm-up, and the one in which the bridge's tables grow.
        for (let round = 0; round < 4; round++) {
          const { nanos, cpuNanos = nanos, check } = await session.ask('hold', count);
          if (check !== count) throw new Error(`${check} objects are held, not ${count}.`);
          if (round === 0) memory.cells[name] = (await session.ask('heaps')).check - empty;
          else times.push(effort.cpuTime ? cpuNanos : nanos);
          await session.ask('drop');
          await session.ask('heaps');
        }
        time.cells[name] = summarise(times);
      }
      return [time, memory];
    },
  );
}
