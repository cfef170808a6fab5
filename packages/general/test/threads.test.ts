import { readFile } from 'node:fs/promises';
import { callAsync } from '@bbmc/general';
import { expect, test } from 'vitest';
import { env, fixture, java, latch } from './jvm.js';

const Threads = fixture('Threads');
const Thread = java('lang.Thread');
const Future = java('util.concurrent.CompletableFuture');

test('a callback runs on the Java thread that calls it, while Node is idle', async () => {
  expect(await Threads.start('caller', 0, () => Thread.currentThread().getName())).toBe('caller');
});

test('many threads call at once while the caller is blocked in Java, and no call is lost or doubled', () => {
  let calls = 0;
  const JavaMath = java('lang.Math');
  const sum = Threads.sumOnThreads(8, 2000, (i: number) => {
    calls++;
    return JavaMath.abs(-i);
  });
  expect([calls, sum]).toEqual([16_000, 8n * 1999n * 1000n]);
});

test('they also do while Node runs its own timers, and both collectors run', async () => {
  const Builder = java('lang.StringBuilder');
  let ticks = 0;
  const timer = setInterval(() => (ticks += new Builder('a').length()), 1);
  const sum = await callAsync(Threads, 'sumOnThreads', 4, 5000, (i: number) => {
    if (i % 2000 === 0) env.collectGarbage();
    return new Builder(
      new Array(50)
        .fill({ i })
        .map(() => 'x')
        .join(''),
    ).length();
  });
  clearInterval(timer);
  expect(sum).toBe(1_000_000n);
  expect(ticks).toBeGreaterThan(0);
});

test('a callback on one thread can wait for a callback on another', () => {
  const chain = (depth: number): unknown =>
    depth === 0 ? 'end' : Threads.start(`level ${depth}`, 0, () => chain(depth - 1)).join();
  expect(chain(20)).toBe('end');
});

test('a parallel stream calls a function from the common pool', () => {
  expect(
    java('util.stream.IntStream')
      .range(0, 10_000)
      .parallel()
      .map((i: number) => i * 2)
      .sum(),
  ).toBe(99_990_000);
});

test('endless recursion on a Java thread is a RangeError', async () => {
  const endless = (): number => endless() + 1;
  await expect(Promise.resolve(Threads.start('deep', 1 << 20, endless))).rejects.toThrow(RangeError);
});

// Wine gives every thread at least 1 MB.
test.skipIf(process.env.WINEPREFIX)('a thread with a tiny stack is refused', async () => {
  await expect(Promise.resolve(Threads.start('tiny', 200_000, () => 1))).rejects.toThrow('too little stack');
});

test('callAsync runs off-thread, with results, errors and writes to typed arrays', async () => {
  expect(await callAsync(Thread, 'currentThread')).not.toBe(Thread.currentThread());
  const numbers = new Int32Array([2, 1]);
  expect([await callAsync(java('util.Arrays'), 'sort', numbers), numbers]).toEqual([undefined, new Int32Array([1, 2])]);
  const list: any = await callAsync(java('util.ArrayList'), 'new', [4]);
  expect(await callAsync(list, 'remove(Object)', 4)).toBe(true);
  await expect(callAsync(list, 'get', 0)).rejects.toMatchObject({ className: 'java.lang.IndexOutOfBoundsException' });
  await expect(callAsync(list, 'gett')).rejects.toThrow('has no method gett');
  expect(await callAsync(java('lang.Class'), 'forName', 'fixtures.Threads')).toBe(Threads.class);
});

test("blocked asynchronous calls do not use up libuv's pool, or each other's threads", async () => {
  const [started, finish] = [latch(40), latch()];
  const calls = Array.from({ length: 40 }, () => callAsync(Threads, 'countDownAndAwait', started, finish));
  await callAsync(started, 'await');
  expect((await readFile('package.json')).length).toBeGreaterThan(0);
  finish.countDown();
  expect(await Promise.all(calls)).toHaveLength(40);
});

test('a stage is awaited, and fails with the exception itself', async () => {
  expect(await Future.completedFuture(1).thenApplyAsync((value: number) => value + 1)).toBe(2);
  const failed = Future.failedFuture(new (java('io.IOException'))('io')).thenApply((value: unknown) => value);
  await expect(Promise.resolve(failed)).rejects.toMatchObject({ className: 'java.io.IOException' });
  const cancelled = new Future();
  cancelled.cancel(false);
  await expect(Promise.resolve(cancelled)).rejects.toMatchObject({
    className: 'java.util.concurrent.CancellationException',
  });
});

test('a promise is a stage, as an argument and as the result of an async function', async () => {
  const error = new Error('mine');
  expect(await Future.anyOf(Promise.resolve('a'))).toBe('a');
  expect(await Future.completedFuture(1).thenCompose(async (value: number) => value + 1)).toBe(2);
  await expect(Promise.resolve(Future.allOf(Promise.reject(error)))).rejects.toBe(error);
});
