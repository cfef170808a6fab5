import { AsyncLocalStorage, AsyncResource, createHook, executionAsyncId } from 'node:async_hooks';
import { channel, tracingChannel } from 'node:diagnostics_channel';
import { EventEmitter, EventEmitterAsyncResource, on, once } from 'node:events';
import { stat } from 'node:fs';
import { stat as statAsync } from 'node:fs/promises';
import { createHistogram, monitorEventLoopDelay, PerformanceObserver, performance } from 'node:perf_hooks';
import timers from 'node:timers';
import { setImmediate as immediate, setInterval as intervals, setTimeout as sleep } from 'node:timers/promises';
import { collectUntil, failureOf, type Probes } from '../probe.js';

export const scheduling: Probes = {
  'timers: ticks, microtasks, immediates and timeouts keep their order': () =>
    new Promise((done) => {
      stat('.', () => {
        const order: string[] = [];
        timers.setTimeout(() => done([...order, 'timeout']), 20);
        timers.setImmediate(() => order.push('immediate'));
        queueMicrotask(() => order.push('microtask'));
        process.nextTick(() => order.push('tick'));
      });
    }),
  'timers: a tick that the first caller queues runs before its microtask': () =>
    new Promise((done) => {
      queueMicrotask(() => done('microtask'));
      process.nextTick(done, 'tick');
    }),
  'timers: an immediate alone wakes the loop': () => new Promise((done) => timers.setImmediate(done, 'ran')),
  'timers: one that is unreferenced fires, and one that is cleared does not': () =>
    new Promise((done) => {
      timers.clearTimeout(timers.setTimeout(done, 1, 'cleared'));
      timers.setTimeout(done, 10, 'unreferenced').unref();
    }),
  'timers/promises: intervals repeat, and a signal aborts a wait': async () => {
    let count = 0;
    for await (const _ of intervals(1)) if (++count === 3) break;
    return [count, await immediate('now'), await failureOf(() => sleep(1e6, 0, { signal: AbortSignal.timeout(1) }))];
  },

  'async_hooks: a store follows timers, files and promises': () => {
    const storage = new AsyncLocalStorage<string>();
    const follow = (name: string) =>
      storage.run(name, async () => {
        await sleep(1);
        await statAsync('.');
        return new Promise((done) => stat('.', () => done(storage.getStore())));
      });
    return Promise.all([follow('a'), follow('b'), storage.getStore() ?? 'none']).finally(() => storage.disable());
  },
  'async_hooks: a hook sees the whole life of a resource': async () => {
    const seen: string[] = [];
    let watched = -1;
    const note = (stage: string) => (id: number) => void (id === watched && seen.push(stage));
    const hook = createHook({ before: note('before'), after: note('after'), destroy: note('destroy') }).enable();
    const resource = new AsyncResource('Probe', { requireManualDestroy: true });
    watched = resource.asyncId();
    const inside = resource.runInAsyncScope(executionAsyncId) === watched;
    resource.emitDestroy();
    while (!seen.includes('destroy')) await immediate();
    hook.disable();
    return [inside, seen];
  },
  'diagnostics_channel: subscribers hear messages and traced promises': async () => {
    const heard: unknown[] = [];
    const plain = channel('probe');
    const listener = (message: unknown) => heard.push(message);
    plain.subscribe(listener);
    plain.publish('message');
    plain.unsubscribe(listener);
    const traced = tracingChannel(`probe-${Math.random()}`);
    traced.asyncEnd.subscribe(() => heard.push('ended'));
    await traced.tracePromise(() => sleep(1), {});
    return heard;
  },
  'events: emitters, iterators and rejections': async () => {
    const emitter = new EventEmitter({ captureRejections: true });
    emitter.on('fail', () => Promise.reject(new Error('caught')));
    emitter.emit('fail');
    const [error] = await once(emitter, 'error');
    const resource = new EventEmitterAsyncResource({ name: 'Probe' });
    setTimeout(() => resource.emit('value', 1), 1);
    for await (const [value] of on(resource, 'value')) return [error.message, value];
  },
  'domain: it catches what a timer throws': async () => {
    const domain = (await import('node:domain')).create();
    const caught = new Promise<Error>((done) => domain.on('error', done));
    domain.run(() =>
      setTimeout(() => {
        throw new Error('thrown');
      }),
    );
    return (await caught).message;
  },

  'perf_hooks: an observer hears of measures and of collections': async () => {
    const types = new Set<string>();
    const observer = new PerformanceObserver((list) => {
      for (const { entryType } of list.getEntries()) types.add(entryType);
    });
    observer.observe({ entryTypes: ['measure', 'gc'] });
    performance.measure('probe');
    await collectUntil(() => types.size === 2);
    observer.disconnect();
    return [...types].sort();
  },
  'perf_hooks: histograms record, and the delay of the loop is sampled': async () => {
    const [delay, histogram] = [monitorEventLoopDelay({ resolution: 1 }), createHistogram()];
    histogram.record(7);
    delay.enable();
    while (delay.count < 2) await sleep(2);
    return [delay.disable(), histogram.max];
  },
  'perf_hooks: the loop counts as active while code runs, and as idle while it waits': async () => {
    await immediate();
    const start = performance.eventLoopUtilization();
    const since = () => performance.eventLoopUtilization(start);
    while (since().active <= 0);
    while (since().idle <= 0) await sleep(5);
    const { utilization } = performance.eventLoopUtilization(performance.eventLoopUtilization(), start);
    return utilization > 0 && utilization < 1;
  },
};
