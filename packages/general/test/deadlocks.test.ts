import { setTimeout as delay } from 'node:timers/promises';
import { callAsync, DeadlockError } from '@bbmc/general';
import { expect, test, vi } from 'vitest';
import { caught, fixture, java, jdkVersion, onThread } from './jvm.js';
import { outputOf, startProgram } from './program.js';

const Threads = fixture('Threads');
const Future = java('util.concurrent.CompletableFuture');
const { MILLISECONDS } = java('util.concurrent.TimeUnit');

test("blocking on a promise from the event loop's thread is refused at once", async () => {
  expect(caught(() => Threads.join(delay(5, 'done')))).toBeInstanceOf(DeadlockError);
  expect(await callAsync(Threads, 'join', delay(5, 'done'))).toBe('done');
});

test('unless a timeout or another stage can end the wait', () => {
  const future = () => fixture('Threads').same(new Promise(() => {}));
  expect(future().completeOnTimeout('late', 5, MILLISECONDS).thenApply(String).join()).toBe('late');
  expect(
    future()
      .applyToEither(new Future().completeOnTimeout('other', 5, MILLISECONDS), String)
      .get(),
  ).toBe('other');
});

test("a callback's wait for a promise fails if the event loop's thread waits for that very callback", () => {
  let error: any;
  const waiter = new (java('lang.Thread'))(() => (error = caught(() => Threads.join(delay(1)))), 'waiter');
  waiter.start();
  waiter.join();
  expect(error).toBeInstanceOf(DeadlockError);
  expect(error.message).toMatch(
    /"waiter" waits for a promise, whose event loop is on "main", and thread "main" waits for thread "waiter"/,
  );
});

test('it goes on waiting if that thread waits for something else', async () => {
  const waiter = onThread(() => Threads.join(delay(1, 'settled')));
  new Future().completeOnTimeout(0, 400, MILLISECONDS).join();
  expect(await waiter).toBe('settled');
});

test('a long wait is no deadlock: it is neither interrupted nor reported', async () => {
  const lines = await outputOf(`
    start('-Dbbmc.deadlockMillis=50');
    const Future = java('util.concurrent.CompletableFuture');
    const slow = new Future().completeOnTimeout('value', 600, java('util.concurrent.TimeUnit').MILLISECONDS);
    const lock = new (java('lang.Object'))();
    const waits = ['get', 'join', 'get'].map((method) =>
      fixture('Threads').start(method, 0, () => bridge.startJvm().synchronized(lock, () => slow[method]())));
    console.log(slow.join(), ...(await Promise.all(waits)));`);
  expect(lines).toEqual(['value value value value']);
});

test("a confined callback serves another thread, and is refused if the event loop's thread waits for that with V8's lock", async () => {
  const lines = await outputOf(`
    start('-Dbbmc.deadlockMillis=50');
    const task = internal.confined('java.util.function.Supplier', () => 'served');
    const call = () => fixture('Threads').makeAndAwait(internal.confined('java.util.function.Supplier', () => task));
    try { call(); } catch (error) { console.log(error.cause.code, error.cause.message.split(', and')[0]); }
    console.log(call());`);
  expect(lines).toEqual([
    'DEADLOCK Deadlock: thread "worker" called a JavaScript callback that only thread "main" was meant to call',
    'served',
  ]);
});

const take = {
  monitor: '(lock, body) => env.synchronized(lock, body)',
  lock: '(lock, body) => { lock.lock(); body(); }',
};

test.for([
  ['platform', 'monitor', 17],
  ['platform', 'lock', 17],
  ['virtual', 'lock', 21],
  ['virtual', 'monitor', 25],
] as const)('%s threads that each hold the %s that the other wants are named', async ([kind, lock, jdk], { skip }) => {
  skip(jdkVersion < jdk, `needs JDK ${jdk}`);
  const { child, ended } = startProgram(`
    const env = start('-Dbbmc.deadlockMillis=50');
    const Thread = java('lang.Thread');
    const locks = [0, 1].map(() => new (java('util.concurrent.locks.ReentrantLock'))());
    const both = latch(2), take = ${take[lock]};
    for (const [index, name] of ['left', 'right'].entries()) {
      const task = () => take(locks[index], () => { both.countDown(); both.await(); take(locks[1 - index], () => {}); });
      const thread = ${kind === 'virtual' ? 'Thread.ofVirtual().unstarted(task)' : 'new Thread(task)'};
      thread.setDaemon(true);
      thread.setName(name);
      thread.start();
    }
    process.stdin.resume().on('end', () => console.log('the event loop went on'));`);
  let report = '';
  child.stderr.on('data', (text) => (report += text));
  await vi.waitFor(() => expect(report).toContain('Deadlock'), { timeout: 60_000 });
  child.stdin.end();
  const { code, stderr, lines } = await ended;
  expect({ code, lines }).toEqual({ code: 0, lines: ['the event loop went on'] });
  expect(stderr.match(/Deadlock/g)).toHaveLength(1);
  expect(stderr).toContain('thread "left" waits for thread "right"');
  expect(stderr).toContain('thread "right" waits for thread "left"');
});
