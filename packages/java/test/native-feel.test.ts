import { execFileSync } from 'node:child_process';
import { inspect } from 'node:util';
import { jfloat } from '@bbmc/general';
import { toJava, toJs } from '@bbmc/java';
import {
  JavaArrayDeque,
  JavaArrayList,
  JavaCollections,
  JavaLinkedHashMap,
  JavaLinkedHashSet,
  JavaList,
  JavaMap,
  JavaOptional,
  JavaTreeMap,
  JavaUUID,
} from '@bbmc/java/util';
import { JavaTimeUnit } from '@bbmc/java/util/concurrent';
import { JavaIntStream } from '@bbmc/java/util/stream';
import { describe, expect, test } from 'vitest';

const id = '123e4567-e89b-12d3-a456-426614174000';

test('importing the package starts no JVM', () => {
  const script = `import { JavaList } from '@bbmc/java'; import '@bbmc/java/util/concurrent';
    console.log(JavaList.className);
    try { JavaList.of(); } catch (error) { console.log(error.code); }`;
  const env = { ...process.env, JAVA_HOME: 'nowhere' };
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { env, encoding: 'utf8' });
  expect(output).toBe('java.util.List\nJDK_NOT_FOUND\n');
});

test('collections spread, maps make a Map, and entries destructure', () => {
  const map = new JavaTreeMap({ b: 2, a: 1 });
  const [[key, value]] = map.entrySet() as any;
  expect([[...map.keySet()], new Map(map), key, value]).toEqual([
    ['a', 'b'],
    new Map(Object.entries({ a: 1, b: 2 })),
    'a',
    1,
  ]);
  expect([...JavaIntStream.range(0, 3)]).toEqual([0, 1, 2]);
});

test('iteration reads the collection as it is at each step', () => {
  const list = new JavaArrayList(['a', 'b']);
  const seen = [];
  for (const element of list) {
    seen.push(element);
    list.set(1, 'changed');
  }
  expect(seen).toEqual(['a', 'changed']);
});

describe('JSON.stringify', () => {
  test('gives arrays for collections and objects for maps, and text for other objects', () => {
    const value = toJava({
      list: [1, null, new Set(['a'])],
      id: JavaUUID.fromString(id),
      unit: JavaTimeUnit.DAYS,
      bytes: new Int8Array([1]),
    });
    expect(JSON.stringify({ value, none: JavaOptional.empty(), entry: JavaMap.entry('k', 1) })).toBe(
      `{"value":{"list":[1,null,["a"]],"id":"${id}","unit":"DAYS","bytes":[1]},"none":null,"entry":["k",1]}`,
    );
  });

  test('loses no digit of a long', () => {
    expect(JSON.stringify(JavaList.of(1n, 2n ** 62n))).toBe('[1,"4611686018427387904"]');
  });

  test('keeps a key named __proto__ as a key', () => {
    expect(JSON.stringify(toJava(new Map([['__proto__', { a: 1 }]])))).toBe('{"__proto__":{"a":1}}');
  });

  test("uses a subclass's own toJSON", () => {
    class Secret extends JavaArrayList<string> {
      toJSON() {
        return 'hidden';
      }
    }
    expect(JSON.stringify(JavaList.of(new Secret()))).toBe('["hidden"]');
  });

  test('throws on a cycle, and not on a repeat', () => {
    const [list, shared] = [new JavaArrayList(), JavaList.of(1)];
    list.addAll([shared, shared]);
    expect(JSON.stringify(list)).toBe('[[1],[1]]');
    list.add(list);
    expect(() => JSON.stringify(list)).toThrow('circular');
  });
});

describe('console.log', () => {
  test("shows containers as Node shows its own, under Java's class", () => {
    expect(inspect(toJava({ a: [1n, 'b'], c: new Set([true]) }), { breakLength: 200 })).toBe(
      "LinkedHashMap(2) { 'a' => ArrayList(2) [ 1n, 'b' ], 'c' => LinkedHashSet(1) { true } }",
    );
    expect(inspect(toJava([[[1]]]), { depth: 1 })).toBe('ArrayList(1) [ ArrayList(1) [ [ArrayList] ] ]');
  });

  test('shows the start of a huge collection', () => {
    const options = { maxArrayLength: 2 };
    expect(inspect(JavaCollections.nCopies(2e9, 'x'), options)).toBe(
      "Collections.CopiesList(2000000000) [ 'x', 'x', ... 1999999998 more items ]",
    );
    expect(inspect(new JavaLinkedHashSet([1, 2, 3]), options)).toBe('LinkedHashSet(3) { 1, 2, ... 1 more item }');
  });

  test('survives a cycle and a released object', () => {
    const list = new JavaArrayList();
    list.add(list);
    expect(inspect(list, { depth: null })).toBe('ArrayList(1) [ [Circular] ]');
    list[Symbol.dispose]();
    expect(inspect(list)).toBe('ArrayList(released)');
  });
});

describe('deep conversion', () => {
  test('toJava and toJs undo each other, and each gives a copy', () => {
    const original = new Map<unknown, unknown>([
      ['list', [1, 2.5, 3n, null]],
      [7, new Set(['a', ['b']])],
    ]);
    const java = toJava(original);
    expect(java).toBeInstanceOf(JavaLinkedHashMap);
    expect(java.toString()).toBe('{list=[1, 2.5, 3, null], 7=[a, [b]]}');
    const back = toJs(java);
    java.clear();
    expect(back).toEqual(original);
  });

  test('other objects stay the same objects', () => {
    const uuid = JavaUUID.fromString(id);
    expect(toJs(toJava([uuid]))[0]).toBe(uuid);
    expect([toJava(null), toJava('a'), toJava(jfloat(0.5)), toJs(3)]).toEqual([null, 'a', 0.5, 3]);
  });

  test('toJs opens queues, entries and optionals', () => {
    expect(
      toJs([
        new JavaArrayDeque([1]),
        JavaMap.entry('k', JavaList.of(2)),
        JavaOptional.of(JavaList.of(3)),
        JavaOptional.empty(),
      ]),
    ).toEqual([[1], ['k', [2]], [3], null]);
  });

  test('toJs keeps a cycle, and copies any depth', () => {
    const list = new JavaArrayList();
    list.add(list);
    const copy = toJs(list);
    expect(copy[0]).toBe(copy);

    let nested: unknown = 'core';
    for (let depth = 0; depth < 20_000; depth++) nested = JavaCollections.singletonList(nested);
    let [inner, depth]: any[] = [toJs(nested), 0];
    for (; Array.isArray(inner); depth++) inner = inner[0];
    expect([inner, depth]).toEqual(['core', 20_000]);
  });

  test('toJava refuses a cycle, and a value with no Java form', () => {
    const cycle: unknown[] = [];
    cycle.push(cycle);
    expect(() => toJava(cycle)).toThrow(expect.objectContaining({ code: 'VALUE_LIMIT' }));
    expect(() => toJava({ when: Symbol('never') })).toThrow('symbol');
  });
});
