import {
  ConversionError,
  importClass,
  jbyte,
  jchar,
  jfloat,
  jint,
  jlong,
  jshort,
  NoMatchingOverloadError,
  ValueLimitError,
} from '@bbmc/general';
import { readElements } from '@bbmc/general/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { caught, env, fixture, java } from './jvm.js';

const Values = fixture('Values');
const check = (property: any) => fc.assert(property, { seed: 4, numRuns: 300 });
const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));

test.each([
  ['ofByte', 8],
  ['ofShort', 16],
  ['ofInt', 32],
])('%s keeps every integer in range, and refuses every other number', (method, bits) => {
  const bound = 2 ** (bits - 1);
  const numbers = fc.oneof(
    fc.integer({ min: -bound * 2, max: bound * 2 }),
    fc.double(),
    fc.constantFrom(bound, bound - 1, -bound, -bound - 1),
  );
  check(
    fc.property(numbers, (value) => {
      if (Number.isInteger(value) && value >= -bound && value < bound)
        expect(Values[method](value)).toBe(value + 0 || 0);
      else expect(() => Values[method](value)).toThrow(NoMatchingOverloadError);
    }),
  );
});

test('a long keeps every digit in both directions', () => {
  check(
    fc.property(fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }), (value) => {
      expect(Values.digitsOf(value)).toBe(`${value}`);
      expect(Values.ofLong(value)).toBe(value);
    }),
  );
  check(fc.property(fc.maxSafeInteger(), (value) => Values.ofLong(value) === BigInt(value)));
});

test('a number that has lost digits, or a bigint that would, is refused', () => {
  expect(() => Values.ofLong(2 ** 53)).toThrow(/use a bigint/);
  expect(() => Values.ofLong(2n ** 63n)).toThrow(NoMatchingOverloadError);
  expect(() => Values.ofObject(2n ** 63n)).toThrow(NoMatchingOverloadError);
  expect(Values.ofDouble(2n ** 53n)).toBe(2 ** 53);
  expect(() => Values.ofDouble(2n ** 53n + 1n)).toThrow(NoMatchingOverloadError);
});

test('a double keeps every value, and a float rounds but never overflows', () => {
  check(fc.property(fc.double(), (value) => Object.is(Values.ofDouble(value), value)));
  check(
    fc.property(fc.double(), (value) => {
      if (Number.isFinite(value) && !Number.isFinite(Math.fround(value)))
        expect(() => Values.ofFloat(value)).toThrow(/float/);
      else expect(Values.ofFloat(value)).toBe(Math.fround(value));
    }),
  );
});

test('a string keeps every UTF-16 unit, lone surrogates and NUL included', () => {
  const hash = (text: string) => text.split('').reduce((sum, c) => (Math.imul(sum, 31) + c.charCodeAt(0)) | 0, 0);
  check(
    fc.property(fc.string({ unit, maxLength: 80, size: 'max' }), fc.constantFrom(1, 1, 60, 3000), (part, times) => {
      const text = part.repeat(times);
      expect(Values.ofString(text) === text).toBe(true);
      expect(Values.hashOf(text)).toBe(hash(text));
    }),
  );
  check(fc.property(unit, (value) => Values.ofChar(value) === value));
});

test('strings that together overflow the frame all arrive', () => {
  const parts = [...'abcdefghij'].map((letter) => letter.repeat(4096));
  expect(Values.join(...parts) === parts.join('')).toBe(true);
});

test('only a boolean is a boolean, and null is no primitive', () => {
  expect([Values.ofBoolean(true), Values.ofBoolean(false)]).toEqual([true, false]);
  for (const call of [
    () => Values.ofBoolean(1),
    () => Values.ofInt(null),
    () => Values.ofInt('1'),
    () => Values.ofChar('ab'),
    () => Values.ofObject(Symbol()),
  ]) {
    expect(call).toThrow(NoMatchingOverloadError);
  }
  expect([Values.ofString(null), Values.ofString(undefined), Values.ofBoxedLong(null)]).toEqual([null, null, null]);
});

test('an Object parameter gets Integer, else Double, Long for a bigint, or the box that was chosen', () => {
  const values = [1, 1.5, 2 ** 31, -0, 1n, 'a', true, jfloat(1), jlong(1), jbyte(1), jshort(1), jchar('a')];
  expect(values.map((value) => Values.classOf(value).replace('java.lang.', '')).join(' ')).toBe(
    'Integer Double Double Double Long String Boolean Float Long Byte Short Character',
  );
  expect([Values.ofBoxedLong(5), Values.ofBoxedFloat(0.5), Values.ofInt(jchar('a'))]).toEqual([5n, 0.5, 97]);
  expect(() => jint(2 ** 31)).toThrow(ConversionError);
});

