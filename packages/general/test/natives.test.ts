import {
  ConversionError,
  callAsync,
  IllegalUseError,
  importClass,
  MissingMemberError,
  OutOfBoundsError,
  registerNativeLibrary,
  registerNatives,
  unregisterNatives,
} from '@bbmc/general';
import { describe, expect, test } from 'vitest';
import { caught, env, fixture, java } from './jvm.js';
import { outputOf } from './program.js';

const Natives = fixture('Natives');
const unsatisfied = 'java.lang.UnsatisfiedLinkError';

describe('registerNatives', () => {
  test('a native method is unsatisfied until it is registered, and again after it is unregistered', () => {
    expect(caught(() => Natives.greet('Ann')).className).toBe(unsatisfied);
    registerNatives(Natives, { greet: (name: string) => `Hi ${name}` });
    expect(Natives.greet('Ann')).toBe('Hi Ann');
    expect(caught(() => Natives.truth()).className).toBe(unsatisfied);
    env.registerNatives('fixtures.Natives', { greet: (name: string) => `Bye ${name}` });
    expect(Natives.greet('Ann')).toBe('Bye Ann');

    env.unregisterNatives(Natives);
    expect(caught(() => Natives.greet('Ann')).className).toBe(unsatisfied);
    expect(Natives.class.getMethod('greet', java('lang.String')).toString()).toContain('native');
  });

  test('every type of argument arrives whole', () => {
    registerNatives(Natives, { all: (...args: unknown[]) => args.map((arg) => `${typeof arg} ${arg}`).join() });
    expect(Natives.all(true, -128, 'é', -300, -(2 ** 31), 2n ** 63n - 1n, 1.5, 0.1, null)).toBe(
      'boolean true,number -128,string é,number -300,number -2147483648,bigint 9223372036854775807,number 1.5,number 0.1,object null',
    );
  });

  test('every type of result is converted', async () => {
    const results = { truth: true, octet: -5, unit: '\ud800', small: 300, single: 0.5, wide: 0.1 };
    for (const [name, value] of Object.entries(results)) {
      registerNatives(Natives, { [name]: () => value });
      expect(Natives[name]()).toBe(value);
    }
    registerNatives(Natives, { list: () => [1n, 2n], later: async () => 'done' });
    expect([...Natives.list()]).toEqual([1n, 2n]);
    expect(await Natives.later()).toBe('done');
  });

  test('a result that does not fit is refused, by the name of the method', () => {
    registerNatives(Natives, { octet: () => 300 });
    expect(() => Natives.octet()).toThrow(ConversionError);
    expect(() => Natives.octet()).toThrow(/Natives\.octet.*300/);
  });

  test('a name stands for every native overload, and a signature wins over it', () => {
    registerNatives(Natives, { 'add(String, String)': () => 'strings', add: (a: number, b: number) => a + b });
    expect([Natives.add(1, 2), Natives.add(1n, 2n), Natives.add('a', 'b'), Natives.add('c')]).toEqual([
      3,
      3n,
      'strings',
      'c',
    ]);
    registerNatives(Natives, { 'add(JJ)J': () => 9 });
    expect([Natives.add(1, 2), Natives.add(1n, 2n)]).toEqual([3, 9n]);
  });

  test('this is the object, whose private members the environment reaches', () => {
    registerNatives(Natives, {
      bump(by: number) {
        env.setField(this, 'count', 'I', (env.getField(this, 'count', 'I') as number) + by);
      },
    });
    expect(new Natives().bumpTwice(4)).toBe(8);
  });

  test('a synchronized native method holds the monitor of its object, or of its class', () => {
    const { holdsLock } = java('lang.Thread');
    registerNatives(Natives, {
      holdsThis() {
        return holdsLock(this);
      },
      holdsClass() {
        return this === Natives && holdsLock(this.class);
      },
    });
    expect([new Natives().holdsThis(), Natives.holdsClass(), holdsLock(Natives.class)]).toEqual([true, true, false]);
  });

  test('many threads may call at once, and compiled callers follow a new registration', async () => {
    registerNatives(Natives, { add: (_: number, b: number) => b });
    expect(await callAsync(Natives, 'addOnManyThreads', 20_000)).toBe(20_000);
    registerNatives(Natives, { add: () => 2 });
    expect(Natives.addOnManyThreads(1000)).toBe(2000);
    unregisterNatives(Natives);
    expect(caught(() => Natives.addOnManyThreads(1000)).className).toBe(unsatisfied);
  });

  test('Java catches what is thrown, checked or not', () => {
    registerNatives(Natives, { nothing: () => env.throwNew('java.io.IOException', 'disk') });
    expect(Natives.failureOfNothing()).toBe('java.io.IOException: disk');
    registerNatives(Natives, { nothing: () => JSON.parse('{') });
    expect(Natives.failureOfNothing()).toMatch(/^bbmc\.runtime\.JavaScriptException: SyntaxError/);
  });

  test('registering does not initialise the class, so its static block may call the method', () => {
    registerNatives('fixtures.Natives$Early', { compute: () => 42 });
    expect(Natives.Early.VALUE).toBe(42);
  });

  test('a class of the same name in another loader has natives of its own', () => {
    const Other = importClass(Natives.isolated('fixtures.Natives'));
    registerNatives(Natives, { greet: () => 'first' });
    expect(caught(() => Other.greet('')).className).toBe(unsatisfied);
    registerNatives(Other, { greet: () => 'second' });
    expect([Natives.greet(''), Other.greet('')]).toEqual(['first', 'second']);
  });

  test('a mistake is named, and nothing is registered', () => {
    unregisterNatives(Natives);
    expect(() => registerNatives(Natives, { truth: () => true, gret() {} })).toThrow(
      'fixtures.Natives declares no native method gret. Did you mean greet?',
    );
    expect(caught(() => Natives.truth()).className).toBe(unsatisfied);
    expect(() => registerNatives(Natives, { 'add(String)'() {} })).toThrow(
      'It has: add(String, String), add(int, int), add(long, long)',
    );
    expect(() => registerNatives(Natives, { bumpTwice() {} })).toThrow(MissingMemberError);
    expect(() => registerNatives(Natives, { greet: 'hi' as never })).toThrow(ConversionError);
    expect(() => registerNatives('java.lang.System', { nanoTime: () => 0 })).toThrow(IllegalUseError);
  });

  test('a class whose static block has failed is refused', () => {
    caught(() => Natives.Broken.VALUE);
    expect(() => registerNatives(Natives.Broken, { run() {} })).toThrow(/Broken cannot be changed: its static init/);
  });
});

