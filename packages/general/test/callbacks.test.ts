import { ConversionError, implement, importClass, MissingMethodsError } from '@bbmc/general';
import { expect, test } from 'vitest';
import { caught, fixture, java } from './jvm.js';

const Callbacks = fixture('Callbacks');

test('a callback gets every kind of value, and its result reaches Java', () => {
  let seen;
  const result = Callbacks.everything((...args: unknown[]) => {
    seen = args;
    return 7;
  });
  expect([seen, result]).toEqual([[true, -1, 'c', 2, 3, -(2n ** 63n), 0.5, 0.1, 't', ['u', null]], 7n]);
});

test('a result that does not fit is an error that names the method', () => {
  const error = caught(() => Callbacks.apply(() => 1.5, 0));
  expect(error).toBeInstanceOf(ConversionError);
  expect(error.message).toBe(
    'The result of applyAsInt: the number 1.5 cannot be passed as int (round it, as with Math.floor).',
  );
});

test("a callback's writes to a primitive array reach Java", () => {
  expect(Callbacks.lend((values: Int32Array) => values.reverse())).toEqual(new Int32Array([2, 1]));
});

test('an object implements an interface, whose default methods work unless it has its own', () => {
  const person = {
    first: 'Al',
    name() {
      return this.first;
    },
    age: () => 3,
  };
  expect(Callbacks.greet(implement(Callbacks.Greeter, person))).toBe('Hi Al 3');
  expect(Callbacks.greet(person)).toBe('Hi Al 3');
  expect(Callbacks.greet({ ...person, greet: () => 'Yo' })).toBe('Yo 3');
  const byLength: any = implement('java.util.Comparator', (a: string, b: string) => a.length - b.length);
  expect(byLength.reversed().compare('a', 'bcd')).toBe(2);
});

test('one function is one Java object', () => {
  const task = () => {};
  expect([Callbacks.same(task, task), Callbacks.same(task, () => {})]).toEqual([true, false]);
  const set = new (java('util.HashSet'))([implement('java.lang.Runnable', task)]);
  expect(set.contains(implement('java.lang.Runnable', task))).toBe(true);
});

test('one object can implement several interfaces, a non-public one, or an abstract class', () => {
  const calls: string[] = [];
  const both: any = implement(['java.lang.Runnable', 'java.io.Closeable'], {
    run: () => calls.push('run'),
    close: () => calls.push('close'),
    toString: () => 'both',
  });
  java('util.concurrent.Executors').callable(both).call();
  expect(java('lang.String').valueOf(both)).toBe('both');
  both[Symbol.dispose]();
  expect(calls).toEqual(['run', 'close']);
  expect(Callbacks.codeOf(implement('fixtures.Callbacks$Secret', () => 9))).toBe(9);
  expect(
    (implement(fixture('Animal'), { sound: () => 'moo', speed: (effort: number) => effort }, 4) as any).describe(),
  ).toBe('moo at 2 on 4');
});

test('every missing method is named at once', () => {
  const error = caught(() => implement(Callbacks.Greeter, {}));
  expect(error).toBeInstanceOf(MissingMethodsError);
  expect([error.methods, error.message]).toEqual([
    ['age', 'name'],
    'This Callbacks.Greeter must implement age(), name().',
  ]);
  expect(() => implement(Callbacks.Greeter, () => 1)).toThrow('has age, name. Pass an object.');
});

test('callbacks nest hundreds deep, and endless nesting is an error that can be caught', () => {
  const down = (depth: number): number => (depth === 0 ? 0 : Callbacks.apply(down, depth - 1) + 1);
  expect(down(400)).toBe(400);
  for (let round = 0; round < 3; round++)
    expect(`${caught(() => down(2 ** 30))}`).toMatch(/RangeError|StackOverflowError/);
  expect(down(10)).toBe(10);
});

test('a callback with no arguments runs after Java has caught the error of another', () => {
  const future = new (importClass('java.util.concurrent.CompletableFuture'))();
  let runs = 0;
  for (let i = 0; i < 2; i++) {
    future.thenRun(() => {
      throw new Error(`failure ${++runs}`);
    });
  }
  future.complete(null);
  expect(runs).toBe(2);
});
