import { inspect } from 'node:util';
import { NoMatchingOverloadError, ValueLimitError } from '@bbmc/general';
import { expect, test } from 'vitest';
import { caught, fixture, java } from './jvm.js';

const Generic = fixture('Generic');
const BigInteger = java('math.BigInteger');
const BigDecimal = java('math.BigDecimal');
const ArrayList = java('util.ArrayList');

test.each([0n, -1n, 255n, 256n, 2n ** 63n, -(2n ** 70n) - 1n, 7n ** 500n])(
  'the bigint %d passes for a BigInteger',
  (value) => {
    for (const number of [new BigInteger(value), BigInteger.ZERO.add(value), BigInteger.ZERO.add(value)]) {
      expect([`${number}`, BigInt(number)]).toEqual([`${value}`, value]);
    }
  },
);

test('a BigInteger is the last choice for a bigint, and takes no number', () => {
  expect([Generic.size(1n), Generic.size(2n ** 40n)]).toEqual(['int', 'BigInteger']);
  expect(() => BigInteger.ONE.add(1)).toThrow(/use a bigint/);
});

test('a Date passes for an Instant, which it prefers, and for a java.util.Date', () => {
  const date = new Date('1960-02-03T04:05:06.789Z');
  expect(`${java('util.Date').from(date).toInstant()}`).toBe(date.toISOString());
  expect(new (java('util.Date'))(date.getTime()).compareTo(date)).toBe(0);
  expect(java('time.Duration').between(new Date(0), new Date(1500)).toMillis()).toBe(1500n);
  expect(Generic.when(date)).toBe('Instant');
});

test("errors tell JavaScript's Date from Java's", () => {
  const javas = new (java('util.Date'))();
  expect(() => javas.after(new Date(NaN))).toThrow(/an invalid JavaScript Date cannot be passed as java.util.Date/);
  expect(() => javas.setTime(new Date())).toThrow(/does not take \(JavaScript Date\)/);
  expect(() => javas.setTime(javas)).toThrow(/does not take \(java.util.Date\)/);
});

test('any iterable passes for an Iterable or a Collection, and is read once', () => {
  const source = new Map([
    ['a', 1],
    ['b', 2],
  ]);
  const keys = source.keys();
  const wrapping = {
    *[Symbol.iterator]() {
      yield* keys;
    },
  };
  expect([java('lang.String').join(',', source.keys()), java('lang.String').join(',', wrapping)]).toEqual([
    'a,b',
    'a,b',
  ]);
  expect([`${new ArrayList(source)}`, `${new ArrayList(Int32Array.of(1, 2))}`]).toEqual(['[[a, 1], [b, 2]]', '[1, 2]']);
  expect([Generic.floats(source.values()), Generic.sourced(() => source.values())]).toEqual([
    '[Float, Float]',
    '[Double, Double]',
  ]);
});

test('an iterable is left unread where no collection is wanted, and an endless one is refused', () => {
  const values = [1].values();
  expect(() => new ArrayList().add(values)).toThrow(NoMatchingOverloadError);
  expect([...values]).toEqual([1]);
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
  expect(() => new ArrayList(endless)).toThrow(ValueLimitError);
  expect(() => java('lang.String').join(',', [1].values())).toThrow(NoMatchingOverloadError);
});

test("Java's numbers are compared by value, and keep their digits in text", () => {
  const currency = 'a';
  const [nine, ten] = [new BigDecimal('9.50'), new BigDecimal('1E+1')];
  expect([ten > nine, nine < ten, nine >= 9.5, nine * 2, `${nine}`, ''.concat(nine), currency + nine]).toEqual([
    true,
    true,
    true,
    19,
    '9.50',
    '9.50',
    'a9.50',
  ]);
  expect(new BigInteger(10n ** 30n + 1n) > new BigInteger(10n ** 30n)).toBe(true);
  const AtomicInteger = java('util.concurrent.atomic.AtomicInteger');
  expect(new AtomicInteger(10) > new AtomicInteger(9)).toBe(true);
});

test('a fraction for an int names Math.floor, also among several overloads', () => {
  expect(() => Generic.blockAt(1, -0.5)).toThrow(
    /Argument 2: the number -0.5 cannot be passed as int \(round it, as with Math.floor\)/,
  );
});

test('suppressed exceptions are printed, with their causes, and a circle of them ends', () => {
  const main = new (java('lang.IllegalStateException'))('main');
  const closing = new (java('io.IOException'))('closing', new (java('lang.Error'))('disk'));
  main.addSuppressed(closing);
  closing.addSuppressed(main);
  const error = caught(() =>
    java('util.Optional')
      .empty()
      .orElseThrow(() => main),
  );
  expect(inspect(error)).toMatch(
    /\n {4}Suppressed: java.io.IOException: closing\n {4}Caused by: java.lang.Error: disk/,
  );
});

test('a static initializer that failed is reported as that, each time', () => {
  const errors = [
    () => Generic.Broken.use(),
    () => Generic.Broken.value,
    () => new Generic.Broken(),
    () => Generic.Broken.use(),
  ].map(caught);
  for (const error of errors) {
    expect(`${error}`).toMatch(
      /^java.lang.ExceptionInInitializerError: .*static initializer.*NumberFormatException: For input string: "x"/,
    );
  }
  expect(errors[1].message).toContain('fixtures.Generic$Broken cannot be used');
});

test("Java's then is called by its name, and its object can still be awaited", async () => {
  const builder = new Generic.Builder();
  let ran = 0;
  expect(
    builder
      .then(new Generic.Builder())
      .then$(new Generic.Builder())
      .then(() => ran++) === builder,
  ).toBe(true);
  const returning = async () => builder;
  const results = [
    await builder,
    await returning(),
    ...(await Promise.all([builder, returning().then((same) => same)])),
  ];
  // As a library's promise would ask.
  builder.then(
    (value: unknown) => results.push(value),
    () => {},
  );
  expect(results.map((result) => result === builder)).toEqual([true, true, true, true, true]);
  expect([builder.children.size(), ran]).toEqual([2, 1]);
  expect(() => builder.then('text')).toThrow(NoMatchingOverloadError);
});
