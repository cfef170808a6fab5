import { inspect } from 'node:util';
import { installedJdks } from '@bbmc/build/jdk';
import { callAsync, implement, startJvm } from '@bbmc/general';
import {
  JavaIllegalArgumentException,
  JavaIllegalMonitorStateException,
  JavaRuntime,
  JavaThread,
} from '@bbmc/java/lang';
import {
  JavaArrayList,
  JavaCollections,
  JavaConcurrentModificationException,
  JavaHashMap,
  JavaLinkedHashMap,
  JavaList,
  JavaMap,
  JavaSpliterator,
  JavaTreeMap,
} from '@bbmc/java/util';
import { describe, expect, test } from 'vitest';

// The newest JDK, so that the sequenced methods run wherever one has them.
const newest = installedJdks().at(-1)!;
const env = startJvm({ javaHome: newest.home });

const abc = () => new JavaLinkedHashMap({ a: 1, b: 2, c: 3 });
const keysOf = (map: JavaMap<string, unknown>) => [...map.keySet()].join('');
const thrownBy = (run: () => unknown) => {
  try {
    run();
  } catch (error) {
    return error;
  }
  return undefined;
};

describe('constructors', () => {
  test('a map starts empty, whatever its capacity and load factor', () => {
    const maps = [
      new JavaLinkedHashMap(),
      new JavaLinkedHashMap(4),
      new JavaLinkedHashMap(4, 0.5),
      new JavaLinkedHashMap(4, 0.5, true),
    ];
    expect(maps.map((map) => [map.size(), map.isEmpty()])).toEqual(Array(4).fill([0, true]));
  });

  test('a bad capacity or load factor is refused by Java', () => {
    expect(thrownBy(() => new JavaLinkedHashMap(-1))).toBeInstanceOf(JavaIllegalArgumentException);
    expect(() => new JavaLinkedHashMap(1, 0)).toThrow('Illegal load factor');
  });

  test('a copy keeps the order of a Java map, a Map or a record', () => {
    expect(keysOf(new JavaLinkedHashMap(new JavaTreeMap({ z: 1, a: 2, m: 3 })))).toBe('amz');
    expect(keysOf(new JavaLinkedHashMap(new Map(Object.entries({ z: 1, a: 2, m: 3 }))))).toBe('zam');
    expect(keysOf(new JavaLinkedHashMap({ z: 1, a: 2, m: 3 }))).toBe('zam');
  });
});

