import { expect, test } from 'vitest';
import { outputOf } from './program.js';

test('a loop that never yields drops 4 GB of Java objects into a 64 MB heap', async () => {
  const lines = await outputOf(`
    start('-Xmx64m');
    const Heap = fixture('Heap');
    let total = 0;
    for (let i = 0; i < 20000; i++) total += new Heap(100_000).size();
    for (let i = 0; i < 500; i++) total += new Heap(4_000_000).size();
    console.log(total);`);
  expect(lines).toEqual(['4000000000']);
});

test('objects that grew old before they were dropped are freed too', async () => {
  const lines = await outputOf(`
    start('-Xmx96m');
    const Heap = fixture('Heap');
    const window = [];
    for (let i = 0; i < 10000; i++) window[i % 200] = new Heap(100_000);
    console.log(window.length);`);
  expect(lines).toEqual(['200']);
});

test('the handle table stays small while small objects come and go', async () => {
  const [most] = await outputOf(`
    const env = start();
    const Plain = java('lang.Object');
    let most = 0;
    for (let i = 0; i < 500_000; i++) {
      new Plain();
      if (i % 1000 === 0) most = Math.max(most, env.statistics().handles);
    }
    console.log(most);`);
  expect(Number(most)).toBeLessThan(50_000);
});

test('a loop in which every call throws frees the exceptions as it goes', async () => {
  const [caught, handles] = await outputOf(`
    const env = start('-Xmx64m');
    const Integer = java('lang.Integer');
    let caught = 0;
    for (let i = 0; i < 100_000; i++) {
      try { Integer.parseInt('no number'); }
      catch (error) { if (error.className === 'java.lang.NumberFormatException') caught++; }
    }
    console.log(caught);
    console.log(env.statistics().handles);`);
  expect(Number(caught)).toBe(100_000);
  expect(Number(handles)).toBeLessThan(50_000);
});

test('dropped callbacks, thrown errors, subclass instances and shared buffers are freed, and kept ones are not', async () => {
  const lines = await outputOf(`
    const env = start();
    const Callbacks = fixture('Callbacks');
    class Task extends java('lang.Runnable') { text = 'instance ran'; run() { console.log(this.text); } }
    (() => {
      Callbacks.keep(() => console.log('function ran'));
      Callbacks.keep(new Task());
      for (let i = 0; i < 1000; i++) {
        Callbacks.apply((x) => x + i, 1);
        fixture('Failures').catchFrom(() => { throw new Error(); });
        new Task();
        env.newDirectByteBuffer(new ArrayBuffer(8));
      }
    })();
    env.collectGarbage();
    console.log(env.statistics().callbacks, env.statistics().handles < 10);
    for (const task of Callbacks.kept) task.run();`);
  expect(lines).toEqual(['2 true', 'function ran', 'instance ran']);
});

test("dropped subclass instances do not fill Java's heap, nor dropped callbacks V8's", async () => {
  const lines = await outputOf(
    `
    start('-Xmx64m');
    class Big extends fixture('Heap') { note = 1; }
    let total = 0;
    for (let i = 0; i < 5000; i++) total += new Big(100_000).note;
    for (let i = 0; i < 5000; i++) {
      const large = new Array(25_000).fill(1);
      total += fixture('Callbacks').apply((index) => large[index], 0);
    }
    console.log(total);`,
    { nodeOptions: ['--max-old-space-size=200'] },
  );
  expect(lines).toEqual(['10000']);
});

test('dropped callbacks are freed under -XX:+DisableExplicitGC, while Java has no need to collect', async () => {
  const lines = await outputOf(
    `
    start('-Xms1g', '-Xmx1g', '-Xmn600m', '-XX:+DisableExplicitGC');
    let total = 0;
    for (let i = 0; i < 1500; i++) {
      const large = new Array(50_000).fill(1);
      total += fixture('Callbacks').apply((index) => large[index], 0);
    }
    console.log(total);`,
    { nodeOptions: ['--max-old-space-size=200'] },
  );
  expect(lines).toEqual(['1500']);
});

test('a cycle across the heaps stays until its wrapper is released', async () => {
  const lines = await outputOf(`
    const env = start();
    const weak = (() => {
      const holder = new (fixture('Heap'))(1);
      holder.task = () => holder.size();
      return env.newWeakGlobalRef(holder);
    })();
    env.collectGarbage();
    console.log(env.statistics().callbacks);
    env.release(weak.get());
    env.collectGarbage();
    console.log(env.statistics().callbacks, weak.get());`);
  expect(lines).toEqual(['1', '0 null']);
});
