import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  ClassNotFoundError,
  ConversionError,
  IllegalUseError,
  InvalidDescriptorError,
  JavaException,
  MemoryMap,
  MissingMemberError,
  NoMatchingOverloadError,
  OutOfBoundsError,
  ReleasedObjectError,
  SharedJNIEnv,
} from '@bbmc/general';
import { parseMethodDescriptor } from '@bbmc/general/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { caught, env, fixture, fixtures, java } from './jvm.js';

const Shapes = fixture('Shapes');
const jni: any = env;
const STRING = 'Ljava/lang/String;';

test('there is one environment, also inside a callback', () => {
  const inside = java('util.Optional')
    .empty()
    .orElseGet(() => env.clone().newString('a'));
  expect([new SharedJNIEnv(env) === env, env.clone() === env, inside, env.getVersion() >> 16 >= 10]).toEqual([
    true,
    true,
    'a',
    true,
  ]);
});

test('classes are found, defined and compared', () => {
  expect(env.getSuperclass('fixtures/Shapes$Square')).toBe(env.findClass('fixtures/Shapes'));
  expect(env.getObjectClass(new Shapes())).toBe(Shapes);
  expect([
    env.getSuperclass('java.lang.Object'),
    env.isAssignableFrom('java.lang.String[]', '[Ljava/lang/Object;'),
    env.isAssignableFrom(Shapes, Shapes.Square),
  ]).toEqual([null, true, false]);
  const shape = new Shapes();
  expect([
    env.isInstanceOf(shape, Shapes),
    env.isInstanceOf(shape, Shapes.Square),
    env.isSameObject(shape, shape),
    env.isSameObject(shape, null),
  ]).toEqual([true, false, true, false]);
  const Heap: any = env.defineClass(
    readFileSync(join(fixtures, 'fixtures/Heap.class')),
    new (java('net.URLClassLoader'))([]),
  );
  expect([new Heap(3).size(), Heap === fixture('Heap')]).toEqual([3, false]);
});

test('private constructors, methods and fields are reached by descriptor', () => {
  const shape = env.newObject('fixtures/Shapes', '(I)V', [5]);
  expect(env.callMethod(shape, 'times', '(I)I', [2])).toBe(10);
  env.setField(shape, 'secret', 'I', 6);
  env.setStaticField(Shapes, 'hidden', 'J', 9);
  expect([env.getField(shape, 'secret', 'I'), env.getStaticField(Shapes, 'hidden', 'J')]).toEqual([6, 9n]);
  expect(env.callStaticMethod(Shapes, 'whisper', `(${STRING})${STRING}`, ['A'])).toBe('a');
});

test("a superclass's own method and hidden field are reached", () => {
  const square = new Shapes.Square();
  expect([
    env.callMethod(square, 'describe', `()${STRING}`),
    env.callNonvirtualMethod(square, Shapes, 'describe', `()${STRING}`),
  ]).toEqual(['square', 'shape']);
  expect([env.getField(square, 'secret', 'I'), env.getField(square, 'secret', 'I', Shapes)]).toEqual([30, 3]);
});

test('a string can be an object', () => {
  const text: any = env.newString('a\ud800');
  expect([text.length(), env.getString(text)]).toEqual([2, 'a\ud800']);
});

test('arrays are live, by element and by region', () => {
  const shape = new Shapes();
  const cells: any = env.getField(shape, 'cells', '[I');
  env.setArrayRegion(cells, 1, new Int32Array([9, 8]));
  java('util.Arrays').sort(cells);
  cells.set(0, 5);
  expect([
    [...jni.getField(shape, 'cells', '[I')],
    cells.length,
    env.getArrayRegion(cells, 1, 1),
    cells.toArray(),
  ]).toEqual([[5, 8, 9], 3, new Int32Array([8]), new Int32Array([5, 8, 9])]);
  const rows: any = env.newArray('int[]', 2);
  env.setArrayElement(rows, 1, cells);
  expect([env.getArrayElement(rows, 0), rows.get(1) === cells, env.getArrayLength(rows)]).toEqual([null, true, 2]);
  expect(env.getArrayRegion(env.newArray('java.lang.String', ['a', 'b']), 1, 1)).toEqual(['b']);
});