describe('methods', () => {
  test('get, getOrDefault, containsKey and containsValue read', () => {
    const map = abc();
    expect([map.get('a'), map.get('z'), map.getOrDefault('a', 9), map.getOrDefault('z', 9)]).toEqual([1, null, 1, 9]);
    expect([map.containsKey('a'), map.containsKey('z'), map.containsValue(3), map.containsValue(4)]).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  test('put, putIfAbsent and putAll write, and give what was there', () => {
    const map = abc();
    expect([map.put('a', 5), map.put('d', 4), map.putIfAbsent('b', 9), map.putIfAbsent('e', 5)]).toEqual([
      1,
      null,
      2,
      null,
    ]);
    map.putAll({ f: 6, c: 0 });
    expect(map.toString()).toBe('{a=5, b=2, c=0, d=4, e=5, f=6}');
  });

  test('remove takes a key, or a key with its value', () => {
    const map = abc();
    expect([map.remove('a'), map.remove('a'), map.remove('b', 9), map.remove('b', 2)]).toEqual([1, null, false, true]);
    expect(keysOf(map)).toBe('c');
  });

  test('replace changes only what is there, and replaceAll everything', () => {
    const map = abc();
    expect([map.replace('a', 4), map.replace('z', 4), map.replace('b', 9, 5), map.replace('b', 2, 5)]).toEqual([
      1,
      null,
      false,
      true,
    ]);
    map.replaceAll((key, value) => (key === 'c' ? 0 : value * 10));
    expect(map.toString()).toBe('{a=40, b=50, c=0}');
  });

  test('merge and the computes take functions, whose null removes the key', () => {
    const map = abc();
    expect([
      map.merge('a', 10, (old, given) => old + given),
      map.merge('d', 4, () => 0),
      map.merge('b', 1, () => null),
    ]).toEqual([11, 4, null]);
    expect([map.compute('e', (_, old) => (old ?? 0) + 1), map.compute('c', () => null)]).toEqual([1, null]);
    expect([map.computeIfAbsent('ff', (key) => key.length), map.computeIfAbsent('a', () => 0)]).toEqual([2, 11]);
    expect([map.computeIfPresent('d', (_, old) => -old), map.computeIfPresent('z', () => 0)]).toEqual([-4, null]);
    expect(map.toString()).toBe('{a=11, d=-4, e=1, ff=2}');
  });

  test('forEach goes in order', () => {
    const seen: string[] = [];
    abc().forEach((key, value) => {
      seen.push(key + value);
    });
    expect(seen).toEqual(['a1', 'b2', 'c3']);
  });

  test('a clone is equal and separate, and clear empties only one of them', () => {
    const map = abc();
    const clone = JavaLinkedHashMap.fromRaw(env, map.clone());
    expect([clone === map, clone.equals(map), clone.hashCode() === map.hashCode()]).toEqual([false, true, true]);
    expect(map.hashCode()).toBe((97 ^ 1) + (98 ^ 2) + (99 ^ 3));
    map.clear();
    expect([map.size(), clone.size(), clone.equals(map)]).toEqual([0, 3, false]);
  });

  test('keySet, values and entrySet are live both ways', () => {
    const map = abc();
    const [keys, values, entries] = [map.keySet(), map.values(), map.entrySet()];
    map.put('d', 4);
    expect([[...keys].join(''), [...values], entries.size()]).toEqual(['abcd', [1, 2, 3, 4], 4]);
    keys.remove('a');
    values.remove(2);
    for (const entry of entries) entry.setValue(entry.getValue() + 1);
    expect(map.toString()).toBe('{c=4, d=5}');
  });

  test.skipIf(newest.version < 21)('the sequenced methods work at both ends (JDK 21+)', () => {
    const map = abc();
    map.putFirst('z', 0);
    map.putLast('a', 9);
    expect([keysOf(map), keysOf(map.reversed()), `${map.firstEntry()}`, `${map.lastEntry()}`]).toEqual([
      'zbca',
      'acbz',
      'z=0',
      'a=9',
    ]);
    expect([map.pollFirstEntry()?.getKey(), map.pollLastEntry()?.getKey()]).toEqual(['z', 'a']);
    expect([map.sequencedKeySet().getFirst(), map.sequencedValues().getLast(), `${map.sequencedEntrySet()}`]).toEqual([
      'b',
      3,
      '[b=2, c=3]',
    ]);
    expect(JavaRuntime.version().feature()).toBe(newest.version);
  });
});

describe('order', () => {
  test('putting a key again keeps its place, and removing it first does not', () => {
    const map = abc();
    map.put('a', 9);
    expect(keysOf(map)).toBe('abc');
    map.remove('a');
    map.put('a', 1);
    expect(keysOf(map)).toBe('bca');
  });

  test.each<[string, (map: JavaLinkedHashMap<string, number>) => unknown, string]>([
    ['get', (map) => map.get('a'), 'bca'],
    ['getOrDefault', (map) => map.getOrDefault('a', 0), 'bca'],
    ['put', (map) => map.put('a', 0), 'bca'],
    ['putIfAbsent', (map) => map.putIfAbsent('a', 0), 'bca'],
    ['merge', (map) => map.merge('a', 1, (old) => old), 'bca'],
    ['a replace that succeeds', (map) => map.replace('a', 1, 0), 'bca'],
    ['a replace that fails', (map) => map.replace('a', 9, 0), 'abc'],
    ['containsKey', (map) => map.containsKey('a'), 'abc'],
    ['printing and copying', (map) => [inspect(map), JSON.stringify(map), new Map(map)], 'abc'],
  ])('in access order, the keys after %s', (_, use, keys) => {
    const map = new JavaLinkedHashMap<string, number>(16, 0.75, true);
    map.putAll(abc());
    use(map);
    expect(keysOf(map)).toBe(keys);
  });

  test('overriding removeEldestEntry makes an LRU cache', () => {
    const evicted: unknown[] = [];
    class Lru<K, V> extends JavaLinkedHashMap<K, V> {
      constructor() {
        super(16, 0.75, true);
      }
      override removeEldestEntry(eldest: JavaMap.Entry<K, V>) {
        return this.size() > 2 && evicted.push(eldest.getKey()) > 0;
      }
    }
    const cache = new Lru<string, number>();
    cache.putAll({ a: 1, b: 2 });
    cache.get('a');
    cache.put('c', 3);
    expect([keysOf(cache), evicted]).toEqual(['ac', ['b']]);
  });

  test('spliterators are ordered', () => {
    const spliterator = abc().keySet().spliterator();
    const seen: string[] = [];
    spliterator.forEachRemaining((key) => void seen.push(key));
    expect([spliterator.hasCharacteristics(JavaSpliterator.ORDERED), seen.join('')]).toEqual([true, 'abc']);
    expect(new JavaHashMap(abc()).keySet().spliterator().hasCharacteristics(JavaSpliterator.ORDERED)).toBe(false);
  });
});

test('null is a key and a value', () => {
  const map = new JavaLinkedHashMap<string | null, number | null>();
  map.put(null, 1);
  map.put('none', null);
  expect([map.get(null), map.containsKey('none'), map.containsValue(null), [...map]]).toEqual([
    1,
    true,
    true,
    [
      [null, 1],
      ['none', null],
    ],
  ]);
});

test('a change during iteration fails fast, unless the iterator makes it', () => {
  const map = abc();
  const error = thrownBy(() => {
    for (const [key] of map) map.put(`${key}2`, 0);
  });
  expect(error).toBeInstanceOf(JavaConcurrentModificationException);
  expect(map.size()).toBe(4);

  const iterator = map.keySet().iterator();
  for (const key of iterator) if (key.startsWith('a')) iterator.remove();
  expect(keysOf(map)).toBe('bc');
});

test('it is a JavaHashMap and a JavaMap', () => {
  const map = abc();
  const asHashMap: JavaHashMap<string, number> = map;
  const asMap: JavaMap<string, number> = asHashMap;
  expect([asMap instanceof JavaHashMap, asMap instanceof JavaMap, asMap instanceof JavaList]).toEqual([
    true,
    true,
    false,
  ]);
  expect([map.instanceOf('java.util.Map'), map.instanceOf('java.util.List')]).toEqual([true, false]);
});

test('fromRaw gives the same wrapper back, and refuses anything else', () => {
  const map = abc();
  expect(JavaLinkedHashMap.fromRaw(map.jniRef(), map.jniObject())).toBe(map);
  expect(() => JavaLinkedHashMap.fromRaw(env, new JavaArrayList())).toThrow('java.util.ArrayList');
  expect(() => JavaLinkedHashMap.fromRaw(env, null)).toThrow('null');
});

describe('monitors', () => {
  test('wait, notify and notifyAll need the monitor', () => {
    const map = abc();
    for (const call of [() => map.wait(1), () => map.notify(), () => map.notifyAll()]) {
      expect(thrownBy(call)).toBeInstanceOf(JavaIllegalMonitorStateException);
      expect(thrownBy(() => env.synchronized(map, call))).toBeUndefined();
    }
    expect([env.synchronized(map, () => JavaThread.holdsLock(map)), JavaThread.holdsLock(map)]).toEqual([true, false]);
  });

  test.each(['notify', 'notifyAll'] as const)('%s from another thread ends a wait', (wake) => {
    const map = abc();
    const other = new JavaThread(
      implement('java.lang.Runnable', () =>
        env.synchronized(map, () => {
          map.put('done', 1);
          map[wake]();
        }),
      ),
    );
    env.synchronized(map, () => {
      other.start();
      while (!map.containsKey('done')) map.wait();
    });
    other.join();
    expect(keysOf(map)).toBe('abcdone');
  });

  test('a synchronized map takes writes from several threads', async () => {
    const map = JavaCollections.synchronizedMap(new JavaLinkedHashMap<string, number>());
    await Promise.all(Array.from({ length: 200 }, (_, at) => callAsync(map, 'put', `key${at}`, at)));
    expect(env.synchronized(map, () => [...map.values()].sort((a, b) => a - b))).toEqual([...Array(200).keys()]);
  });
});
