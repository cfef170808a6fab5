// Each of these hangs, or gives another result, if a thread that waits in Java holds up any other.
import { readFile } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { callAsync } from '@bbmc/general';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { caught, env, fixture, java, latch, onThread } from './jvm.js';
import { outputOf } from './program.js';

const Threads = fixture('Threads');
const Thread = java('lang.Thread');
const Future = java('util.concurrent.CompletableFuture');
const Flag = java('util.concurrent.atomic.AtomicBoolean');

/** Starts a callback that waits until it is let go, and resolves once it does. */
async function waiting(wait: (gate: any) => unknown = (gate) => gate.await()) {
  const [started, gate] = [latch(), latch()];
  const done = onThread(() => {
    started.countDown();
    return wait(gate) ?? null;
  });
  await callAsync(started, 'await');
  return { done, letGo: () => gate.countDown() };
}

test('threads leave in the order in which their own calls end', async () => {
  const left: number[] = [];
  const threads = [];
  for (const id of [0, 1, 2, 3]) threads.push(await waiting((gate) => [gate.await(), left.push(id)]));
  for (const id of [1, 0, 3, 2]) {
    threads[id]!.letGo();
    await threads[id]!.done;
  }
  expect(left).toEqual([1, 0, 3, 2]);
});

test('timers, promises and I/O go on while a callback waits', async () => {
  const { done, letGo } = await waiting();
  await delay(5);
  expect((await readFile('package.json')).length).toBeGreaterThan(0);
  letGo();
  await done;
});

test('a callback can wait for a timer that it has set, and for a promise', async () => {
  const result = await onThread(() => {
    const fired = latch();
    setTimeout(() => fired.countDown(), 5);
    fired.await();
    return Threads.join(delay(5, 'settled'));
  });
  expect(result).toBe('settled');
});

test("the event loop's thread goes on when its own call ends, though a callback that came in meanwhile still waits", async () => {
  const [started, gate] = [latch(), latch()];
  const done = onThread(() => Threads.countDownAndAwait(started, gate));
  started.await();
  gate.countDown();
  expect(await done).toBe(null);
});

test('two threads fill one cache, and the value is computed once', async () => {
  const cache = new (java('util.concurrent.ConcurrentHashMap'))();
  let computed = 0;
  const get = () => cache.computeIfAbsent('key', () => [Thread.sleep(50), `value ${++computed}`][1]);
  expect(await Promise.all([onThread(get), onThread(get), onThread(get)])).toEqual(Array(3).fill('value 1'));
});

test('a set whose element is locked by a waiting callback is passed once that lets go', async () => {
  const locked = new (java('util.Vector'))([1]);
  const entered = latch();
  const holder = onThread(() => env.synchronized(locked, () => [entered.countDown(), Thread.sleep(50)].length));
  entered.await();
  expect(
    java('util.Set')
      .copyOf(new Set([locked]))
      .size(),
  ).toBe(1);
  await holder;
});

test('a callback that waits for a socket holds up nobody', async () => {
  const listener = new (java('net.ServerSocket'))(0, 1, java('net.InetAddress').getLoopbackAddress());
  const { done } = await waiting(() => listener.accept().getInputStream().read());
  await delay(20);
  const socket = new (java('net.Socket'))(listener.getInetAddress(), listener.getLocalPort());
  await delay(20);
  socket.getOutputStream().write(42);
  expect(await done).toBe(42);
  socket.close();
  listener.close();
});

test('nor does one whose Java call computes', async () => {
  const stop = new Flag();
  const { done } = await waiting(() => Threads.computeUntil(stop));
  await delay(20);
  stop.set(true);
  await done;
});

test.each([
  ['an atomic', (flag: any) => flag.get()],
  ['a volatile field', () => Threads.flag],
  [
    'a variable, between calls of any kind',
    (_: unknown, state: any) => java('util.UUID').nameUUIDFromBytes(Buffer.alloc(64)) && state.set,
  ],
])('a loop that polls %s lets in the thread that it waits for', async (_name, isSet) => {
  for (const pollsOnLoop of [false, true]) {
    const [flag, state, polling] = [new Flag(), { set: false }, latch()];
    Threads.flag = false;
    const poll = () => {
      polling.countDown();
      while (!isSet(flag, state));
      return 'saw it';
    };
    const setter = onThread(() => {
      polling.await();
      flag.set(true);
      Threads.flag = true;
      state.set = true;
    });
    expect(pollsOnLoop ? poll() : await onThread(poll)).toBe('saw it');
    await setter;
  }
});

test('an interrupt ends the wait of the thread that it is for, and is kept while that thread waits for its turn', async () => {
  let thread: any;
  const { done } = await waiting((gate) => {
    thread = Thread.currentThread();
    const first = caught(() => gate.await()).className;
    Thread.currentThread().interrupt();
    new Future().completeOnTimeout(1, 10, java('util.concurrent.TimeUnit').MILLISECONDS).isDone();
    return [first, Thread.interrupted()].join();
  });
  thread.interrupt();
  for (const end = Date.now() + 30; Date.now() < end; );
  expect(await done).toBe('java.lang.InterruptedException,true');
});

