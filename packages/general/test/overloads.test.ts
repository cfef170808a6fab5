import {
  AmbiguousOverloadError,
  cast,
  jbyte,
  jchar,
  jfloat,
  MissingMemberError,
  NoMatchingOverloadError,
  signature,
} from '@bbmc/general';
import { expect, test } from 'vitest';
import { caught, fixture, java } from './jvm.js';

const Overloads = fixture('Overloads');

test('a number is an int, a long or a double literal, and a bigint a long', () => {
  // Twice, so that the remembered choices are used too.
  for (let round = 0; round < 2; round++) {
    const values = [1, 300, 1.5, 2 ** 40, -0, 1n, jbyte(1), jfloat(1)];
    expect(values.map((value) => Overloads.number(value)).join(' ')).toBe('int int double long double long byte float');
  }
});

test('when Java would want a cast, the value chooses, on every call', () => {
  for (let round = 0; round < 2; round++) {
    expect([1, 300, 1n, 300n].map((value) => Overloads.narrow(value))).toEqual(['byte', 'short', 'byte', 'short']);
    expect(() => Overloads.narrow(70_000)).toThrow(NoMatchingOverloadError);
    expect([2 ** 40, 1.5, 2 ** 60].map((value) => Overloads.wide(value))).toEqual(['long', 'float', 'float']);
  }
});

test('a string is a String even when it has one character', () => {
  expect([Overloads.text('a'), Overloads.text(jchar('a'))]).toEqual(['String', 'char']);
});

test('varargs apply last, take any number, and take an array as it is', () => {
  expect([
    Overloads.many('a'),
    Overloads.many('a', 'b', 'c'),
    Overloads.many('a', 'b', 1),
    Overloads.many('a', ['b']),
  ]).toEqual(['one', 'strings 2', 'objects 2', 'strings 1']);
  expect([Overloads.total(), Overloads.total(1, 2), Overloads.total(new Int32Array([3]))]).toEqual([0, 3, 3]);
  expect(Overloads.total(...new Array(1000).fill(1))).toBe(1000);
  expect(java('lang.String').format('%s %d %.1f', 'a', 2n, 0.25)).toBe('a 2 0.3');
});

test('a container prefers its own kind, and an Array a Java array', () => {
  const values = [['a'], [1], new Set([1]), new Map(), { a: 1 }, 'a'];
  expect(values.map((value) => Overloads.group(value)).join(' ')).toBe('array List Set Map Map Object');
  expect(java('util.Arrays').toString([1, 2])).toBe('[1, 2]');
});

test("a function's arity chooses between functional interfaces, and then having a result does", () => {
  expect([() => {}, (_a: 0) => {}, (_a: 0, _b: 0) => {}].map((task) => Overloads.arity(task))).toEqual([
    'none',
    'one',
    'two',
  ]);
  expect(Overloads.result(() => 'a')).toBe('Callable');
});

test('a failed call lists what the method takes', () => {
  const error = caught(() => Overloads.many(1));
  expect(error).toBeInstanceOf(NoMatchingOverloadError);
  expect(error).toMatchObject({
    name: 'NoMatchingOverloadError',
    code: 'NO_MATCHING_OVERLOAD',
    className: 'fixtures.Overloads',
    member: 'many',
  });
  expect(error.message).toBe(
    'Overloads.many does not take (number).\n  It takes: (String), (String, Object...), (String, String...)',
  );
});

test('an ambiguous call lists the overloads that tie, and a cast settles it', () => {
  const error = caught(() => Overloads.text(null));
  expect(error).toBeInstanceOf(AmbiguousOverloadError);
  expect(error.candidates).toEqual(['(String)', '(StringBuilder)']);
  expect(Overloads.text(cast(null, 'java.lang.StringBuilder'))).toBe('StringBuilder');
  expect(Overloads.number(cast(1, 'float'))).toBe('float');
});

test('one overload can be named, as in source or by descriptor', () => {
  const list = new (java('util.ArrayList'))([5, 0, 7, 1]);
  signature(list, 'remove(Object)')(0);
  signature(list, 'remove(Ljava/lang/Object;)Z')(1);
  signature(list, 'remove(int)')(0);
  expect([...list]).toEqual([7]);
  expect(signature(Overloads, 'many(java.lang.String, Object...)')('a', 'b')).toBe('objects 1');
  expect(`${signature(java('lang.StringBuilder'), 'new(String)')('a')}`).toBe('a');
  const error = caught(() => signature(list, 'remove(long)'));
  expect(error).toBeInstanceOf(MissingMemberError);
  expect(error.message).toContain('remove(int)');
});

test('bridge methods are not overloads', () => {
  const builder = new (java('lang.StringBuilder'))('ab');
  expect(builder.append('c').append(1).length()).toBe(4);
  expect(caught(() => java('time.Duration').ZERO.compareTo('a')).candidates).toEqual(['(Duration)']);
});