describe('arrays', () => {
  test('an argument that is returned is the same array, with the writes', () => {
    registerNatives(Natives, { same: (values: Int32Array) => values.fill(5) });
    expect(Natives.afterSame()).toBe('true 5');
    registerNatives(Natives, { same: (values: Int32Array) => values.map(() => 5) });
    expect(Natives.afterSame()).toBe('false 1');
  });

  test('writes to object arrays and nested arrays reach Java, and other elements are left alone', () => {
    registerNatives(Natives, {
      change(values: [string, [Float64Array]]) {
        values[0] = 'b';
        values[1][0][1] = 2.5;
      },
    });
    expect(Natives.afterChange()).toBe('b 2.5 true');
  });

  test('an array cannot grow', () => {
    registerNatives(Natives, { change: (values: unknown[]) => values.push(1) });
    expect(() => Natives.afterChange()).toThrow(OutOfBoundsError);
  });
});

describe('registerNativeLibrary', () => {
  test('exports are linked by short and long names, in classes loaded before or after, in any loader', () => {
    const before = importClass(Natives.isolated('fixtures.Natives$Named'));
    registerNativeLibrary('named', {
      Java_fixtures_Natives_00024Named_pick_1one__I: (given: unknown, self: typeof Natives, a: number) =>
        `${given === env} ${self.className} ${a}`,
      Java_fixtures_Natives_00024Named_pick_1one___3Ljava_lang_String_2: (_: unknown, __: unknown, a: string[]) =>
        a.join(),
      Java_fixtures_Natives_00024Named_gr_000f6_000dfe: (_: unknown, self: object) => `${self}`,
      notForJava: 1,
    });
    for (const Named of [before, Natives.Named, importClass(Natives.isolated('fixtures.Natives$Named'))]) {
      const object = new Named();
      expect(Named.pick_one(1)).toBe('true fixtures.Natives$Named 1');
      expect(Named.pick_one(['a', 'b'])).toBe('a,b');
      expect(object.größe()).toBe(`${object}`);
      expect(caught(() => Named.absent()).className).toBe(unsatisfied);
    }
  });

  test('a registration wins over an export, which is linked again when it is undone', () => {
    registerNatives(Natives.Named, { pick_one: () => 'registered' });
    expect(Natives.Named.pick_one(['a'])).toBe('registered');
    unregisterNatives(Natives.Named);
    expect(Natives.Named.pick_one(['a'])).toBe('a');
  });

  test('JNI_OnLoad runs once, inside loadLibrary, and may register natives that the static block then calls', () => {
    let loads = 0;
    registerNativeLibrary('loading', {
      JNI_OnLoad(given: typeof env) {
        loads++;
        given.registerNatives('fixtures.Natives$Loading', { registered: () => 'registered' });
      },
      Java_fixtures_Natives_00024Loading_exported: () => 'exported',
    });
    expect(loads).toBe(0);
    expect(Natives.Loading.VALUE).toBe('exported, registered');
    java('lang.System').load(`/nowhere/${java('lang.System').mapLibraryName('loading')}`);
    expect(loads).toBe(1);
  });

  test('a module of another name is the library of the classes that it implements, and of no others', () => {
    registerNativeLibrary('other', { Java_fixtures_Natives_00024Misnamed_answer: () => 42 });
    expect(Natives.Misnamed.answer()).toBe(42);
    expect(() => java('lang.System').loadLibrary('on_no_disk')).toThrow(/no on_no_disk in java\.library\.path/);
  });

  test("the JDK's own libraries still load", () => {
    expect(java('lang.management.ManagementFactory').getThreadMXBean().getThreadCount()).toBeGreaterThan(0);
  });

  test('a module that JNI could not use is refused', () => {
    expect(() => registerNativeLibrary('x', { greet() {} })).toThrow('exports no Java_package_Class_method function');
    expect(() => registerNativeLibrary('x', { Java_A$B_run() {} })).toThrow('Java_A$B_run is not a JNI name');
    expect(() => registerNativeLibrary('x', { Java_A_run: 1 })).toThrow('Java_A_run must be a function');
  });
});

