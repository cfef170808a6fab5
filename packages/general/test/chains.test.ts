import { implement, importClass, instanceOf, JavaException, reader } from '@bbmc/general';
import { compileDelivery, compileFilter } from '@bbmc/general/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { caught, env, fixture, fixtures, java, onThread } from './jvm.js';

const Getters = fixture('Getters');
const { Colour, Special, Named, Point } = Getters;
const faults: string[] = [];
const onFault = implement('java.util.function.Consumer', (thrown) => faults.push(thrown.getMessage()));

const make = (fields = {}, type = Getters) => Object.assign(new type(), fields);
const compile = (filter, type = Getters): any => compileFilter(type, filter, onFault);
const matches = (filter, fields, type = Getters) => compile(filter, type).test(make(fields, type));
const refusal = (filter) => caught(() => compile(filter)).message;

describe('a filter', () => {
  test('finds a getter by get, by its own name, by is and by has, in that order', () => {
    const filter = { name: 'a', hasName: true, open: true, isOpen: true, AI: true, point: { x: 3 } };
    expect(matches(filter, { name: 'a', open: true, count: 3 })).toBe(true);
    expect(matches(filter, { name: 'a', open: true, count: 4 })).toBe(false);
  });

  test('does not match past a null, and not is the plain opposite of what it holds', () => {
    const filters = [{ next: { count: 0 } }, { next: { count: { not: 1 } } }, { next: { not: { count: 1 } } }];
    expect([...filters, { next: null }, { next: { not: null } }].map((filter) => matches(filter, {}))).toEqual([
      false,
      false,
      true,
      true,
      false,
    ]);
  });

  test('compares longs exactly, floats as floats, and never matches NaN', () => {
    const big = 2n ** 60n;
    expect([big, big + 1n].map((total) => matches({ total: big + 1n }, { total }))).toEqual([false, true]);
    expect([big, big + 1n].map((total) => matches({ total: { above: big } }, { total }))).toEqual([false, true]);
    expect(matches({ total: { above: 2n ** 63n - 1n } }, { total: 2n ** 63n - 1n })).toBe(false);
    expect(matches({ total: { min: -Infinity, below: 0.5 } }, { total: 0 })).toBe(true);
    expect(matches({ speed: 0.2 }, { speed: 0.2 }) && matches({ speed: { max: 0.2 } }, { speed: 0.2 })).toBe(true);
    expect(matches({ weight: { min: -Infinity } }, { weight: Number.NaN })).toBe(false);
    expect(matches({ weight: [0, 1] }, { weight: -0 }) && matches({ letter: ['a', 'b'] }, {})).toBe(true);
  });

  test('compares objects by equals, and takes any collection as a set', () => {
    expect(matches({ point: new Point(1, 2) }, { count: 1, weight: 2 })).toBe(true);
    for (const set of [new Set([Colour.GREEN]), java('util.EnumSet').of(Colour.GREEN)]) {
      expect([Colour.GREEN, Colour.RED].map((colour) => matches({ colour: set }, { colour }))).toEqual([true, false]);
    }
    expect(matches({ colour: [] }, { colour: Colour.RED })).toBe(false);
  });

  test('follows type arguments, covariant getters, subclasses and classes that are not public', () => {
    expect(matches({ box: { content: { x: 2 } }, secret: { code: 7 } }, { count: 2 })).toBe(true);
    expect(matches({ next: { rank: 1 } }, { next: new Special() }, Special)).toBe(true);
    for (const next of [Named, instanceOf(Special, { rank: 1 })]) {
      expect([new Special(), new Getters(), null].map((given) => matches({ next }, { next: given }))).toEqual([
        true,
        false,
        false,
      ]);
    }
  });

  test('tells apart two classes of one name', () => {
    const url = new (java('io.File'))(fixtures).toURI().toURL();
    const Twin = importClass(new (java('net.URLClassLoader'))([url], null).loadClass('fixtures.Getters'));
    const filter = { count: 0, anything: instanceOf(Twin, { count: 5 }) };
    expect([Twin, Getters].map((type) => matches(filter, { anything: make({ count: 5 }, type) }))).toEqual([
      true,
      false,
    ]);
    expect([Getters, Twin].map((type) => matches({ count: 1 }, { count: 1 }, type))).toEqual([true, true]);
  });

  test('does not match when a getter throws, and reports it', () => {
    expect(matches({ not: { broken: 5 } }, { open: true })).toBe(false);
    expect(faults.splice(0)).toEqual(['broken getter']);
  });

  test('of a form that was seen before defines no class', () => {
    const loading = java('lang.management.ManagementFactory').getClassLoadingMXBean();
    const round = () => Array.from({ length: 100 }, (_, count) => matches({ count, name: null }, { count: 7 }));
    round();
    const before = loading.getTotalLoadedClassCount();
    expect(round().indexOf(true)).toBe(7);
    expect(loading.getTotalLoadedClassCount() - before).toBeLessThan(50);
  });

  test.each([
    [{ next: { colur: 1 } }, 'Getters.next.colur: Getters has no getter for colur. Did you mean colour?'],
    [{ reset: true }, 'has no getter for reset'],
    [{ shared: 1 }, 'has no getter for shared'],
    [{ count: { mni: 1 } }, 'Getters.count takes min, max, above, below, not, and no mni. Did you mean min?'],
    [{ count: 1.5 }, 'Getters.count is of type int, and never equals the number 1.5.'],
    [{ count: 2 ** 31 }, 'never equals the number 2147483648'],
    [{ count: null }, 'never equals null'],
    [{ weight: Number.NaN }, 'never equals the number NaN'],
    [{ weight: { min: '1' } }, 'its min must be a number, not the string "1"'],
    [{ weight: { min: 2, max: 1 } }, 'no value lies between 2 and 1'],
    [{ weight: { min: 2, above: 1 } }, 'both min and above'],
    [{ colour: 'RED' }, 'Getters.colour is of type Getters.Colour, and never equals the string "RED".'],
    [{ colour: [undefined] }, 'its filter is undefined'],
    [{ name: 1 }, 'never equals the number 1'],
    [{ name: /a/ }, 'never equals a RegExp'],
    [{ name: Named }, 'is never an instance of Getters.Named'],
    [() => true, 'cannot be a function'],
  ])('that cannot work is refused: %o', (filter, message) => {
    expect(refusal(filter)).toContain(message);
  });

  test('that is cyclic, endless or too large is refused', () => {
    const cyclic: any = {};
    cyclic.next = cyclic;
    const endless = function* () {
      for (let i = 0; ; i++) yield i;
    };
    const ranges = (length) => ({ count: Array.from({ length }, (_, min) => ({ min, max: min })) });
    expect(refusal(cyclic)).toContain('is cyclic, or nested over 32 deep');
    expect(refusal({ count: endless() })).toContain('more than 65536 values');
    expect(refusal(ranges(255))).toContain('more than 256 tests');
    expect(matches(ranges(254), { count: 253 })).toBe(true);
  });

  test('agrees with the same test in JavaScript', () => {
    type Case = [filter: unknown, holds: (value: any) => boolean];
    const equalTo = (values: unknown[]) =>
      fc.constantFrom(...values).map((one): Case => [one, (value) => value === one]);
    const bound = fc.constantFrom(-1, 0, 0.5, 1, 2);
    const range = fc.oneof(
      bound.map((min): Case => [{ min, below: 3 }, (n) => typeof n !== 'object' && n >= min && n < 3]),
      bound.map((max): Case => [{ above: -2, max }, (n) => typeof n !== 'object' && n > -2 && n <= max]),
    );
    const combined = (simple: fc.Arbitrary<Case>) => {
      const one = fc.oneof(
        simple,
        simple.map(([not, holds]): Case => [{ not }, (value) => !holds(value)]),
      );
      const any = fc
        .array(one, { maxLength: 3 })
        .map((cases): Case => [cases.map(([filter]) => filter), (value) => cases.some(([, holds]) => holds(value))]);
      return fc.oneof(one, any);
    };
    const pools = {
      count: [-2, 0, 1, 3],
      total: [-2n, 0n, 1n, 2n ** 62n],
      weight: [-0, 0.5, 3, Infinity],
      boxed: [null, 0, 2],
      open: [true, false],
      name: [null, '', 'é'],
      colour: [null, ...Colour.values()],
      anything: [null, 1, 0.5, 'é', true, Colour.RED],
    };
    const numeric = ['count', 'total', 'weight', 'boxed'];
    const at = (key: string, inner: fc.Arbitrary<Case>) =>
      inner.map(([filter, holds]): Case => [{ [key]: filter }, (object) => object !== null && holds(object[key])]);
    const ofObject = (depth: number): fc.Arbitrary<Case> => {
      const keys = Object.entries(pools).map(([key, pool]) =>
        at(key, combined(numeric.includes(key) ? fc.oneof(equalTo(pool), range) : equalTo(pool))),
      );
      const special = fc.constant<Case>([Special, (value) => value instanceof Special]);
      if (depth > 0) keys.push(...Array(4).fill(at('next', fc.oneof(ofObject(depth - 1), equalTo([null]), special))));
      const selector = ([filter]: Case) => Object.keys(filter as object)[0];
      const all = fc
        .uniqueArray(fc.oneof(...keys), { minLength: 1, maxLength: 2, selector })
        .map(
          (cases): Case => [
            Object.assign({}, ...cases.map(([filter]) => filter)),
            (object) => cases.every(([, holds]) => holds(object)),
          ],
        );
      return combined(all);
    };
    const fields = fc.record(
      Object.fromEntries(Object.entries(pools).map(([key, pool]) => [key, fc.constantFrom(...pool)])),
    );
    const objects = fc
      .sample(fields, { seed: 3, numRuns: 24 })
      .map((values, i) => make(values, i % 5 ? Getters : Special));
    for (const [i, object] of objects.entries()) object.next = i % 5 && i % 7 ? objects[(i * 5 + (i % 2)) % 24] : null;
    objects[1].weight = Number.NaN;
    const outcomes = new Set();
    const agrees = fc.property(ofObject(2), ([filter, holds]) => {
      const compiled = compile(filter);
      const found = objects.map((object) => compiled.test(object));
      expect(found).toEqual(objects.map(holds));
      outcomes.add(`${found}`);
    });
    fc.assert(agrees, { seed: 19, numRuns: 300 });
    expect(outcomes.size).toBeGreaterThan(80);
  });
});