test('a primitive array comes back as a typed array, from a typed or a plain one', () => {
  expect(Values.ofInts([1, 2])).toEqual(new Int32Array([1, 2]));
  expect(Values.ofLongs([1, 2n])).toEqual(new BigInt64Array([1n, 2n]));
  expect(Values.ofChars(['a'])).toEqual(new Uint16Array([97]));
  expect(Values.ofBooleans([true, false])).toEqual(new Uint8Array([1, 0]));
  expect(Values.ofBooleans(new Uint8Array([1, 0]))).toEqual(new Uint8Array([1, 0]));
  expect(Values.ofObject(Buffer.from([255, 1]))).toEqual(new Int8Array([-1, 1]));
  expect(Values.ofInts(new Int32Array([1, 2, 3]).subarray(1))).toEqual(new Int32Array([2, 3]));
  expect(Values.ofInts(new Int32Array(0))).toEqual(new Int32Array(0));
  expect(Values.ofMatrix([[1], new Float64Array([2, 3]), null])).toEqual([
    new Float64Array([1]),
    new Float64Array([2, 3]),
    null,
  ]);
  expect(() => Values.ofInts([1, 2.5])).toThrow('element 1: the number 2.5 cannot be passed as int');
  expect(() => Values.ofInts(new Float64Array(1))).toThrow(NoMatchingOverloadError);
});

test('a large primitive array comes back with a buffer of its own, and nothing else in it', () => {
  const Arrays = importClass('java.util.Arrays');
  for (const ArrayType of [Int8Array, Uint16Array, Float64Array]) {
    const copy = Arrays.copyOf(ArrayType.of(1, 2), 100_001);
    const expected = new ArrayType(100_001);
    expected.set([1, 2]);
    expect(copy).toBeInstanceOf(ArrayType);
    expect(Buffer.from(copy.buffer).equals(Buffer.from(expected.buffer))).toBe(true);
  }
});

test("Java's writes to a typed array come back, also from rows and when the call throws", () => {
  const rows = [new Int32Array(2), new Int32Array(1)];
  Values.fillRows(rows, 5);
  expect(rows).toEqual([new Int32Array([5, 5]), new Int32Array([5])]);
  expect(() => Values.fillAndThrow(rows[1])).toThrow();
  expect(rows[1]).toEqual(new Int32Array([7]));
  const shifted = new Int32Array([1, 2, 3]);
  java('lang.System').arraycopy(shifted, 0, shifted, 1, 2);
  expect(shifted).toEqual(new Int32Array([1, 1, 2]));
});

test('an object array of any length is copied in both directions', () => {
  check(fc.property(fc.array(fc.option(fc.string())), (texts) => void expect(Values.ofStrings(texts)).toEqual(texts)));
  const runs = fc.array(fc.string({ unit: fc.oneof(unit, fc.constantFrom('"', '\\', '\0', '\n')) }), {
    minLength: 100,
    maxLength: 200,
  });
  fc.assert(
    fc.property(runs, runs, (a, b) => void expect(Values.ofStrings([...a, null, ...b])).toEqual([...a, null, ...b])),
    { seed: 4, numRuns: 20 },
  );
  const empty = Array(10_000).fill('');
  expect(Values.ofStrings(empty)).toEqual(empty);
  const many = Array.from({ length: 20_000 }, (_, i) => (i % 999 === 0 ? 'x'.repeat(5000) : `${i}`));
  expect(Values.ofStrings(many)).toEqual(many);
  expect(readElements(Values.ofObject(many))).toEqual(many);
});

test('a run of strings arrives whole, however near it comes to filling the frame', () => {
  const filler = fc.integer({ min: 4000, max: 4100 });
  const sizes = fc.array(fc.oneof(fc.nat(20), fc.integer({ min: 500, max: 520 })), { maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(filler, sizes, (long, after) => {
      const lengths = [...Array(16).fill(0), ...Array(7).fill(4096), long, ...after, 70_000, ...after];
      const texts = lengths.map((length, i) => `${i}é${i % 3 === 0 ? '\ud800' : ''}`.repeat(length).slice(0, length));
      expect(Values.ofStrings(texts)).toEqual(texts);
    }),
    { seed: 9, numRuns: 120 },
  );
});

test('containers are copied in order, with the element types that the parameter names', () => {
  expect(Values.sum([1, 2n, 3])).toBe(6n);
  expect([...Values.ofSet(['b', 'a', 'b'])]).toEqual(['b', 'a']);
  expect([...Values.ofMap({ z: 0.1, a: 2 })]).toEqual([
    ['z', Math.fround(0.1)],
    ['a', 2],
  ]);
  expect(readElements(Values.ofMap(new Map([['k', 1]])))).toEqual(['k', 1]);
  expect(`${Values.ofObject({ list: [1, [2]], set: new Set('a'), none: null })}`).toBe(
    '{list=[1, [2]], set=[a], none=null}',
  );
  expect(() => Values.sum([1, 'x'])).toThrow('element 1: the string "x" cannot be passed as Long');
});

test('a Java collection is passed as itself', () => {
  const list = new (java('util.ArrayList'))();
  expect(Values.ofObject(list)).toBe(list);
});

test('a cyclic, too deep or too large value is refused, and leaks nothing', () => {
  const nest = (depth: number): unknown => (depth === 0 ? 1 : [nest(depth - 1)]);
  const cyclic: any = {};
  cyclic.self = cyclic;
  let doubling: unknown[] = [];
  for (let i = 0; i < 60; i++) doubling = [doubling, doubling];
  expect(Values.classOf(nest(64))).toBe('java.util.ArrayList');
  const { handles } = env.statistics();
  for (const value of [cyclic, nest(65), new Array(2 ** 22 + 1), doubling]) {
    expect(caught(() => Values.classOf(value))).toBeInstanceOf(ValueLimitError);
  }
  expect(() => Values.cyclicArray()).toThrow(/cyclic/);
  expect(env.statistics().handles).toBeLessThanOrEqual(handles);
});
