import { implement } from '@bbmc/general';
import { describe, expect, test } from 'vitest';
import { env, java, jdkVersion, latch } from './jvm.js';

const Thread = java('lang.Thread');

function onVirtualThreads(count: number, task: () => unknown): unknown[] {
  const tasks = new Array(count).fill(implement('java.util.concurrent.Callable', task));
  const futures = java('util.concurrent.Executors').newVirtualThreadPerTaskExecutor().invokeAll(tasks);
  return [...futures].map((future) => future.get());
}

describe.runIf(jdkVersion >= 21)('virtual threads', () => {
  test('a thousand sleep in their callbacks', () => {
    const results = onVirtualThreads(1000, () => {
      Thread.sleep(10);
      return Thread.currentThread().isVirtual();
    });
    expect(results).toEqual(new Array(1000).fill(true));
  });

  test("more than the JDK's limit of carriers wait in callbacks for each other", () => {
    const all = latch(400);
    const results = onVirtualThreads(400, () => {
      all.countDown();
      all.await();
      return all.getCount();
    });
    expect(results).toEqual(new Array(400).fill(0n));
  });

  test('one waits for another that it starts, many deep', () => {
    const chain = (depth: number): unknown => (depth === 0 ? 'end' : onVirtualThreads(1, () => chain(depth - 1))[0]);
    expect(chain(40)).toBe('end');
  });

  test('a monitor keeps them apart while they sleep', () => {
    const monitor = new (java('lang.Object'))();
    let count = 0;
    onVirtualThreads(50, () =>
      env.synchronized(monitor, () => {
        const before = count;
        Thread.sleep(1);
        count = before + 1;
      }),
    );
    expect(count).toBe(50);
  });
});