test('a direct buffer shares memory, whichever side made it', () => {
  const mine = new Uint8Array(8);
  const overMine: any = env.newDirectByteBuffer(mine.subarray(4));
  overMine.put(0, 7);
  mine[5] = 9;
  const theirs = java('nio.ByteBuffer').allocateDirect(2);
  const overTheirs = new Uint8Array(env.getDirectBuffer(theirs));
  overTheirs[0] = 3;
  theirs.put(1, 4);
  expect([mine[4], overMine.get(1), overMine.capacity(), theirs.get(0), overTheirs[1]]).toEqual([7, 9, 4, 3, 4]);
});

test('a local frame releases what was made in it, but for its result and global references', () => {
  const older = new Shapes();
  let [dropped, ref]: any = [];
  const result: any = env.withLocalFrame(() => {
    dropped = new Shapes();
    dropped.label = 'kept';
    ref = env.newGlobalRef(dropped);
    java('util.List').of(older).get(0);
    return new Shapes();
  });
  expect([older.size(), result.size(), ref.get().label]).toEqual([100, 100, 'kept']);
  expect(() => dropped.size()).toThrow(ReleasedObjectError);
  ref[Symbol.dispose]();
  expect(() => ref.get()).toThrow(ReleasedObjectError);
});

test('a weak reference lets its object go', () => {
  const shape = new Shapes();
  const weak = env.newWeakGlobalRef(shape);
  env.collectGarbage();
  expect(weak.get()).toBe(shape);
  shape[Symbol.dispose]();
  env.collectGarbage();
  expect(weak.get()).toBeNull();
});

