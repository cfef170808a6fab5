import { Name } from '../contestants/contestant.js';
import { bbmc, engine, npmBridges, plainJava } from '../contestants/standalone.js';
import { Field } from '../measure/field.js';
import { longerWarmUp, race, type Task } from '../measure/race.js';
import { atMost, ratio, valueAt } from '../measure/results.js';
import { STOCK_ENGINES } from '../setup/peers.js';
import type { Group } from './group.js';

const FIVE_CALLS = 'with 5 calls';

// The checksum counts the events that were handled, and those that were cancelled.
const TASKS: Task[] = [
  { label: 'empty', workload: 'emptyCallback', check: (n) => n, stretch: 2 },
  { label: FIVE_CALLS, workload: 'busyCallback', check: (n) => 2 * n, stretch: 2 },
  {
    label: 'with 5 calls, from another thread',
    workload: 'foreignCallback',
    check: (n) => 2 * n,
    stretch: 2,
    clockOnly: true,
    without: [Name.confined],
  },
];

const SLEEPERS: Task = {
  label: '1,000 that each sleep 10 ms',
  workload: 'sleepers',
  check: (rounds) => 1000 * rounds,
  clockOnly: true,
};

export const callbacks: Group = async ({ jdk, effort, admit }) => {
  const engines = STOCK_ENGINES.map((name) => engine(jdk, name));
  const contestants = admit(bbmc(jdk), bbmc(jdk, 'confined'), ...npmBridges(jdk), ...engines, plainJava(jdk));
  const table = await Field.of(contestants, (field) =>
    race('Callbacks that any thread may call', field, TASKS, effort),
  );
  const multiple = ratio(valueAt(table, FIVE_CALLS, Name.bbmc), valueAt(table, FIVE_CALLS, Name.graal));
  const limits = [atMost('callback for any thread, with 5 calls', multiple, 3, '× GraalJS')];
  if (jdk.version < 21) return { tables: [table], limits };
  const virtual = await Field.of(admit(bbmc(jdk), plainJava(jdk)), (field) =>
    race('Callbacks on virtual threads', field, [SLEEPERS], longerWarmUp(effort, 10)),
  );
  const ofJava = ratio(valueAt(virtual, SLEEPERS.label, Name.bbmc), valueAt(virtual, SLEEPERS.label, Name.java));
  return { tables: [table, virtual], limits: [...limits, atMost('virtual threads that sleep', ofJava, 5, '× Java')] };
};
