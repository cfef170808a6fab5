import { Name } from '../contestants/contestant.js';
import { bbmc, engine, floor, npmBridges, plainJava } from '../contestants/standalone.js';
import { Field } from '../measure/field.js';
import { race, type Task } from '../measure/race.js';
import { atMost, type Results, ratio, valueAt } from '../measure/results.js';
import { COMPILED } from '../measure/ways.js';
import { ENGINE_NAMES } from '../setup/peers.js';
import type { Group } from './group.js';

const without = [Name.floor, ...COMPILED];
export const INT_GETTER = 'int getter';
const EXCEPTION = 'exception, not read';

/** Each limit is a multiple of the floor: over JNI, and over upcall stubs. */
const GETTERS: (Task & { jni: number; upcall: number })[] = [
  { label: INT_GETTER, workload: 'intGetter', check: (n) => 3 * n, jni: 2, upcall: 1 },
  { label: 'object already seen', workload: 'seenObject', check: (n) => n, without, jni: 2.5, upcall: 1.5 },
  { label: 'short string', workload: 'shortString', check: (n) => 10 * n, without, jni: 4, upcall: 3 },
  { label: 'new object', workload: 'newObject', check: (n) => n, without, stretch: 4, jni: 12, upcall: 10 },
];

const OTHERS: Task[] = [
  { label: 'overloaded call', workload: 'overloaded', check: (n) => 6 * n, without },
  { label: 'constructor', workload: 'construct', check: (n) => n, without, stretch: 2 },
  { label: 'field read', workload: 'readField', check: (n) => 3 * n, without },
  { label: 'field write', workload: 'writeField', check: (n) => n, without },
  { label: EXCEPTION, workload: 'exception', check: (n) => n, without: [Name.floor] },
];

export const calls: Group = async (plan) => {
  const results: Results = { tables: [], limits: [] };
  for (const jdk of plan.jdks) {
    const others = [...npmBridges(jdk), ...ENGINE_NAMES.map((name) => engine(jdk, name)), plainJava(jdk)];
    const newest = jdk === plan.jdk;
    const contestants = plan.admit(floor(jdk), bbmc(jdk), ...(newest ? [bbmc(jdk, 'shared'), ...others] : []));
    const table = await Field.of(contestants, (field) =>
      race(`Calls, JDK ${jdk.version}`, field, newest ? [...GETTERS, ...OTHERS] : GETTERS, plan.effort),
    );
    results.tables.push(table);
    for (const { label, jni, upcall } of GETTERS) {
      const multiple = ratio(valueAt(table, label, Name.bbmc), valueAt(table, INT_GETTER, Name.floor));
      const limit = jdk.version >= 22 ? upcall : jni;
      results.limits.push(atMost(`${label}, JDK ${jdk.version}`, multiple, limit, '× the floor'));
    }
    if (!newest) continue;
    const ofGraal = ratio(valueAt(table, EXCEPTION, Name.bbmc), valueAt(table, EXCEPTION, Name.graal));
    results.limits.push(atMost(EXCEPTION, ofGraal, 1.5, '× GraalJS'));
  }
  return results;
};
