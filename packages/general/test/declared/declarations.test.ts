import { inspect } from 'node:util';
import { annotation, declareClass, generic, JavaObject, javaClass, javaField, javaMethod } from '@bbmc/general';
import { describe, expect, test } from 'vitest';
import { caught, env, fixture, java, onThread } from '../jvm.js';

const { Everything, Tag, ForMethods } = fixture('Marks');
const declare: (subclass: any, declaration: any) => any = declareClass;
const shown = (members: any[]) =>
  members
    .filter((member) => !member.isSynthetic())
    .map((member) => member.toGenericString().replaceAll(/java\.(lang|util)\./g, ''))
    .sort();

test('reflection sees the name, the generic supertypes and the members, and nothing else', () => {
  class Shelf extends java('util.AbstractList') {
    static of() {}
    size() {
      return 0;
    }
    get() {}
    compareTo() {}
    undeclared() {}
  }
  declare(Shelf, {
    name: 'shop.Étagère',
    typeArguments: ['String'],
    implements: [generic('Comparable', () => Shelf)],
    constructors: [{ parameters: [] }, { parameters: ['long', ['int']] }],
    fields: { index: generic('java.util.Map', 'String', ['int']), counts: generic('java.util.Set', 'int') },
    methods: { compareTo: { parameters: [Shelf], returns: 'int' } },
    staticMethods: { of: { parameters: [[generic('java.util.List', 'String')]], returns: Shelf } },
  });
  const type = Shelf.class;
  expect([type.getName(), type.getPackageName(), Shelf.className]).toEqual(['shop.Étagère', 'shop', 'shop.Étagère']);
  expect([type.getGenericSuperclass(), ...type.getGenericInterfaces()].map(String)).toEqual([
    'java.util.AbstractList<java.lang.String>',
    'java.lang.Comparable<shop.Étagère>',
  ]);
  expect(shown([...type.getDeclaredFields(), ...type.getDeclaredConstructors(), ...type.getDeclaredMethods()])).toEqual(
    [
      'public Map<String, int[]> shop.Étagère.index',
      'public Object shop.Étagère.get(int)',
      'public Set<Integer> shop.Étagère.counts',
      'public int shop.Étagère.compareTo(Object)',
      'public int shop.Étagère.compareTo(shop.Étagère)',
      'public int shop.Étagère.size()',
      'public shop.Étagère()',
      'public shop.Étagère(long,int[])',
      'public static shop.Étagère shop.Étagère.of(List<String>[])',
    ],
  );
});

test('an annotation takes every kind of element, repeats, and goes on parameters and overrides', () => {
  class Marked extends java('lang.Runnable') {
    run() {}
    take() {}
  }
  const elements = {
    ...{ flag: true, tiny: -2, letter: 'é', small: 300, big: 5, ratio: 1, exact: 2 },
    ...{ numbers: Int32Array.of(1, 2), words: 'alone', unit: java('util.concurrent.TimeUnit').HOURS },
    ...{ types: ['int', Marked, ['String']], tag: annotation(Tag, 'inner') },
  };
  declare(Marked, {
    annotations: [annotation(Tag, 'a'), annotation(Everything, elements), annotation(Tag, 'b')],
    methods: {
      run: { annotations: [annotation(ForMethods)] },
      take: { parameters: ['long', { type: 'String', name: 'who', annotations: [annotation(Tag, 'p')] }] },
    },
  });
  const read = Marked.class.getAnnotation(Everything);
  expect(Object.fromEntries(Object.keys(elements).map((name) => [name, read[name]()]))).toEqual({
    ...elements,
    big: 5n,
    words: ['alone'],
    types: [java('lang.Integer').TYPE, Marked.class, java('lang.String[]').class],
    tag: read.tag(),
  });
  expect(read.tag().value()).toBe('inner');
  expect(Marked.class.getAnnotationsByType(Tag).map((tag) => tag.value())).toEqual(['a', 'b']);
  expect(Marked.class.getMethod('run').isAnnotationPresent(ForMethods)).toBe(true);
  const [, who] = Marked.class.getMethod('take', java('lang.Long').TYPE, java('lang.String')).getParameters();
  expect([who.getName(), who.getAnnotation(Tag).value()]).toEqual(['who', 'p']);
});

test('arguments and results are converted by the declared types, on any thread', async () => {
  class Sums extends JavaObject {
    static add(a: bigint, b: number) {
      return [Number(a) + b];
    }
    static wrong() {
      return 'text';
    }
  }
  const add = { parameters: ['long', 'double'], returns: generic('java.util.List', 'Long') };
  declare(Sums, { staticMethods: { add, wrong: { parameters: [], returns: 'int' } } });
  const method = (name: string) => (Sums.class as any).getMethods().find((each) => each.getName() === name);
  expect(await onThread(() => method('add').invoke(null, 2n, 3).get(0))).toBe(5n);
  expect(caught(() => method('wrong').invoke(null)).cause.message).toBe(
    'The result of wrong: the string "text" cannot be passed as int.',
  );
});

