import { inspect } from 'node:util';
import {
  ClassNotFoundError,
  ConversionError,
  IllegalUseError,
  importClass,
  JavaObject,
  lazyClass,
  MissingMemberError,
} from '@bbmc/general';
import { explainMissingMembers, extendPrototype } from '@bbmc/general/internal';
import { expect, test } from 'vitest';
import { caught, env, fixture, fixtures, java } from './jvm.js';

const Shapes = fixture('Shapes');

test('a class is one object under each of its names', () => {
  const Entry = java('util.Map$Entry');
  for (const same of [
    java('util.Map.Entry'),
    importClass('java/util/Map$Entry'),
    java('util.HashMap').Entry,
    importClass(Entry.class),
    lazyClass('java.util.Map$Entry'),
  ]) {
    expect(same).toBe(Entry);
  }
  expect([Entry.className, Entry.class.getName()]).toEqual(['java.util.Map$Entry', 'java.util.Map$Entry']);
});

test('a missing class is named, and a lazy one fails only when it is used', () => {
  expect(caught(() => importClass('no.Such'))).toMatchObject({ code: 'CLASS_NOT_FOUND', className: 'no.Such' });
  const Missing: any = lazyClass('no.Such');
  expect(new Shapes() instanceof Missing).toBe(false);
  expect(() => new Missing()).toThrow(ClassNotFoundError);
  expect(() => Missing.create()).toThrow(ClassNotFoundError);
});

test('fields are read and written in Java, and final ones are not written', () => {
  const shape = new Shapes();
  shape.label = 'round';
  Shapes.made = 3;
  expect([new Shapes.Inner(shape).outerLabel(), Shapes.made, Shapes.Square.made, Shapes.SIDES, shape.id]).toEqual([
    'round',
    3,
    3,
    4,
    7,
  ]);
  expect(() => (shape.id = 1)).toThrow(IllegalUseError);
  expect(() => (shape.label = 1)).toThrow('Shapes.label: the number 1 cannot be passed as String.');
  expect([shape.guarded, shape.secret]).toEqual([undefined, undefined]);
});

test('a field that has taken one value still checks the next', () => {
  const point = new (importClass('java.awt.Point'))();
  const written = [1, 2, 70_000, 70_001, 5n, 6n].map((value) => {
    point.x = value;
    return point.x;
  });
  expect(written).toEqual([1, 2, 70_000, 70_001, 5, 6]);
  for (const value of [2 ** 31, 1.5, 2n ** 40n, '1', null]) {
    for (let i = 0; i < 2; i++) expect(() => (point.x = value)).toThrow('cannot be passed as int');
  }
  expect(point.x).toBe(6);
});

test('a name that is taken gets a dollar sign', async () => {
  const shape = new Shapes();
  expect([shape.size(), shape.size$, shape.then$(), Shapes.className$(), Shapes.name()]).toEqual([
    100,
    1,
    'then',
    "Java's own",
    'static name',
  ]);
  expect(await shape).toBe(shape);
});

test('an object has one wrapper, so enums work with === and as keys', () => {
  const { Colour } = Shapes;
  expect(Colour.valueOf('GREEN')).toBe(Colour.GREEN);
  expect(new Map([[Colour.RED, 'r']]).get(Colour.values()[0])).toBe('r');
  expect([`${Colour.GREEN}`, Colour.GREEN instanceof Colour]).toEqual(['green', true]);
  expect(new Shapes()).not.toEqual(new Shapes());
});

test('instanceof knows classes and interfaces', () => {
  const list = new (java('util.ArrayList'))();
  const kinds = ['util.List', 'util.AbstractList', 'lang.Iterable', 'lang.Object', 'util.Set'];
  expect(kinds.map((name) => list instanceof java(name))).toEqual([true, true, true, true, false]);
  expect([list instanceof JavaObject, {} instanceof JavaObject, [] instanceof java('util.List')]).toEqual([
    true,
    false,
    false,
  ]);
  expect([list.instanceOf('java.util.List'), list.instanceOf(java('util.Set'))]).toEqual([true, false]);
});

