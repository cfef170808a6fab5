import { ConversionError, callAsync, implement, JavaObject, jdouble, jfloat, jint } from '@bbmc/general';
import { describe, expect, test } from 'vitest';
import { caught, fixture, java } from './jvm.js';

const Generic = fixture('Generic');
const { boxes } = Generic;
const ArrayList = java('util.ArrayList');
const plain = (box: string) => new Generic.Plain(java(`lang.${box}`));
/** The second call of each kind takes the way that the first one left. */
const twice = <T>(call: () => T): T => {
  const first = call();
  expect(call()).toEqual(first);
  return first;
};

describe('a number gets the box', () => {
  test.each(['Byte', 'Short', 'Integer', 'Long', 'Float', 'Double'])(
    '%s from an object that names its class',
    (box) => {
      const codec = plain(box);
      expect(twice(() => [100, 100n].map((value) => Generic.write(codec, value)))).toEqual([box, box]);
      expect(Generic.write(new Generic.ListOf(new Generic.ListOf(codec)), [[1], [2]])).toBe(`[[${box}], [${box}]]`);
    },
  );

  test('that the constant in another argument was declared with', () => {
    expect(twice(() => [1, 0.1].map((value) => Generic.set(Generic.SPEED, value)))).toEqual(['Float', 'Float']);
    expect(Generic.set(Generic.TIMES, { a: [1, 1, 2] })).toBe('[String]=[[Long, Long]]');
    expect(twice(() => Generic.set(new Generic.Key(), 1))).toBe('Integer');
  });

  test('of a class in another argument, in each of its forms', () => {
    const Float = java('lang.Float');
    for (const type of [Float, Float.class, Float.TYPE]) expect(Generic.all(type, 1, 0.5)).toBe('[Float, Float]');
  });

  test("that the receiver's class gives its superclass, in methods and in fields", () => {
    const cell = new Generic.ShortCell();
    cell.value = 1;
    expect([twice(() => cell.put(1)), cell.held(), new Generic.Cell().put(1)]).toEqual(['Short', 'Short', 'Integer']);
  });

  test('that a lambda was declared to take', () => {
    expect(Generic.OF_DOUBLE.apply(1)).toBe('Double');
  });

  test('of a collection that a method returned, even after calls on its class were remembered', () => {
    const own = new (java('util.HashMap'))();
    twice(() => void own.put(2, 'b'));
    const table = Generic.table();
    table.put(2, [1]);
    table.get(1).add(3);
    for (const entry of table.entrySet()) entry.getValue().add(4);
    own.put(3, 'c');
    expect([boxes(table), boxes(own.keySet())]).toEqual([
      '[Double, Double]=[[Float, Float], [Float, Float]]',
      '[Integer, Integer]',
    ]);
  });

  test('of the collection that another was copied from or is a view of', () => {
    const floats = Generic.table().get(1);
    const copy = new ArrayList(floats);
    copy.add(1);
    java('util.Collections').addAll(floats.subList(0, 0), 1, 2);
    expect([boxes(copy), boxes(floats)]).toEqual(['[Float]', '[Float, Float]']);
    const levels = new ArrayList(Generic.levels().values());
    levels.add(0.5);
    expect(boxes(levels)).toBe('[Integer, Double]');
  });

  test('of a result whose type another argument names', () => {
    const floats = new Generic.ListOf(plain('Float'));
    for (const list of [Generic.read(floats), Generic.read(floats)]) {
      list.add(1);
      expect(boxes(list)).toBe('[Float]');
    }
  });

  test('of a nested collection, and of a field', () => {
    Generic.weights = [1, 0.5];
    expect([Generic.nested({ a: [1] }), boxes(Generic.weights)]).toEqual(['[String]=[[Double]]', '[Float, Float]']);
  });

  test("of a callback's result, and of the collections that it is given", () => {
    const one = () => 1;
    expect([Generic.supplied(one), Generic.supplied({ get: one })]).toEqual(['Float', 'Float']);
    expect(Generic.supplied(implement('java.util.function.Supplier', one))).toBe('Float');
    expect(Generic.same(one)).toBe(Generic.same(one));
    expect(Generic.sourced(() => [1])).toBe('[Double]');
    expect(Generic.lent((list: any) => list.add(1))).toBe('[Long]');
  });

  test('that an object written in JavaScript names', () => {
    class Money extends JavaObject {
      static implements = [Generic.Codec];
      getType() {
        return java('lang.Double');
      }
      make() {
        return 1;
      }
    }
    const codec = implement(Generic.Codec, { getType: () => java('lang.Float'), make: () => 1 });
    expect([Generic.made(codec), Generic.write(codec, 1), Generic.made(new Money())]).toEqual([
      'Float',
      'Float',
      'Double',
    ]);
  });

  test("of a promise's value, and in a call on another thread", async () => {
    expect(await Generic.later(Promise.resolve(1))).toBe('Double');
    expect(await callAsync(Generic, 'set', Generic.SPEED, 1)).toBe('Float');
  });

  test('that a format string asks for', () => {
    const { format } = java('lang.String');
    const root = java('util.Locale').ROOT;
    expect(format(root, '%.2f %d%% %s %3$.1f%n%<.0f %x', 3, 3e9, 4, -1).split(/\r?\n/)).toEqual([
      '3.00 3000000000% 4.0 4.0',
      '4 ffffffff',
    ]);
    expect(format(root, '%s %tQ', 4, 5)).toBe('4 5');
  });
});

