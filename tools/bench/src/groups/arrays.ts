import { Name } from '../contestants/contestant.js';
import { bbmc, npmBridges, plainJava, plainNode } from '../contestants/standalone.js';
import { Field } from '../measure/field.js';
import { race, type Task } from '../measure/race.js';
import { atMost, ratio, valueAt } from '../measure/results.js';
import type { Group } from './group.js';

const each = { check: (count: number) => 2 * count, stretch: 3 };

// The plain copy is made by the runtime that receives the array, in its own new memory.
// node-java takes no typed array.
const DIRECTIONS: (Task & { plain: string })[] = [
  { label: 'to JavaScript', workload: 'arrayFromJava', ...each, plain: Name.node, without: [Name.java] },
  { label: 'to Java', workload: 'arrayToJava', ...each, plain: Name.java, without: [Name.node, Name.nodeJava] },
];

export const arrays: Group = async ({ jdk, effort, admit }) => {
  const contestants = admit(bbmc(jdk), ...npmBridges(jdk), plainNode(), plainJava(jdk));
  const table = await Field.of(contestants, (field) => race('A byte array of 1 MB', field, DIRECTIONS, effort));
  const limits = DIRECTIONS.map(({ label, plain }) => {
    const multiple = ratio(valueAt(table, label, Name.bbmc), valueAt(table, label, plain));
    return atMost(`1 MB array ${label}`, multiple, 2, '× a plain copy');
  });
  return { tables: [table], limits };
};