test("an override's number gets the box of the declared type argument, and a comparison may give any number", () => {
  class Price extends java('util.function.Supplier') {
    get() {
      return 100;
    }
    compareTo() {
      return -0.5;
    }
  }
  const compareTo = { parameters: [Price], returns: 'int' };
  declare(Price, { typeArguments: ['Double'], implements: [generic('Comparable', Price)], methods: { compareTo } });
  const price = new Price();
  expect(java('util.stream.Stream').generate(price).limit(1).toList().toString()).toBe('[100.0]');
  expect(Price.class.getMethod('compareTo', Price).invoke(price, price)).toBe(-1);
});

describe('a constructor that Java calls', () => {
  test('passes on what JavaScript gives to super, and runs the rest once', () => {
    let runs = 0;
    class Lru extends java('util.LinkedHashMap') {
      limit: number;
      constructor(_: number, limit: number) {
        super(16, 0.75, true);
        this.limit = limit;
        runs++;
      }
      removeEldestEntry() {
        return this.size() > this.limit;
      }
    }
    declare(Lru, { constructors: [{ parameters: ['double', 'int'] }], fields: { limit: 'int' } });
    const map = Lru.class.getConstructors()[0].newInstance(0.5, 2);
    for (const key of 'abac') map.put(key, 1);
    expect([map instanceof Lru, [...map.keySet()], runs]).toEqual([true, ['a', 'c'], 1]);
  });

  test("works when Java's own calls an override", () => {
    const seen: unknown[] = [];
    class Failure extends java('lang.RuntimeException') {
      code = 4;
      fillInStackTrace() {
        seen.push(this.code);
        return this;
      }
    }
    declare(Failure, { constructors: [{ parameters: ['String'] }], fields: { code: 'int' } });
    const failure = Failure.class.getConstructor(java('lang.String')).newInstance('why');
    env.collectGarbage();
    expect([seen, failure.getMessage(), Failure.class.getField('code').get(failure)]).toEqual([[0], 'why', 4]);
  });

  test('gives Java what it throws', () => {
    const error = new RangeError('no');
    class Refusing extends JavaObject {
      constructor() {
        super();
        throw error;
      }
    }
    expect(caught(() => declare(Refusing, {}).class.getConstructor().newInstance()).cause).toBe(error);
  });
});

test('a subclass of a declared class extends it in Java too, and super still reaches Java', () => {
  class Base extends java('util.AbstractList') {
    label = 'base';
    size() {
      return 1;
    }
    toString() {
      return `${this.label} ${super.toString()}`;
    }
  }
  class Child extends Base {
    static implements = [java('lang.Runnable')];
    label = 'child';
    get() {
      return 'x';
    }
    run() {}
  }
  declare(Base, { fields: { label: 'String' } });
  const child = Child.class.getConstructor().newInstance();
  expect(Child.class.getSuperclass()).toBe(Base.class);
  expect([java('util.Objects').toString(child), Base.class.getField('label').get(child)]).toEqual([
    'child [x]',
    'child',
  ]);
  expect(child).toBeInstanceOf(java('lang.Runnable'));
  expect(caught(() => new Base())).toMatchObject({ code: 'MISSING_METHODS', methods: ['get'] });
});

test('a field behaves as a property, and refuses what does not fit', () => {
  class Counter extends java('lang.Cloneable') {
    count = 1;
    plain = 'js';
    copy() {
      return this.clone();
    }
  }
  declare(Counter, { fields: { count: 'int' } });
  const counter = new Counter();
  const copy = counter.copy();
  copy.count++;
  expect([Object.entries(counter), copy.count]).toEqual([Object.entries({ count: 1, plain: 'js' }), 2]);
  expect(inspect(counter)).toMatch(/^Counter\(@\w+\) { count: 1, plain: 'js' }$/);
  expect(caught(() => Object.assign(counter, { count: 1.5 })).message).toMatch(/^Counter.count: the number 1.5 cannot/);
});

test('instances that nobody holds are freed, and one that only Java holds keeps its state', () => {
  class Note extends JavaObject {
    text = '';
    plain = 0;
  }
  declare(Note, { fields: { text: 'String' } });
  const list = new (java('util.ArrayList'))();
  const make = (Note.class as any).getConstructor();
  (() => list.add(Object.assign(make.newInstance(), { text: 'kept', plain: 3 })))();
  env.collectGarbage();
  const before = env.statistics().callbacks;
  for (let i = 0; i < 200; i++) i % 2 ? new Note() : make.newInstance();
  env.collectGarbage();
  expect(env.statistics().callbacks).toBeLessThan(before + 5);
  expect([list.get(0).text, list.get(0).plain]).toEqual(['kept', 3]);
});