describe('a reader', () => {
  const getters = { count: true, total: true, open: true, boxed: true, name: true, colour: true } as const;
  const both: any = reader(Getters, { ...getters, next: getters } as never);
  const full = { count: 1, total: 2n ** 60n, open: true, boxed: 0, name: 'é', colour: Colour.RED };
  const empty = { count: 0, total: 0n, open: false, boxed: null, name: null, colour: null };
  const read = (selection, object) => reader(Getters, selection).read(object);

  test('copies values in the shape that was asked for, anew each time, calling a shared getter once', () => {
    const object = make({ ...full, next: make() });
    Getters.NEXT_CALLS.set(0);
    expect(both.read(object)).toEqual({ ...full, next: empty });
    expect(Getters.NEXT_CALLS.get()).toBe(1);
    object.next = null;
    expect(both.read(object)).toEqual({ ...full, next: null });
    expect(both.read(object).colour).toBe(Colour.RED);
    expect(read({ letter: true, digits: true }, object)).toEqual({ letter: 'a', digits: Int32Array.of(1) });
  });

  test('gives null for an object of another subclass', () => {
    const selection = { next: instanceOf(Special, { rank: true }) };
    expect([new Special(), new Getters()].map((next) => read(selection, make({ next })))).toEqual([
      { next: { rank: 1 } },
      { next: null },
    ]);
  });

  test('reads texts that do not fit in the frame together', () => {
    const object = make({ name: 'x'.repeat(4000) });
    object.next = object;
    const nested = (depth, name) => ({ name, ...(depth > 0 && { next: nested(depth - 1, name) }) });
    expect(read(nested(20, true), object)).toEqual(nested(20, object.name));
  });

  test('reads a collection into columns, where nothing missing becomes 0 or false', () => {
    const objects = [make({ ...full, next: make(full) }), make()];
    const columns = {
      ...{ count: Float64Array.of(1, 0), total: [2n ** 60n, 0n], open: [true, false] },
      ...{ boxed: Float64Array.of(0, Number.NaN), name: ['é', null], colour: [Colour.RED, null] },
    };
    const next = { ...columns, count: Float64Array.of(1, Number.NaN), total: [2n ** 60n, null], open: [true, null] };
    for (const given of [objects, new Set(objects), new (java('util.LinkedList'))(objects)]) {
      expect(both.readAll(given)).toEqual({ ...columns, next });
    }
    expect(both.readAll([]).next).toEqual({
      ...Object.fromEntries(Object.keys(getters).map((key) => [key, []])),
      count: new Float64Array(),
      boxed: new Float64Array(),
    });
    expect(both.readAll(Getters.many(20_000)).name).toHaveLength(20_000);
  });

  test('can be used again by a getter that it is calling, and by another thread', async () => {
    const broken: any = reader(Getters, { count: true, broken: true } as never);
    const inner: unknown[] = [];
    const onRead = () => inner.push(...broken.readAll([make({ count: 9 }), make({ count: 8 })]).count);
    const outer = [make({ count: 1 }), make({ count: 2, onRead })];
    const expected = { count: Float64Array.of(1, 2), broken: Float64Array.of(1, 2) };
    broken.readAll([make(), make(), make()]);
    const first = broken.readAll(outer);
    await onThread(() => broken.readAll(outer.toReversed()));
    expect([first, inner]).toEqual([expected, [9, 8, 9, 8]]);
  });

  test('overwrites the numbers of a result only when it is handed back', () => {
    const counts: any = reader(Getters, { count: true, weight: true } as never);
    const read = (numbers, previous?) =>
      counts.readAll(
        numbers.map((count) => make({ count, weight: -count })),
        previous,
      );
    const [kept, first] = [read([1, 2, 3]), read([4, 5, 6])];
    const fewer = read([7, 8], first);
    expect(fewer.count.buffer).toBe(first.count.buffer);
    read([9], first);
    expect([kept.count, fewer.count, fewer.weight].map((column) => [...column])).toEqual([
      [1, 2, 3],
      [7, 8],
      [-7, -8],
    ]);
    expect([...read([2, 1], fewer).weight]).toEqual([-2, -1]);
    expect([...read([1, 2, 3, 4], fewer).weight]).toEqual([-1, -2, -3, -4]);
  });

  test('outlives the local frame in which it was made and first used', () => {
    const object = make({ count: 3 });
    const use = (counts) => [counts.read(object).count, counts.readAll([object]).count[0]];
    let counts: unknown;
    env.withLocalFrame(() => {
      counts = reader(Getters, { count: true } as never);
      use(counts);
    });
    expect(use(counts)).toEqual([3, 3]);
  });

  test('throws what a getter throws', () => {
    const broken: any = reader(Getters, { broken: true } as never);
    const object = make({ open: true });
    for (const use of [() => broken.read(object), () => broken.readAll([object])]) {
      expect(caught(use)).toBeInstanceOf(JavaException);
    }
  });

  test('refuses what it cannot read', () => {
    const messageOf = (action) => caught(action).message;
    expect(messageOf(() => both.read(null))).toBe('This reads only Getters, not null.');
    expect(messageOf(() => both.readAll([make(), null]))).toBe('Element 1 is null, and this reads only Getters.');
    expect(messageOf(() => both.readAll([Colour.RED]))).toContain('Element 0 is a fixtures.Getters$Colour');
    expect(messageOf(() => both.readAll(make()))).toContain('A collection or an array of Java objects was expected');
    expect(messageOf(() => both.readAll(Getters.many(400_000)))).toContain('more than 4194304 values');
    expect(messageOf(() => read({ next: { nmae: true } }, null))).toContain('Getters.next.nmae: Getters has no getter');
    expect(messageOf(() => read({ count: false }, null))).toContain('reading it takes true, not the boolean false');
    expect(messageOf(() => read({ next: {} }, null))).toContain('takes true or more getters, not {}');
    const wide = (depth) => ({ ...getters, ...(depth > 0 && { next: wide(depth - 1) }) });
    expect(messageOf(() => read(wide(20), null))).toContain('At most 128 getters');
  });

  test('hands values to a callback with their object, and a getter that throws to another', () => {
    const received: unknown[] = [];
    const selection = { broken: true, next: { name: true } };
    const delivery: any = compileDelivery(Getters, selection, (...args) => received.push(args), {
      implement,
      onFault,
    } as never);
    const objects = [make({ count: 4, next: make(full) }), make({ open: true }), make()];
    for (const object of objects) delivery.accept(object);
    expect(received).toEqual([
      [objects[0], { broken: 4, next: { name: 'é' } }],
      [objects[2], { broken: 0, next: null }],
    ]);
    expect(faults.splice(0)).toEqual(['broken getter']);
  });
});
