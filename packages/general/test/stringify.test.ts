import { expect, test } from 'vitest';
import { outputOf } from './program.js';

test('threads may leave JSON.stringify in the order in which they came, and each gets what it would alone', async () => {
  const lines = await outputOf(`
    start();
    const texts = (wait) => {
      const value = { slow: { toJSON: (key) => (wait(), key) }, when: new Date(0), list: [, () => 1, new Number(2)], 1: null };
      const doubled = (_, each) => (typeof each === 'number' ? each * 2 : each);
      return [JSON.stringify(value), JSON.stringify([3, value], doubled, 1), JSON.stringify(value, ['when', 1])].join();
    };
    const alone = texts(() => {});
    const threads = [];
    for (let i = 0; i < 3; i++) {
      const [started, gate] = [latch(), latch()];
      const done = fixture('Threads').start('writer', 0, () => texts(() => fixture('Threads').countDownAndAwait(started, gate)));
      threads.push({ gate, done });
      await bridge.callAsync(started, 'await');
    }
    for (const { gate, done } of threads) {
      gate.countDown();
      console.log((await done) === alone);
    }`);
  expect(lines).toEqual(['true', 'true', 'true']);
});
