import { Name } from '../contestants/contestant.js';
import { bothWays } from '../contestants/on-server.js';
import { Field } from '../measure/field.js';
import { longerWarmUp, race, type Task } from '../measure/race.js';
import { atMost, ratio, valueAt } from '../measure/results.js';
import { inTwoWays, withHelpers } from '../measure/ways.js';
import type { Group } from './group.js';

export const READ_BLOCKS = 'reading 32,768 blocks';

const TASKS: Task[] = [
  { label: READ_BLOCKS, workload: 'readBlocks', check: (n) => n * 16_384 },
  { label: 'setting 32,768 blocks', workload: 'setBlocks', check: (n) => n },
];

/** Javet is in the mix and not here, where it would need seconds for each sample. */
export const blocks: Group = async ({ jdk, effort, admit }) => {
  const contestants = admit(...bothWays(jdk, ['graal', 'graalCompiled', 'nashorn']));
  const table = await Field.of(contestants, (field) => race('Blocks', field, TASKS, longerWarmUp(effort, 5)));
  const limits = TASKS.map(({ label }) => {
    const multiple = ratio(valueAt(table, label, withHelpers(Name.bbmc)), valueAt(table, label, Name.java));
    return atMost(`${label} in bulk`, multiple, 2, '× the loop in Java');
  });
  return { tables: inTwoWays(table), limits };
};
