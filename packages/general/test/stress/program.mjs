// A threaded program, made from a seed. Its interactions are in one order, which every thread follows, so it cannot
// deadlock in Java.
import assert from 'node:assert/strict';
import { setImmediate as nextTask } from 'node:timers/promises';
import { importClass } from '@bbmc/general';
import { interactions } from './interactions.mjs';
import { collectBoth, settings, storage } from './settings.mjs';

const LOOP = 0;

function randomFrom(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / (2 ** 32 / below));
  };
}

/** Gives how many interactions it had. */
export async function runProgram(seed, fail) {
  const Thread = importClass('java.lang.Thread');
  const Future = importClass('java.util.concurrent.CompletableFuture');
  const random = randomFrom(seed);
  const pick = (object) => Object.values(object)[random(Object.keys(object).length)];
  const virtual = importClass('java.lang.Runtime').version().feature() >= 21 && random(2) === 0;
  let spawned = 0;
  const spawn = (body) => {
    const task = () => {
      try {
        assert.equal(storage.getStore(), undefined);
        body();
      } catch (error) {
        fail(error);
      }
    };
    const thread = virtual && spawned++ % 3 > 0 ? Thread.ofVirtual().unstarted(task) : new Thread(task);
    thread.start();
    return thread;
  };

  const scripts = Array.from({ length: 3 + random(6) }, () => []);
  const kinds = interactions(random, spawn);
  const checks = [];
  for (let left = 10 + random(30); left > 0; left--) {
    const { parts, check, needsLoop } = pick(kinds)(2 + random(scripts.length - 1));
    const free = [...scripts.keys()];
    for (const [index, part] of parts.entries()) {
      const awaits = needsLoop && index === 0;
      const [thread] = free.splice(awaits ? LOOP : random(free.length), 1);
      const around = awaits ? [] : Array.from({ length: random(4) }, () => pick(settings));
      scripts[thread].push(
        around.reduce((body, setting) => () => void setting(body), awaits ? part : () => void part()),
      );
    }
    checks.push(check);
    if (random(150) === 0) pick(scripts).push(collectBoth);
  }

  const ends = scripts.slice(1).map((script) => {
    const end = new Future();
    spawn(() => {
      for (const step of script) step();
      end.complete(null);
    });
    return end;
  });
  await storage.run(seed, async () => {
    for (const step of scripts[LOOP]) {
      await step();
      if (random(2) === 0) await nextTask();
      assert.equal(storage.getStore(), seed);
    }
  });
  await Future.allOf(...ends);
  for (const check of checks) check();
  return checks.length;
}