test('a look-up finds a number in the box that it went in with, and any other is just not there', () => {
  const table = Generic.table();
  const floats = table.get(1);
  floats.addAll([0.1, 2]);
  expect([table.containsKey(1), floats.indexOf(2), floats.containsAll([0.1]), floats.contains(1e300)]).toEqual([
    true,
    1,
    true,
    false,
  ]);
  expect([Generic.levels().containsValue(1.5), Generic.getOrDefault(Generic.LEVEL, Infinity)]).toEqual([
    false,
    Infinity,
  ]);
});

test('a number that does not fit the inferred box is refused before Java sees it', () => {
  const error = caught(() => Generic.write(plain('Byte'), 300));
  expect([error instanceof ConversionError, error.expected]).toEqual([true, 'java.lang.Byte']);
  expect(error.message).toBe('Argument 2 of Generic.write: the number 300 cannot be passed as Byte.');
  expect(() => Generic.write(new Generic.ListOf(plain('Short')), [1, 0.5])).toThrow(/element 1: the number 0.5/);
  expect(() => Generic.set(Generic.SPEED, jint(1))).toThrow(/an int cannot be passed as Float/);
  const levels = Generic.levels();
  expect(() => levels.put('a', 1.5)).toThrow(/1.5 cannot be passed as Integer \(round it, as with Math.floor\)/);
  expect(() => levels.replaceAll((_: string, level: number) => level / 2)).toThrow(
    /The result of apply: the number 0.5/,
  );
  expect(levels.get('a')).toBe(1);
});

test('an object that serves every type argument takes none from the method that returned it', () => {
  expect([Generic.noFloats(), Generic.noLevels()]).toEqual([
    java('util.Collections').emptyList(),
    java('util.Map').of(),
  ]);
  const copy = new ArrayList(java('util.Collections').emptyList());
  copy.add(0.1);
  expect([copy.get(0), Generic.unchanged().apply(0.1)]).toEqual([0.1, 0.1]);
  const levels = java('util.Collections').unmodifiableMap(java('util.Map').of());
  expect(caught(() => levels.put('a', 0.5)).className).toBe('java.lang.UnsupportedOperationException');
});

describe('where nothing can tell', () => {
  test('a whole number is an Integer and any other a Double', () => {
    expect(boxes(new ArrayList([1, 1.5, 3e9, 1n]))).toBe('[Integer, Double, Double, Long]');
  });

  test('a live collection with the wrong boxes is refused, and one with the right ones keeps them', () => {
    expect(() => Generic.floats(new ArrayList([1]))).toThrow(/holds Integers, .* List<Float>.* jfloat\(x\)/);
    const list = new ArrayList([jfloat(1)]);
    Generic.floats(list);
    list.add(2);
    expect(boxes(list)).toBe('[Float, Float]');
  });

  test('a collection that may be of a supertype is taken with whatever it holds', () => {
    const floats = Generic.table().get(1);
    floats.add(1);
    const mixed = new ArrayList([7, 8]);
    java('util.Collections').copy(mixed, floats);
    expect(boxes(mixed)).toBe('[Float, Integer]');
  });

  test("Java's failed cast says how to choose the box", () => {
    expect(() => Generic.firstFloat([0.5])).toThrow(/jfloat\(x\)/);
    expect(() => java('util.stream.Stream').of(1, 0.5).sorted().toList()).toThrow(/jdouble\(x\)/);
  });
});

