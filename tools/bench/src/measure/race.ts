import type { Reply } from '../contestants/session.js';
import { type Entrant, type Field, inTurn } from './field.js';
import type { Row, Table } from './results.js';
import { summarise } from './statistics.js';

export interface Effort {
  readonly warmUpMs: number;
  readonly sampleMs: number;
  readonly rounds: number;
  /** Counts processor time in place of the clock's, which steadies figures on a busy machine. */
  readonly cpuTime?: boolean;
}

export const FULL: Effort = { warmUpMs: 200, sampleMs: 20, rounds: 11 };
export const QUICK: Effort = { warmUpMs: 150, sampleMs: 10, rounds: 7 };

/** For work whose loops are entered seldom, which the JVM takes longer to compile. */
export function longerWarmUp(effort: Effort, times: number): Effort {
  return { ...effort, warmUpMs: effort.warmUpMs * times };
}

export interface Task {
  readonly label: string;
  readonly workload: string;
  /** The checksum of that many repetitions. */
  readonly check: (count: number) => number;
  /** The contestants that sit this one out. */
  readonly without?: readonly string[];
  /** Makes samples this many times longer, so that each holds its share of garbage collection. */
  readonly stretch?: number;
  /** The work is not on the thread that times it, so its processor time is not known. */
  readonly clockOnly?: boolean;
}

/** For a group that records more than times. */
export interface Observer {
  warm(entrant: Entrant): Promise<void>;
  sampled(entrant: Entrant, reply: Reply): void;
}

interface Lane {
  readonly entrant: Entrant;
  readonly task: Task;
  count: number;
  readonly samples: number[];
}

/** Keeps every checksum inside an int. */
const MAX_COUNT = 100_000_000;
const WARM_UP_PASSES = 2;

/** Times each task on each contestant. They take turns, so that whatever else the machine does reaches all alike. */
export async function race(
  title: string,
  field: Field,
  tasks: readonly Task[],
  effort: Effort,
  observer?: Observer,
): Promise<Table> {
  const lanes = tasks.flatMap((task) =>
    field.entrants
      .filter(({ name }) => !task.without?.includes(name))
      .map((entrant): Lane => ({ entrant, task, count: 1, samples: [] })),
  );
  // In passes, because one workload can undo what a compiler assumed for another.
  for (let pass = 0; pass < WARM_UP_PASSES; pass++) {
    for (const lane of lanes) await field.attempt(lane.entrant, () => warmUp(lane, effort));
  }
  for (const entrant of field.entrants) await field.attempt(entrant, () => observer?.warm(entrant));
  for (let round = 0; round < effort.rounds; round++) {
    for (const lane of inTurn(lanes, round)) {
      await field.attempt(lane.entrant, async () => lane.samples.push(await sample(lane, effort, observer)));
    }
  }
  const finished = lanes.filter(({ samples }) => samples.length === effort.rounds);
  const rows = tasks.map((task): Row => {
    const own = finished.filter((lane) => lane.task === task);
    const cells = Object.fromEntries(own.map(({ entrant, samples }) => [entrant.name, summarise(samples)]));
    return { label: task.label, unit: 'ns', cells };
  });
  return { title, columns: field.names, rows, missing: field.missing };
}

/** Also finds the count that fills a sample. */
async function warmUp(lane: Lane, effort: Effort): Promise<void> {
  let left = (effort.warmUpMs * 1e6 * (lane.entrant.warmUp ?? 1)) / WARM_UP_PASSES;
  const target = effort.sampleMs * 1e6 * (lane.task.stretch ?? 1);
  // The best, so that one stall at the end cannot leave the samples too short.
  let fastest = Number.POSITIVE_INFINITY;
  for (let settled = false; !settled || left > 0; ) {
    const each = await sample(lane, effort);
    fastest = Math.min(fastest, each);
    left -= lane.entrant.stalls ? Math.min(fastest * lane.count, target) : each * lane.count;
    const fitting = Math.min(Math.ceil(target / fastest), MAX_COUNT);
    settled = fitting <= lane.count * 2;
    lane.count = Math.min(fitting, lane.count * 16);
  }
}

async function sample({ entrant, task, count }: Lane, { cpuTime }: Effort, observer?: Observer): Promise<number> {
  const reply = await entrant.session.ask(task.workload, count);
  const { nanos, cpuNanos = nanos, check } = reply;
  const expected = task.check(count);
  if (check !== expected) throw new Error(`For ${count} of "${task.label}" it gave ${check}, not ${expected}.`);
  observer?.sampled(entrant, reply);
  return (cpuTime && !task.clockOnly ? cpuNanos : nanos) / count;
}