test("a Worker's natives are unsatisfied once it has ended, until another takes them over", async () => {
  const lines = await outputOf(`
    if (isMainThread) {
      start();
      const Natives = fixture('Natives');
      for (const name of ['first', 'second']) {
        const child = worker(name);
        await once(child, 'message');
        console.log(Natives.greet(''), Natives.failureOfNothing(), Natives.Named.pick_one(1));
        await child.terminate();
        console.log(Natives.failureOfNothing());
        try { Natives.Named.pick_one(1); } catch (error) { console.log(error.name); }
      }
    } else {
      bridge.registerNatives('fixtures.Natives', { greet: () => workerData, nothing() {} });
      bridge.registerNativeLibrary('named', { Java_fixtures_Natives_00024Named_pick_1one: () => workerData });
      bridge.keepAlive();
      parentPort.postMessage('ready');
    }`);
  const gone = [
    `${unsatisfied}: fixtures.Natives.nothing()V: the JavaScript that implemented it is gone.`,
    unsatisfied,
  ];
  expect(lines).toEqual(['first none first', ...gone, 'second none second', ...gone]);
});

test('-Xcheck:jni has nothing to say about rewriting classes, and the process ends by itself', async () => {
  const lines = await outputOf(`
    start('-Xverify:all');
    bridge.registerNativeLibrary('loading', {
      JNI_OnLoad: (env) => env.registerNatives('fixtures.Natives$Loading', { registered: () => 'b' }),
      Java_fixtures_Natives_00024Loading_exported: () => 'a',
    });
    console.log(fixture('Natives$Loading').VALUE);
    bridge.unregisterNatives('fixtures.Natives$Loading');`);
  expect(lines.filter((line) => !line.includes('-Xverify'))).toEqual(['a, b']);
});
