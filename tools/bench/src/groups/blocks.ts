import { Name } from '../contestants/contestant.js';
import { bothWays, javaPlugin } from '../contestants/on-server.js';
import { Field } from '../measure/field.js';
import { longerWarmUp, race, type Task } from '../measure/race.js';
import { atMost, ratio, valueAt } from '../measure/results.js';
import { COMPILED, inTwoWays, withHelpers } from '../measure/ways.js';
import type { Group } from './group.js';

export const READ_BLOCKS = 'reading 32,768 blocks';

const TASKS: Task[] = [
  { label: READ_BLOCKS, workload: 'readBlocks', check: (n) => n * 16_384 },
  { label: 'setting 32,768 blocks', workload: 'setBlocks', check: (n) => n, without: COMPILED },
];

/** Here the call itself weighs most. It has no limit of its own, and counts towards that of the busy tick. */
const SMALL: Task = { label: 'reading 512 blocks', workload: 'scan', check: (n) => n * 256, without: COMPILED };

/** Javet is in the mix and not here, where it would need seconds for each sample. */
export const blocks: Group = async ({ jdk, effort, admit }) => {
  const contestants = admit(
    ...bothWays(jdk, ['graal', 'graalCompiled', 'nashorn']),
    javaPlugin(jdk, { helpers: true }),
  );
  const table = await Field.of(contestants, (field) =>
    race('Blocks', field, [...TASKS, SMALL], longerWarmUp(effort, 5)),
  );
  const [same, best] = inTwoWays(table);
  const limits = TASKS.map(({ label }) => {
    const multiple = ratio(valueAt(table, label, withHelpers(Name.bbmc)), valueAt(best, label, Name.java));
    return atMost(`${label} in bulk`, multiple, 2, '× the loop in Java');
  });
  return { tables: [same, best], limits };
};
