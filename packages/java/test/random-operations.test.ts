import { compileJava } from '@bbmc/build/jdk';
import { cast, importClass, JavaException, startJvm } from '@bbmc/general';
import { JavaLangObject } from '@bbmc/java/lang';
import {
  JavaArrayList,
  JavaHashMap,
  JavaHashSet,
  JavaLinkedHashMap,
  JavaLinkedHashSet,
  JavaLinkedList,
  JavaTreeMap,
  JavaTreeSet,
} from '@bbmc/java/util';
import { JavaConcurrentHashMap, JavaCopyOnWriteArrayList } from '@bbmc/java/util/concurrent';
import fc from 'fast-check';
import { expect, test } from 'vitest';

compileJava({ sources: ['test/fixtures/replay'], out: '.cache/replay' });
startJvm({ classpath: ['.cache/replay'] });

/** The same values, in the same order, as in Replay.java. */
const values = ['a', 'é\ud800', '', 0, 1, -7, 1.5, 1n, 2n ** 63n - 1n, true, null];

type Operations = Record<string, (target: any, a: unknown, b: unknown, index: number) => unknown>;

function removeFirstSeen(iterator: any) {
  const first = iterator.next();
  iterator.remove();
  return first;
}

const onSets: Operations = {
  add: (target, a) => target.add(a),
  addAll: (target, a, b) => target.addAll([a, b]),
  contains: (target, a) => target.contains(a),
  removeValue: (target, a) => target.remove(cast(a, JavaLangObject)),
  removeIf: (target) => target.removeIf((each: unknown) => typeof each === 'string'),
  retainAll: (target, a, b) => target.retainAll([a, b, 'a']),
  hashCode: (target) => target.hashCode(),
  addWhileIterating(target, a) {
    let seen = 0;
    for (const each of target) if (seen++ === 0 && each !== a) target.add(a);
    return seen;
  },
  removeFirstSeen: (target) => removeFirstSeen(target.iterator()),
};

const onLists: Operations = {
  ...onSets,
  get: (target, _a, _b, index) => target.get(index),
  set: (target, _a, b, index) => target.set(index, b),
  removeAt: (target, _a, _b, index) => target.remove(index),
  indexOf: (target, a) => target.indexOf(a),
  subList: (target, _a, _b, index) => target.subList(0, index).toString(),
};

const onMaps: Operations = {
  put: (target, a, b) => target.put(a, b),
  get: (target, a) => target.get(a),
  getOrDefault: (target, a, b) => target.getOrDefault(a, b),
  putIfAbsent: (target, a, b) => target.putIfAbsent(a, b),
  remove: (target, a) => target.remove(a),
  removePair: (target, a, b) => target.remove(a, b),
  replace: (target, a, b) => target.replace(a, b),
  containsValue: (target, a) => target.containsValue(a),
  merge: (target, a, b) => target.merge(a, b, (old: unknown, given: unknown) => (old === given ? null : old)),
  compute: (target, a, b) => target.compute(a, (key: unknown, old: unknown) => (old === null ? b : key)),
  hashCode: (target) => target.hashCode(),
  removeFirstSeen: (target) => removeFirstSeen(target.keySet().iterator()),
};

function outcomeOf(run: () => unknown): string {
  try {
    const value = run();
    return typeof value === 'string' || typeof value === 'bigint' ? `${typeof value} ${value}` : `${value}`;
  } catch (error) {
    if (error instanceof JavaException) return error.className;
    throw error;
  }
}

const cases = [
  ...[JavaArrayList, JavaLinkedList, JavaCopyOnWriteArrayList].map((type) => ({ type, operations: onLists })),
  ...[JavaHashSet, JavaLinkedHashSet, JavaTreeSet].map((type) => ({ type, operations: onSets })),
  ...[JavaHashMap, JavaLinkedHashMap, JavaTreeMap, JavaConcurrentHashMap].map((type) => ({ type, operations: onMaps })),
];

test.each(cases.map((each) => [each.type.className, each] as const))(
  '%s does from TypeScript what it does in Java',
  (name, { type, operations }) => {
    // Java throws where a tree gets both 1 and 1.5. The bridge makes Doubles of both, which its own tests cover.
    const index = fc.nat(values.length - 1).filter((at) => !name.includes('Tree') || values[at] !== 1.5);
    const step = fc.tuple(fc.constantFrom(...Object.keys(operations)), index, index);
    const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
      const target = new (type as new () => object)();
      const log = steps.flatMap(([operation, a, b]) => [
        outcomeOf(() => operations[operation]!(target, values[a], values[b], a)),
        `${target}`,
      ]);
      expect(log).toEqual(
        (importClass('Replay') as any).play(
          name,
          steps.map((each) => each.join(' ')),
        ),
      );
    });
    fc.assert(property, { seed: 20_261, numRuns: 100 });
  },
);
