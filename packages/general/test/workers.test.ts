import { expect, test } from 'vitest';
import { outputOf } from './program.js';

test('workers share one JVM, whichever of them starts it', async () => {
  const lines = await outputOf(`
    if (isMainThread) {
      await Promise.all([1, 2, 3].map((id) => once(worker(id), 'exit')));
      console.log([1, 2, 3].map((id) => java('lang.System').getProperty('worker' + id)).join());
    } else {
      java('lang.System').setProperty('worker' + workerData, await java('util.concurrent.CompletableFuture').supplyAsync(() => 'done'));
    }`);
  expect(lines).toEqual(['done,done,done']);
});

test("one worker's callback serves another, and fails softly once its worker has ended", async () => {
  const lines = await outputOf(`
    if (isMainThread) {
      start();
      const child = worker();
      await once(child, 'message');
      const [supplier, task, future, buffer] = fixture('Callbacks').kept;
      console.log(supplier.get(), buffer.get(0));
      await child.terminate();
      task.run();
      try { supplier.get(); } catch (error) { console.log(error.message); }
      await future.then(undefined, (error) => console.log(error.message));
      console.log(buffer.capacity());
    } else {
      fixture('Callbacks').kept.addAll([
        bridge.implement('java.util.function.Supplier', () => 'from the worker'),
        bridge.implement('java.lang.Runnable', () => console.log('too late')),
        new Promise(() => {}),
        bridge.startJvm().newDirectByteBuffer(new Uint8Array([9])),
      ]);
      bridge.keepAlive();
      parentPort.postMessage('ready');
    }`);
  expect(lines).toEqual([
    'from the worker 9',
    'The JavaScript that implemented this object has ended.',
    'The JavaScript that made this promise has ended.',
    '0',
  ]);
});

test('ending workers in mid-call, again and again, leaves the others whole and their objects free', async () => {
  const lines = await outputOf(`
    if (isMainThread) {
      start('-Xmx128m');
      const steady = worker('steady');
      for (let round = 0; round < 12; round++) {
        const doomed = worker(['calling', 'called', 'blocked'][round % 3]);
        await once(doomed, 'message');
        await doomed.terminate();
      }
      steady.postMessage('go');
      console.log((await once(steady, 'message'))[0]);
    } else if (workerData === 'steady') {
      const list = new (java('util.ArrayList'))([1, 2]);
      parentPort.once('message', () => parentPort.postMessage(list.stream().map((x) => x * 2).toList().toString()));
    } else {
      globalThis.large = new (fixture('Heap'))(30_000_000);
      const count = (i) => { if (i === 50) parentPort.postMessage('busy'); return java('lang.Math').abs(1); };
      if (workerData === 'calling') for (let i = 0; ; i++) count(i);
      if (workerData === 'called') await bridge.callAsync(fixture('Threads'), 'sumOnThreads', 2, 2 ** 30, count);
      for (;;) try { fixture('Threads').sumOnThreads(2, 2 ** 30, count); } catch {}
    }`);
  expect(lines).toEqual(['[2, 4]']);
});

test('a worker ends while its callbacks wait in Java, and each of those fails softly when its own call ends', async () => {
  const lines = await outputOf(`
    if (isMainThread) {
      start();
      const { kept } = fixture('Callbacks');
      for (let round = 0; round < 3; round++) {
        const [started, gate] = [latch(4), latch()];
        kept.clear();
        kept.addAll([started, gate]);
        const child = worker();
        await once(child, 'message');
        await bridge.callAsync(started, 'await');
        await child.terminate();
        gate.countDown();
        const ends = [...kept].slice(2).map((call) => call.handleAsync((_, error) => error.getCause().getMessage()));
        console.log(ends.length, ...new Set(await Promise.all(ends)));
      }
    } else {
      const { kept } = fixture('Callbacks');
      const [started, gate] = kept;
      const wait = () => { try { fixture('Threads').countDownAndAwait(started, gate); } finally { console.log('went on'); } };
      const nested = () => java('util.Optional').of(1).map(wait);
      for (const task of [wait, nested, wait, nested]) kept.add(fixture('Threads').start('waiter', 0, task));
      bridge.keepAlive();
      parentPort.postMessage('started');
    }`);
  expect(lines).toEqual(Array(3).fill('4 The JavaScript that implemented this object has ended.'));
});

test("a host's thread goes first in line, and runs the timer that a waiting callback has set", async () => {
  const lines = await outputOf(`
    if (isMainThread) {
      start();
      const child = worker();
      console.log((await once(child, 'message'))[0]);
      const ended = child.terminate();
      fixture('Home').last.release();
      await ended;
    } else {
      const Thread = java('lang.Thread');
      const home = new (fixture('Home'))(internal.currentRealm());
      internal.parkForHost();
      bridge.keepAlive();
      const homeThread = await home.run(() => Thread.currentThread());
      parentPort.postMessage(await fixture('Threads').start('first', 0, () => {
        const [order, fired, all] = [[], latch(), latch(4)];
        setTimeout(() => { order.push('timer on ' + Thread.currentThread().getName()); fired.countDown(); }, 1);
        fired.await();
        const note = (name) => () => { order.push(name); all.countDown(); };
        const [others, last] = [[1, 2, 3].map(() => new Thread(note('other'))), bridge.implement('java.util.function.Supplier', note('home'))];
        const spin = () => { for (const end = Date.now() + 100; Date.now() < end; ); };
        for (const other of others) other.start();
        spin();
        home.run(last);
        spin();
        all.await();
        return order.join();
      }));
    }`);
  expect(lines).toEqual(['timer on home,home,other,other,other']);
});
