import { expect, test } from 'vitest';
import { outputOf } from './program.js';

const prelude = `
  import { AsyncLocalStorage, AsyncResource, createHook, executionAsyncId, executionAsyncResource } from 'node:async_hooks';
  import { setTimeout as delay } from 'node:timers/promises';
  start();
  const storage = new AsyncLocalStorage();
  const onThread = (task) => fixture('Threads').start('visitor', 0, task);
  /** Starts threads that each wait inside a scope, and lets them go in the order in which they came. */
  async function firstInFirstOut(count, scoped) {
    const threads = [];
    for (let id = 0; id < count; id++) {
      const [started, gate] = [latch(), latch()];
      threads.push({ gate, done: onThread(() => scoped(id, () => fixture('Threads').countDownAndAwait(started, gate))) });
      await bridge.callAsync(started, 'await');
    }
    const results = [];
    for (const { gate, done } of threads) {
      await delay(1);
      results.push('loop:' + storage.getStore());
      gate.countDown();
      results.push(await done);
    }
    return results.join(' ');
  }`;

test("AsyncLocalStorage's store follows its own thread, and what that thread starts", async () => {
  const lines = await outputOf(`${prelude}
    const later = [];
    console.log(await storage.run('main', () => firstInFirstOut(3, (id, wait) => {
      const before = storage.getStore();
      return storage.run(id, () => {
        wait();
        later.push(delay(1).then(() => storage.getStore()));
        return [before, storage.getStore(), java('util.Optional').of(1).map(() => storage.getStore()).get()].join();
      });
    })));
    console.log(...(await Promise.all(later)));`);
  expect(lines).toEqual(['loop:main ,0,0 loop:main ,1,1 loop:main ,2,2', '0 1 2']);
});

test("a callback does not see the store of the event loop's thread, nor leave its own behind", async () => {
  const lines = await outputOf(`${prelude}
    const seen = () => onThread(() => { const store = storage.getStore(); storage.enterWith('left'); return String(store); }).join();
    console.log(storage.run('top', () => [seen(), seen(), storage.getStore()].join()));
    storage.run('timer', () => setTimeout(() => console.log([seen(), seen(), storage.getStore()].join()), 1));`);
  expect(lines).toEqual(['undefined,undefined,top', 'undefined,undefined,timer']);
});

test("threads in one bound function start from its store, and do not see each other's", async () => {
  const lines = await outputOf(`${prelude}
    const bound = storage.run('bound', () => AsyncResource.bind((id, wait) =>
      [storage.getStore(), storage.run(id, () => (wait(), storage.getStore())), storage.getStore()].join()));
    console.log(await firstInFirstOut(2, bound));`);
  expect(lines).toEqual(['loop:undefined bound,0,bound loop:undefined bound,1,bound']);
});

test.each(['without', 'with'])('scopes of an AsyncResource close in any order, %s hooks', async (hooks) => {
  const lines = await outputOf(`${prelude}
    ${hooks === 'with' ? 'createHook({ before() {}, after() {} }).enable();' : ''}
    const shared = storage.run('shared', () => new AsyncResource('shared'));
    const scoped = (id, wait) => shared.runInAsyncScope(() => {
      const own = storage.run(id, () => new AsyncResource('own'));
      const inner = own.runInAsyncScope(() => (wait(), [executionAsyncId() === own.asyncId(), executionAsyncResource() === own, storage.getStore()]));
      return [...inner, executionAsyncId() === shared.asyncId(), storage.getStore()].join();
    });
    console.log(await firstInFirstOut(3, scoped));

    // The event loop's thread closes its own scope of the same resource while another's is still open.
    await delay(1);
    const [started, gate] = [latch(), latch()];
    const done = onThread(() => scoped(9, () => fixture('Threads').countDownAndAwait(started, gate)));
    shared.runInAsyncScope(() => started.await());
    await delay(1);
    gate.countDown();
    console.log(await done);`);
  const of = (id: number) => `true,true,${id},true,shared`;
  expect(lines).toEqual([[0, 1, 2].map((id) => `loop:undefined ${of(id)}`).join(' '), of(9)]);
});
