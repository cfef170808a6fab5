import { ReleasedObjectError } from '@bbmc/general';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { env, java } from './jvm.js';

const Counter = java('util.concurrent.atomic.AtomicInteger');
const Plain = java('lang.Object');

test('a wrapper stays its own object, whatever is kept, dropped, released and collected around it', () => {
  const slot = fc.nat(15);
  const step = fc.oneof(
    { weight: 12, arbitrary: fc.tuple(fc.constantFrom('make', 'fetch', 'drop', 'release'), slot) },
    { weight: 3, arbitrary: fc.tuple(fc.constant('churn'), fc.constantFrom(1, 31, 5000, 9000)) },
    { weight: 1, arbitrary: fc.tuple(fc.constant('collect'), slot) },
  );
  let serial = 0;
  const inJava = new (java('util.HashMap'))();
  const held = new Map<number, any>();
  const numbers = new Map<number, number>();
  for (const [action, key] of fc.sample(step, { seed: 9, numRuns: 400 })) {
    if (action === 'make') {
      numbers.set(key, ++serial);
      held.set(key, new Counter(serial));
      inJava.put(key, held.get(key));
    } else if (action === 'fetch' && numbers.has(key)) {
      if (held.has(key)) expect(inJava.get(key) === held.get(key)).toBe(true);
      held.set(key, inJava.get(key));
    } else if (action === 'release' && held.has(key)) {
      env.release(held.get(key));
      expect(() => held.get(key).get()).toThrow(ReleasedObjectError);
    } else if (action === 'churn') {
      for (let i = 0; i < key; i++) new Plain();
    } else if (action === 'collect') {
      env.collectGarbage();
    }
    if (action === 'drop' || action === 'release') held.delete(key);
    for (const [at, wrapper] of held) expect(wrapper.get()).toBe(numbers.get(at));
  }
  expect(serial).toBeGreaterThan(50);
});

test('more objects than the nursery holds can arrive in one call, some of them twice', () => {
  const objects = Array.from({ length: 20_000 }, (_, i) => new Counter(i));
  const list = new (java('util.ArrayList'))([...objects, ...objects]);
  objects.length = 0;
  env.collectGarbage();
  const back = list.toArray();
  expect(back.every((counter: any, i: number) => counter === back[i % 20_000] && counter.get() === i % 20_000)).toBe(
    true,
  );
});

test('a released wrapper refuses calls that it has made before, though its number belongs to another object now', () => {
  const counter = new Counter(1);
  const calls = [() => counter.get(), () => counter.set(2), () => counter.compareAndSet(2, 3)];
  for (const call of [...calls, ...calls]) call();
  env.release(counter);
  const successor = new Counter(7);
  for (const call of calls) expect(call).toThrow(ReleasedObjectError);
  expect(successor.get()).toBe(7);
});

test("a stack trace names a wrapper by its Java class's name", () => {
  const traceOf = function trace() {
    return new Error().stack;
  };
  expect(traceOf.call(new Counter(1))).toMatch(/at AtomicInteger\.trace/);
});