describe('a mistake is named', () => {
  const on = (...annotations: unknown[]) => ({ annotations });
  test.each([
    [{ name: 'no spaces' }, 'Wrong cannot have the string "no spaces" as its Java name. Use one such as'],
    [{ name: 'java.lang.Mine' }, 'outside the package java'],
    [{ name: 'fixtures.Marks' }, 'because another class has it'],
    [{ feilds: {} }, 'Did you mean fields?'],
    [{ fields: { a: 'Strnig' } }, 'The class Strnig was not found'],
    [
      { fields: { a: String } },
      "Wrong.a: a Java type, such as 'int' or 'String', was expected, not JavaScript's String",
    ],
    [{ fields: { a: undefined } }, 'Wrong.a has no Java type'],
    [{ fields: { a: 'void' } }, 'Wrong.a cannot be void'],
    [{ fields: { 'a;b': 'int' } }, 'Wrong cannot have a Java field named "a;b"'],
    [{ fields: { a: generic('java.util.Map', 'String') } }, 'Map takes 2 type arguments, and was given 1'],
    [{ typeArguments: ['String'] }, 'Object takes 0 type arguments, and was given 1'],
    [{ implements: ['Thread'] }, 'Wrong cannot implement java.lang.Thread, which is not an interface'],
    [{ methods: { absent: { parameters: [] } } }, 'Wrong.absent is declared, but the class has no such method'],
    [{ methods: { own: on(annotation(ForMethods)) } }, 'Wrong.own overrides no Java method, so it needs the types'],
    [{ methods: { own: { parameters: 'int' } } }, 'The parameters of Wrong.own must be an array'],
    [{ methods: { own: [{ parameters: [] }, { parameters: [] }] } }, 'Wrong declares own twice'],
    [{ methods: { toString: { parameters: [], returns: 'int' } } }, 'Wrong.toString must return String'],
    [{ staticMethods: { hashCode: { parameters: [] } } }, 'Wrong.hashCode clashes with the method of that name'],
    [on(Tag), 'Wrong: annotation(Type) was expected'],
    [on(annotation('java.lang.String')), 'java.lang.String is not an annotation'],
    [on(annotation('java.lang.SuppressWarnings', 'all')), 'Java does not keep it for reflection'],
    [on(annotation(ForMethods)), 'is on a type, and its targets are: method'],
    [on(annotation(Tag)), '@Marks.Tag on Wrong needs value'],
    [on(annotation(Everything), annotation(Everything)), 'is there twice, and is not repeatable'],
    [on(annotation(Everything, { falg: true })), 'Did you mean flag?'],
    [on(annotation(Everything, { tiny: 300 })), 'tiny of @Marks.Everything on Wrong: the number 300 cannot be passed'],
    [on(annotation(Everything, { words: [null] })), 'null cannot be passed as String'],
    [on(annotation(Everything, { unit: 'HOUR' })), 'TimeUnit has no HOUR. Did you mean HOURS?'],
    [on(annotation(Everything, { tag: annotation(ForMethods) })), 'cannot be passed as Marks.Tag'],
  ])('%#: $1', (declaration, message) => {
    class Wrong extends JavaObject {
      static hashCode() {}
      own() {}
      toString() {
        return '';
      }
    }
    const error = caught(() => new (declare(Wrong, declaration))());
    expect([error.message, error.code]).toEqual([expect.stringContaining(message), expect.any(String)]);
  });

  test('a class that is no Java class, one that is in use, and a name that is declared twice', () => {
    expect(() => declare(class Plain {}, {})).toThrow('and Plain is not one');
    const Used = declare(class Used extends JavaObject {}, { name: 'once.Only' });
    new Used();
    expect(() => declare(Used, {})).toThrow('comes too late');
    expect(() => declare(class extends JavaObject {}, { name: 'once.Only' }).class).toThrow('another class has it');
  });

  test('a decorator that is misplaced, or is compiled as an experimental one', () => {
    const context = (kind: string, more = {}): any => ({ kind, name: 'x', metadata: {}, addInitializer() {}, ...more });
    expect(() => javaField('int')(undefined, context('accessor'))).toThrow('is for a field, and is on the accessor x');
    expect(() => javaMethod([])(() => {}, context('method', { private: true }))).toThrow('Java cannot reach');
    expect(() => javaMethod((() => {}) as never, context('method'))).toThrow('@javaMethod needs its Java types');
    expect(() => (javaClass() as any)(class extends JavaObject {})).toThrow('Take "experimentalDecorators" out');
  });
});