describe('keys that Java compares', () => {
  const Comparator = java('util.Comparator');
  const Collections = java('util.Collections');
  const sorted = (items: unknown[], comparator: unknown) => {
    const list = new ArrayList(items);
    list.sort(comparator);
    return [...list];
  };

  test('may differ by any number, of which the sign counts', () => {
    const difference = (a: number, b: number) => a - b;
    expect(sorted([0.5, 2 ** 32, 0.25, 0, -Infinity], difference)).toEqual([-Infinity, 0, 0.25, 0.5, 2 ** 32]);
    expect([sorted([2n ** 40n, 0n], difference), sorted([2, 1], () => NaN)]).toEqual([
      [0n, 2n ** 40n],
      [2, 1],
    ]);
    expect(implement('java.lang.Comparable', () => -0.5).compareTo(null)).toBe(-1);
    expect(() =>
      java('util.stream.IntStream')
        .of(1)
        .map(() => 0.5)
        .sum(),
    ).toThrow(ConversionError);
  });

  test('have one box when a function gives them', () => {
    expect(sorted(['2', '1.5', '3'], Comparator.comparing(Number))).toEqual(['1.5', '2', '3']);
    expect(sorted(['2', '1.5'], Comparator.comparing(() => 'a').thenComparing(Number))).toEqual(['1.5', '2']);
  });

  test('keep their own box when a function gives a bigint or chooses one', () => {
    const large = (text: string) => 2n ** 60n + BigInt(text);
    expect(sorted(['2', '1'], Comparator.comparing(large))).toEqual(['1', '2']);
    expect(sorted([2, 1], Comparator.comparing(jint))).toEqual([1, 2]);
  });

  test('have one box when the natural order is given as a comparator', () => {
    expect(sorted(['1.5', '2'], Comparator.comparing(Number, Comparator.reverseOrder()))).toEqual(['2', '1.5']);
    expect(Collections.min([1.5, 2], Comparator.reverseOrder())).toBe(2);
    const list = new ArrayList([1.5, 2]);
    Collections.sort(list, (a: number, b: number) => b - a);
    expect(boxes(list)).toBe('[Integer, Double]');
  });

  test('have one box in a list that is sorted or searched', () => {
    expect([sorted([2, 1.5], null), sorted([1.5, 2], Comparator.reverseOrder())]).toEqual([
      [1.5, 2],
      [2, 1.5],
    ]);
    const list = new ArrayList([3, 1.5, 2]);
    Collections.sort(list);
    expect([Collections.binarySearch(list, 2), list.indexOf(3), Collections.max([1.5, 2])]).toEqual([1, 2, 2]);
  });

  test.each([[[2, 1.5, 3]], [[1.5, 3, 2]]])('have one box in a sorted collection that is given %j', (keys) => {
    const map = new (java('util.TreeMap'))();
    const queue = new (java('util.PriorityQueue'))(Comparator.reverseOrder());
    for (const key of keys) {
      map.put(key, `${key}`);
      queue.add(key);
    }
    expect([[...map.values()], map.get(2), map.floorKey(2.5), map.headMap(3).get(2)]).toEqual([
      ['1.5', '2', '3'],
      '2',
      2,
      '2',
    ]);
    expect(keys.map(() => queue.poll())).toEqual([3, 2, 1.5]);
    const set = new (java('util.TreeSet'))(keys);
    set.add(1);
    expect([...set]).toEqual([1, 1.5, 2, 3]);
  });

  test('stay Integers while all are whole, and always in a map that Java made', () => {
    expect(boxes(new (java('util.TreeSet'))([2, 1]))).toBe('[Integer, Integer]');
    const tree = Generic.javasOwnTree();
    expect(() => tree.put(jdouble(1.5), 'b')).toThrow(/jdouble/);
    expect(() => tree.put(1.5, 'b')).toThrow(/jdouble/);
    expect(boxes(tree.keySet())).toBe('[Integer]');
  });
});

test('a whole number beyond int prefers long, among overloads with one return type', () => {
  const { valueOf: text } = java('lang.String');
  expect(twice(() => [3e9, -3e9, 3e9 + 0.5, 2 ** 53, -0].map((value) => text(value)))).toEqual([
    '3000000000',
    '-3000000000',
    '3.0000000005E9',
    '9.007199254740992E15',
    '-0.0',
  ]);
  expect([java('lang.Math').abs(-3e9), `${new (java('lang.StringBuilder'))().append(3e9)}`]).toEqual([
    3e9,
    '3000000000',
  ]);
});
