import { Name } from '../contestants/contestant.js';
import { bbmc } from '../contestants/standalone.js';
import { Field } from '../measure/field.js';
import { race, type Task } from '../measure/race.js';
import { atLeast, ratio, valueAt } from '../measure/results.js';
import { STRINGS } from '../workloads/bulk.js';
import type { Group } from './group.js';

const KINDS = ['list', 'map'];
const check = (count: number) => count * (STRINGS + 14);
const TASKS = KINDS.flatMap((kind): Task[] => [
  { label: `${kind}, in bulk`, workload: `${kind}InBulk`, check, stretch: 2 },
  { label: `${kind}, by element`, workload: `${kind}ByElement`, check, stretch: 2 },
]);

export const collections: Group = async ({ jdk, effort }) => {
  const table = await Field.of([bbmc(jdk)], (field) => race('100,000 strings to JavaScript', field, TASKS, effort));
  const limits = KINDS.map((kind) => {
    const gain = ratio(valueAt(table, `${kind}, by element`, Name.bbmc), valueAt(table, `${kind}, in bulk`, Name.bbmc));
    return atLeast(`${kind} of 100,000 strings in bulk`, gain, 3, '× as fast as by element');
  });
  return { tables: [table], limits };
};
