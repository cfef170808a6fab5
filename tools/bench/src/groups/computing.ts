import { Name } from '../contestants/contestant.js';
import { enginePlugin, hosted } from '../contestants/on-server.js';
import { plainNode } from '../contestants/standalone.js';
import { Field } from '../measure/field.js';
import { race, type Task } from '../measure/race.js';
import { atMost, ratio, valueAt } from '../measure/results.js';
import { ENGINE_NAMES } from '../setup/peers.js';
import { computing as reference } from '../workloads/computing.js';
import type { Group } from './group.js';

export const NOISE = 'noise for a chunk';
export const JSON_TRIP = 'JSON, there and back';

export const computing: Group = async ({ jdk, effort, admit }) => {
  const task = (label: string, workload: keyof typeof reference): Task => {
    const each = reference[workload](1);
    return { label, workload, check: (count) => count * each, stretch: 2 };
  };
  const tasks = [task(NOISE, 'noise'), task(JSON_TRIP, 'json')];
  const contestants = admit(hosted(jdk), ...ENGINE_NAMES.map((name) => enginePlugin(jdk, name)), plainNode());
  const table = await Field.of(contestants, (field) => race('Computing on the server thread', field, tasks, effort));
  const limits = tasks.map(({ label }) =>
    atMost(label, ratio(valueAt(table, label, Name.bbmc), valueAt(table, label, Name.node)), 1.2, '× plain Node'),
  );
  return { tables: [table], limits };
};
