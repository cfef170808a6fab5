import { Name } from '../contestants/contestant.js';
import { bothWays } from '../contestants/on-server.js';
import { Field } from '../measure/field.js';
import { longerWarmUp, race, type Task } from '../measure/race.js';
import { atMost, ratio, valueAt } from '../measure/results.js';
import { COMPILED, inTwoWays, withHelpers } from '../measure/ways.js';
import type { Group } from './group.js';

export const DISMISSED = "event dismissed by its block's type";

const DISMISSALS: Task[] = [
  { label: DISMISSED, workload: 'dismissedBreak', check: () => 1 },
  { label: 'event dismissed by a range', workload: 'dismissedMove', check: () => 1, without: COMPILED },
];

// Each player's x and z cancel out. The rest are a height of 65, a yaw of 10, and 20 each of health and food.
const CROWD: Task = { label: '6 values of each of 1,000 entities', workload: 'readCrowd', check: (n) => n * 115 };

export const getters: Group = async ({ jdk, effort, admit }) => {
  const table = await Field.of(admit(...bothWays(jdk, ['graal', 'graalCompiled', 'nashorn'])), async (field) => {
    await field.askAll('listenForGetters');
    const dismissing = await race('Filters and readers', field, DISMISSALS, longerWarmUp(effort, 2));
    // Until the JVM has compiled this loop, which takes seconds, Nashorn is a hundred times slower at it.
    const reading = await race(dismissing.title, field, [CROWD], longerWarmUp(effort, 10));
    return { ...reading, rows: [...dismissing.rows, ...reading.rows] };
  });
  const multiple = ({ label }: Task) =>
    ratio(valueAt(table, label, withHelpers(Name.bbmc)), valueAt(table, label, Name.java));
  const limits = [
    ...DISMISSALS.map((task) => atMost(`${task.label}, with when`, multiple(task), 2, '× a Java listener')),
    atMost(`${CROWD.label}, with a reader`, multiple(CROWD), 3, '× the loop in Java'),
  ];
  return { tables: inTwoWays(table), limits };
};
