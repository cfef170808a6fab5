import { JavaException } from '@bbmc/general';
import { expect, test } from 'vitest';
import { caught, env, fixture, java } from './jvm.js';

const Failures = fixture('Failures');
const throwing = (value: unknown) => () => {
  throw value;
};

test('a Java exception keeps its class, message, cause and both stacks', () => {
  const error = caught(() => Failures.nested());
  expect(error).toBeInstanceOf(JavaException);
  expect([error.className, error.message, `${error.cause}`]).toEqual([
    'java.io.IOException',
    'outer',
    'java.lang.IllegalStateException: inner',
  ]);
  expect(error.stack).toMatch(
    /^java\.io\.IOException: outer\n {4}at fixtures\.Failures\.nested\(Failures\.java:\d+\)\n {4}at .*exceptions\.test\.ts/,
  );
  expect([error instanceof java('lang.Exception'), error instanceof java('lang.RuntimeException')]).toEqual([
    true,
    false,
  ]);
  expect(error.throwable.getCause().getMessage()).toBe('inner');
});

test('a circle of causes and a getMessage that throws are survived', () => {
  const error = caught(() => Failures.circular());
  expect([error.message, error.cause.message, error.cause.cause]).toEqual(['first', 'second', undefined]);
  expect(caught(() => Failures.brokenMessage())).toBeInstanceOf(java('lang.RuntimeException'));
});

test("the JVM's own faults are ordinary exceptions", () => {
  expect(caught(() => Failures.endless(0)).className).toBe('java.lang.StackOverflowError');
  expect(caught(() => new (fixture('Heap'))(2 ** 30)).className).toBe('java.lang.OutOfMemoryError');
  expect(caught(() => Failures.Uninitialisable.value).className).toBe('java.lang.ExceptionInInitializerError');
  expect(caught(() => Failures.dereference(null)).className).toBe('java.lang.NullPointerException');
});

test("WebAssembly's traps are still caught, although the JVM handles the same signal", () => {
  // One function, which loads from an empty memory.
  const bytes = Buffer.from(
    '0061736d010000000105016000017f030201000503010000070501016600000a0901070041002802000b',
    'hex',
  );
  const { f } = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as any;
  expect(f).toThrow(/out of bounds/);
});

test.each([new TypeError('mine'), 'text', 42, null, undefined, { a: 1 }])(
  'a thrown %s crosses Java and comes back as itself',
  (value) => {
    expect(caught(() => java('util.List').of(1).forEach(throwing(value)))).toBe(value);
    expect(caught(() => Failures.wrap(throwing(value))).cause).toBe(value);
  },
);

test("Java sees a thrown error's message and its JavaScript frames", () => {
  const seen = Failures.catchFrom(throwing(new TypeError('mine')));
  expect([seen instanceof java('lang.RuntimeException'), seen.getMessage()]).toEqual([true, 'TypeError: mine']);
  expect(seen.getStackTrace()[0].getFileName()).toContain('exceptions.test.ts');
});

test('a callback can throw a Java exception, checked or not, and Java catches that very object', () => {
  const exception = new (java('io.IOException'))('io');
  expect(Failures.catchFrom(throwing(exception))).toBe(exception);
  expect(Failures.catchFrom(() => env.throw(exception))).toBe(exception);
  expect(`${Failures.catchFrom(() => env.throwNew('java/lang/ArithmeticException', 'no'))}`).toBe(
    'java.lang.ArithmeticException: no',
  );
  expect(`${Failures.catchFrom(() => Failures.nested())}`).toBe('java.io.IOException: outer');
  expect(env.toThrowable(caught(() => env.throw(exception)))).toBe(exception);
});