test('fromRaw gives the wrapper back, and throws on null and on another class', () => {
  const square = new Shapes.Square();
  expect(Shapes.fromRaw(square.jniRef(), square.jniObject())).toBe(square);
  expect(() => Shapes.fromRaw(env, null)).toThrow('Shapes.fromRaw was given null.');
  expect(() => Shapes.Square.fromRaw(env, new Shapes())).toThrow('Shapes.Square.fromRaw was given a fixtures.Shapes.');
  expect(() => Shapes.fromRaw(env, { ...square })).toThrow(ConversionError);
});

test('console.log shows the class and what Java says of the object', () => {
  expect(inspect([new (java('util.ArrayList'))([1]), Shapes.Colour.RED])).toBe(
    '[ ArrayList([1]), Shapes.Colour(RED) ]',
  );
  expect(inspect([Shapes, lazyClass('no.Such')])).toBe('[ [class fixtures.Shapes], [class no.Such] ]');
  expect(inspect(new Shapes())).toMatch(/^Shapes\(@[0-9a-f]+\)$/);
});

test('public methods of private and module-hidden classes work', () => {
  expect(Shapes.hiddenObject().reveal()).toBe('revealed');
  const charset = java('nio.charset.Charset').forName('UTF-8');
  expect([charset.getClass().getName(), charset.historicalName()]).toEqual(['sun.nio.cs.UTF_8', 'UTF8']);
  expect([...java('util.List').of(1, 2).subList(1, 2)]).toEqual([2]);
});

test('caller-sensitive methods see the class path, and the thread has a context class loader', () => {
  expect(java('lang.Class').forName('fixtures.Shapes')).toBe(Shapes.class);
  expect(java('util.logging.Logger').getLogger('a.b').getName()).toBe('a.b');
  expect(Shapes.class.getMethod('describe').invoke(new Shapes())).toBe('shape');
  expect(java('lang.Thread').currentThread().getContextClassLoader()).toBe(Shapes.class.getClassLoader());
});

test("the bridge's own classes are not on the class path", () => {
  for (const name of ['bbmc.runtime.Realm', 'org.objectweb.asm.ClassReader'])
    expect(() => importClass(name)).toThrow(ClassNotFoundError);
});

test('classes of one name from two loaders stay apart', () => {
  const loader = new (java('net.URLClassLoader'))([new (java('io.File'))(fixtures).toURI().toURL()], null);
  const Other: any = importClass(loader.loadClass('fixtures.Shapes'));
  expect([Other === Shapes, new Other() instanceof Shapes, new Other() instanceof Other]).toEqual([false, false, true]);
});

test('a class works although one of its methods names a class that is missing', () => {
  const optional = new (fixture('Optional'))();
  expect([optional.works(), optional.needsAbsent]).toEqual([1, undefined]);
});

test('what cannot be instantiated or called says why', () => {
  expect(() => new (java('util.List'))()).toThrow('List is an interface.');
  expect(() => new (java('lang.Math'))()).toThrow('Math has no public constructor.');
  expect(() => Shapes()).toThrow('is called with new');
  expect(() => new Shapes().clone()).toThrow('clone is protected in fixtures.Shapes.');
  expect(() => new Shapes().describe.call(undefined)).toThrow('The Java method describe was called on undefined.');
});

test('a higher layer can explain a missing member, and add members', () => {
  explainMissingMembers((types, member) =>
    types.includes('fixtures.Shapes') && member === 'area' ? 'Too old.' : undefined,
  );
  const square = new Shapes.Square();
  expect(() => square.area()).toThrow(MissingMemberError);
  expect(square.other).toBeUndefined();
  extendPrototype('fixtures.Shapes', { corners: () => 4, describe: () => 'replaced' });
  expect([square.corners(), square.describe()]).toEqual([4, 'square']);
});

test('iterables, iterators, streams, maps and entries iterate', () => {
  const map = new (java('util.TreeMap'))({ a: 1, b: 2 });
  const [key, value] = map.firstEntry();
  expect([new Map(map), key, value]).toEqual([
    new Map([
      ['a', 1],
      ['b', 2],
    ]),
    'a',
    1,
  ]);
  for (const source of [
    map.values(),
    map.values().iterator(),
    map.values().stream(),
    java('util.Collections').enumeration(map.values()),
  ]) {
    expect([...source]).toEqual([1, 2]);
  }
});