test('synchronized holds the monitor for the function alone', () => {
  const [lock, Thread] = [new Shapes(), java('lang.Thread')];
  expect([
    env.synchronized(lock, () => Thread.holdsLock(lock)),
    env.synchronized(Shapes, () => Thread.holdsLock(Shapes)),
  ]).toEqual([true, true]);
  expect(() => env.synchronized(lock, () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(Thread.holdsLock(lock)).toBe(false);
});

const released = () => {
  const shape = new Shapes();
  env.release(shape);
  return shape;
};
const ints = () => env.newArray('int', 2);

test.each<[string, () => unknown, any]>([
  ['a malformed descriptor', () => jni.callMethod(new Shapes(), 'size', '(I'), InvalidDescriptorError],
  ['a wrong descriptor', () => jni.callMethod(new Shapes(), 'size', '()J'), MissingMemberError],
  ['a static call of an instance method', () => jni.callStaticMethod(Shapes, 'size', '()I'), MissingMemberError],
  ['a wrong field type', () => jni.getField(new Shapes(), 'secret', 'J'), MissingMemberError],
  ['a null receiver', () => jni.callMethod(null, 'size', '()I'), ConversionError],
  ['a wrong receiver', () => jni.callNonvirtualMethod(ints(), Shapes, 'size', '()I'), ConversionError],
  ['a wrong argument', () => jni.callMethod(new Shapes(), 'times', '(I)I', ['a']), NoMatchingOverloadError],
  ['a missing argument', () => jni.callMethod(new Shapes(), 'times', '(I)I'), NoMatchingOverloadError],
  ['arguments that are no array', () => jni.callMethod(new Shapes(), 'times', '(I)I', 1), ConversionError],
  ['a wrong field value', () => jni.setField(new Shapes(), 'label', STRING, new Shapes()), ConversionError],
  ['a released receiver', () => jni.callMethod(released(), 'size', '()I'), ReleasedObjectError],
  ['a released argument', () => java('util.List').of(released()), ReleasedObjectError],
  ['an abstract class', () => jni.newObject('java.util.AbstractList', '()V'), IllegalUseError],
  ['a missing class', () => jni.findClass('no/Such'), ClassNotFoundError],
  ['a damaged class file', () => jni.defineClass(new Uint8Array(9)), JavaException],
  ['an index past the end', () => jni.getArrayElement(ints(), 2), OutOfBoundsError],
  ['a negative index', () => jni.setArrayElement(ints(), -1, 0), OutOfBoundsError],
  ['a region past the end', () => jni.setArrayRegion(ints(), 1, [1, 2]), OutOfBoundsError],
  ['a region of another type', () => jni.setArrayRegion(ints(), 0, new Float64Array(1)), ConversionError],
  ['an object that is no array', () => jni.getArrayRegion(new Shapes(), 0, 0), ConversionError],
  ['a negative length', () => jni.newArray('int', -1), OutOfBoundsError],
  ['a heap buffer', () => jni.getDirectBuffer(java('nio.ByteBuffer').allocate(1)), ConversionError],
  [
    'a read-only buffer',
    () => jni.getDirectBuffer(java('nio.ByteBuffer').allocateDirect(1).asReadOnlyBuffer()),
    IllegalUseError,
  ],
  ['throwing what is no Throwable', () => jni.throw(new Shapes()), ConversionError],
  ['a null monitor', () => jni.synchronized(null, () => {}), ConversionError],
  ['an object that is no string', () => jni.getString(new Shapes()), ConversionError],
])('%s is a typed error', (_name, misuse, type) => {
  expect(caught(misuse)).toBeInstanceOf(type);
});

test('a missing member is answered with what there is', () => {
  expect(() => env.callMethod(new Shapes(), 'size', '()J')).toThrow(
    'fixtures.Shapes has no method size()J. It has: size()I',
  );
  expect(() => env.callMethod(new Shapes(), 'descibe', '()V')).toThrow('Did you mean describe?');
});

test('a descriptor is accepted exactly when the JDK accepts it, and split in the same way', () => {
  const MethodTypeDesc = java('lang.constant.MethodTypeDesc');
  const type = fc
    .tuple(fc.constantFrom('', '', '[', '[['), fc.constantFrom(...'ZBCSIJFD', 'La/B;', 'LI;', 'Lé/$(;'))
    .map((parts) => parts.join(''));
  const valid = fc
    .tuple(fc.array(type), fc.oneof(type, fc.constant('V')))
    .map(([parameters, returns]) => `(${parameters.join('')})${returns}`);
  const damaged = fc
    .tuple(valid, fc.nat(), fc.constantFrom('', 'V', 'Q', '.', ';', '[', ')'))
    .map(([text, at, other]) => text.slice(0, at % text.length) + other + text.slice((at % text.length) + 1));
  const outcome = (parse: () => unknown) => {
    try {
      return parse();
    } catch {
      return 'refused';
    }
  };
  fc.assert(
    fc.property(fc.oneof(valid, damaged), (descriptor) => {
      // JDKs differ from the specification on arrays of void, and on which characters a class name may have.
      fc.pre(!/\[V|L;|L\/|\/;|\/\/|L[^;]*[[.)]/.test(descriptor));
      const theirs = outcome(() =>
        [...MethodTypeDesc.ofDescriptor(descriptor).parameterList()].map((p) => p.descriptorString()),
      );
      expect(outcome(() => parseMethodDescriptor(descriptor).parameters)).toEqual(theirs);
    }),
    { seed: 43, numRuns: 1000 },
  );
});

test('a MemoryMap never gives an address out twice', () => {
  const map = new MemoryMap<string>();
  const first = map.add('a');
  map.delete(first);
  const second = map.add('b');
  map.set(second, 'c');
  expect([second === first, map.get(second), map.size, [...map]]).toEqual([false, 'c', 1, [[second, 'c']]]);
  expect(() => map.get(first)).toThrow(OutOfBoundsError);
});
