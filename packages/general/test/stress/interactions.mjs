// The pieces of which threaded programs are made. Each gives a part for every one of its threads, and a check of what
// Java's rules say must have come of them. A part may block for as long as its partners have not reached theirs.
import assert from 'node:assert/strict';
import { callAsync, importClass, startJvm } from '@bbmc/general';

const java = (name) => importClass(`java.${name}`);
const concurrent = (name, ...args) => new (java(`util.concurrent.${name}`))(...args);

/** `random(n)` is below n. The first part of one that needs the event loop is for that, and is asynchronous. */
export function interactions(random, spawn) {
  const Thread = java('lang.Thread');
  const Future = java('util.concurrent.CompletableFuture');
  const LockSupport = java('util.concurrent.locks.LockSupport');
  const env = startJvm();
  const times = (count, part) => Array.from({ length: count }, (_, index) => part(index));
  const pause = () => {
    const millis = random(4);
    return () => (millis === 3 ? Thread.yield() : Thread.sleep(millis));
  };

  const exclusive = (threads, guarded) => {
    let count = 0;
    const part = (wait) => () =>
      guarded(() => {
        const before = count;
        wait();
        count = before + 1;
      });
    return { parts: times(threads, () => part(pause())), check: () => assert.equal(count, threads) };
  };
  const between = (lock, take, give) => (body) => {
    lock[take]();
    try {
      body();
    } finally {
      lock[give]();
    }
  };
  const polling = (isSet) => {
    const [flag, asked, state] = [concurrent('atomic.AtomicBoolean'), concurrent('CountDownLatch', 1), {}];
    const poll = () => {
      asked.countDown();
      while (!isSet(flag, state));
      state.seen = state.value;
    };
    const set = () => {
      asked.await();
      state.value = 'set';
      flag.set(true);
    };
    return { parts: [poll, set], check: () => assert.equal(state.seen, 'set') };
  };
  const onLoop = (wait) => {
    const done = concurrent('CountDownLatch', 1);
    let result;
    const part = () => {
      result = wait();
      done.countDown();
    };
    return {
      needsLoop: true,
      parts: [() => callAsync(done, 'await'), part],
      check: () => assert.equal(result, 'from the loop'),
    };
  };

  return {
    monitor(threads) {
      const monitor = new (java('lang.Object'))();
      return exclusive(threads, (body) => env.synchronized(monitor, body));
    },
    synchronizedMap(threads) {
      const map = java('util.Collections').synchronizedMap(new (java('util.HashMap'))());
      return exclusive(threads, (body) => map.compute('key', () => void body()));
    },
    lock: (threads) =>
      exclusive(threads, between(concurrent('locks.ReentrantLock', random(2) === 0), 'lock', 'unlock')),
    semaphore: (threads) => exclusive(threads, between(concurrent('Semaphore', 1), 'acquire', 'release')),
    cache(threads) {
      const [cache, wait, values] = [concurrent('ConcurrentHashMap'), pause(), []];
      let computed = 0;
      const compute = () => {
        wait();
        return ++computed;
      };
      return {
        parts: times(threads, () => () => values.push(cache.computeIfAbsent('key', compute))),
        check: () => assert.deepEqual(values, new Array(threads).fill(1)),
      };
    },
    queue() {
      const queue = random(2) === 0 ? concurrent('SynchronousQueue') : concurrent('ArrayBlockingQueue', 2);
      const sent = times(1 + random(8), (index) => `item ${index}`);
      let taken;
      return {
        parts: [() => sent.map((item) => queue.put(item)), () => (taken = sent.map(() => queue.take()))],
        check: () => assert.deepEqual(taken, sent),
      };
    },
    barrier(threads) {
      const rounds = 1 + random(3);
      let [arrived, trips] = [0, 0];
      const barrier = concurrent('CyclicBarrier', threads, () => assert.equal(arrived, ++trips * threads));
      const round = () => {
        arrived++;
        barrier.await();
      };
      return { parts: times(threads, () => () => times(rounds, round)), check: () => assert.equal(trips, rounds) };
    },
    latch(threads) {
      const [latch, seen] = [concurrent('CountDownLatch', threads), []];
      let arrived = 0;
      const part = () => {
        arrived++;
        latch.countDown();
        latch.await();
        seen.push(arrived);
      };
      return {
        parts: times(threads, () => part),
        check: () =>
          assert.deepEqual(
            seen,
            times(threads, () => threads),
          ),
      };
    },
    join() {
      const [depth, wait, order] = [1 + random(3), pause(), []];
      const descend = (level) => {
        if (level < depth) spawn(() => descend(level + 1)).join();
        wait();
        order.push(depth - level);
      };
      return {
        parts: [() => descend(0)],
        check: () =>
          assert.deepEqual(
            order,
            times(depth + 1, (index) => index),
          ),
      };
    },
    pollingAtomic: () => polling((flag) => flag.get() || Thread.onSpinWait()),
    pollingWithSleep: () => polling((_flag, state) => state.value || Thread.sleep(1)),
    interrupt() {
      const victim = new Future();
      const wait = [() => Thread.sleep(1e9), () => concurrent('Semaphore', 0).acquire()][random(2)];
      let outcome;
      const sleeper = () => {
        victim.complete(Thread.currentThread());
        try {
          wait();
        } catch (error) {
          outcome = [error.className, Thread.interrupted()];
        }
      };
      return {
        parts: [sleeper, () => victim.join().interrupt()],
        check: () => assert.deepEqual(outcome, ['java.lang.InterruptedException', false]),
      };
    },
    park() {
      const [parker, flag] = [new Future(), concurrent('atomic.AtomicBoolean')];
      let woke = false;
      const park = () => {
        parker.complete(Thread.currentThread());
        while (!flag.get()) LockSupport.park();
        woke = true;
      };
      const unpark = () => {
        const thread = parker.join();
        flag.set(true);
        LockSupport.unpark(thread);
      };
      return { parts: [park, unpark], check: () => assert.ok(woke) };
    },
    /** With no lock: each increment is a callback of its own that makes only short calls. */
    shortCalls(threads) {
      const list = new (java('util.ArrayList'))([1, 2, 3]);
      let count = 0;
      const add = () => {
        const before = count;
        for (let i = 0; i < 10; i++) java('lang.String').valueOf(list.size());
        count = before + 1;
        return 1;
      };
      const part = () => importClass('fixtures.Threads').sumOnThreads(2, 10, add);
      return { parts: times(threads, () => part), check: () => assert.equal(count, threads * 20) };
    },
    timer: () =>
      onLoop(() => {
        const future = new Future();
        setTimeout(() => future.complete('from the loop'), 1);
        return future.get();
      }),
    promise: () => onLoop(() => importClass('fixtures.Threads').join(Promise.resolve().then(() => 'from the loop'))),
  };
}