test('an unpark that comes while a thread waits for its turn is not lost', async () => {
  const LockSupport = java('util.concurrent.locks.LockSupport');
  let thread: any;
  const { done, letGo } = await waiting((gate) => {
    thread = Thread.currentThread();
    gate.await();
    LockSupport.park();
    return 'woke';
  });
  letGo();
  for (const end = Date.now() + 30; Date.now() < end; );
  LockSupport.unpark(thread);
  for (const end = Date.now() + 10; Date.now() < end; );
  expect(await done).toBe('woke');
});

test('a local frame releases only what its own thread made', async () => {
  const inFrame = await waiting((gate) => env.withLocalFrame(() => gate.await()));
  const mine = new (java('lang.StringBuilder'))('mine');
  inFrame.letGo();
  await inFrame.done;
  expect(mine.toString()).toBe('mine');
});

test('threads that wait in the middle of joining arrays may finish in any order', async () => {
  const threads = [];
  for (const id of [0, 1, 2, 3])
    threads.push(await waiting((gate) => [id, { toString: () => [gate.await(), 'x'][1] }].join()));
  const results = [];
  for (const { letGo, done } of threads) {
    letGo();
    results.push(await done);
  }
  expect(results).toEqual(['0,x', '1,x', '2,x', '3,x']);
});

test('two threads may join one array at once, and joining still gives what V8 gives', async () => {
  const gate = latch();
  const shared = [{ toString: () => [gate.await(), 'x'][1] }, 1];
  const both = [await waiting(() => shared.join()), await waiting(() => `${shared}`)];
  gate.countDown();
  expect(await Promise.all(both.map(({ done }) => done))).toEqual(['x,1', 'x,1']);

  const v8Join = runInNewContext('Array.prototype.join');
  const cycle: unknown[] = [1];
  cycle.push([cycle, 2]);
  expect(cycle.join('-')).toBe('1-,2');
  const arrayLike = fc.record({ length: fc.oneof(fc.double({ min: -2, max: 3 }), fc.constant('2')), 0: fc.anything() });
  const joinable = fc.oneof(fc.sparseArray(fc.anything({ withBigInt: true })), arrayLike, fc.string());
  const outcome = (join: any, ...args: [unknown, unknown]) => {
    try {
      return join.call(...args);
    } catch (error: any) {
      return error.name;
    }
  };
  fc.assert(
    fc.property(joinable, fc.option(fc.string(), { nil: undefined }), (value, separator) => {
      expect(outcome(Array.prototype.join, value, separator)).toBe(outcome(v8Join, value, separator));
    }),
    { seed: 13 },
  );
});

test('short calls let nobody in, from the very first, while other threads fight for the processors', async () => {
  const lines = await outputOf(`
    start();
    const [Future, UUID] = [java('util.concurrent.CompletableFuture'), java('util.UUID')];
    const stop = new (java('util.concurrent.atomic.AtomicBoolean'))();
    const rivals = Array.from({ length: 2 * (await import('node:os')).availableParallelism() }, () =>
      bridge.callAsync(fixture('Threads'), 'computeUntil', stop));
    const pool = java('util.concurrent.Executors').newFixedThreadPool(4);
    let count = 0;
    const add = () => { const before = count; for (let i = 0; i < 20; i++) UUID.nameUUIDFromBytes(Buffer.alloc(64)); count = before + 1; };
    await Future.allOf(...Array.from({ length: 1500 }, () => Future.runAsync(add, pool)));
    stop.set(true);
    await Promise.all(rivals);
    console.log(count);`);
  expect(lines).toEqual(['1500']);
});

test('the first callback for other threads may be made during the very call that waits for it', async () => {
  const lines = await outputOf(`
    start();
    const name = () => java('lang.Thread').currentThread().getName();
    const factory = internal.confined('java.util.function.Supplier', () => bridge.implement('java.util.function.Supplier', name));
    const nested = internal.confined('java.util.function.Function', () => fixture('Threads').makeAndAwait(factory));
    console.log(java('util.Optional').of(1).map(nested).get());`);
  expect(lines).toEqual(['worker']);
});

test('the thread that is let in like that leaves no store behind while it waits', async () => {
  const lines = await outputOf(`
    start();
    const storage = new (await import('node:async_hooks')).AsyncLocalStorage();
    const [started, gate] = [latch(), latch()];
    const wait = () => storage.run('visitor', () => fixture('Threads').countDownAndAwait(started, gate));
    const factory = internal.confined('java.util.function.Supplier', () => bridge.implement('java.util.function.Supplier', wait));
    storage.run('main', () => {
      fixture('Threads').makeAndStart(factory, started);
      console.log(storage.getStore());
    });
    gate.countDown();`);
  expect(lines).toEqual(['main']);
});

test('the process waits for a callback that is under way, unless its thread is a daemon', async () => {
  const lines = await outputOf(`
    start();
    const Thread = java('lang.Thread');
    const started = latch(2);
    const daemon = new Thread(() => { started.countDown(); latch().await(); });
    daemon.setDaemon(true);
    daemon.start();
    new Thread(() => { started.countDown(); Thread.sleep(300); console.log('finished'); }).start();
    started.await();`);
  expect(lines).toEqual(['finished']);
});
