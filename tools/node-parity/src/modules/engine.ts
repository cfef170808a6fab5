import { writeFileSync } from 'node:fs';
import { Session } from 'node:inspector';
import { Session as PromiseSession } from 'node:inspector/promises';
import { createRequire, register } from 'node:module';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import v8 from 'node:v8';
import vm from 'node:vm';
import { WASI } from 'node:wasi';
import { collectUntil, failureOf, type Probes, scratch } from '../probe.js';

interface Instance {
  exports: { load(address: number): number };
}
declare const WebAssembly: {
  instantiate(bytes: Uint8Array, imports?: object): Promise<{ instance: Instance }>;
};
type AsyncAtomics = {
  waitAsync(array: Int32Array, index: number, value: number, timeout?: number): { value: Promise<string> };
};

// (module (memory (export "memory") 1) (func (export "load") (param i32) (result i32) (i32.load (local.get 0))))
const loader = Buffer.from(
  '0061736d0100000001060160017f017f030201000503010001071102066d656d6f72790200046c6f616400000a0901070020002802000b',
  'hex',
);

const recurse = (): number => recurse() + 1;

export const engine: Probes = {
  'vm: a context runs scripts, and its promises settle': async () => {
    const context = vm.createContext({ sleep, base: 40 });
    const awaited = await new vm.Script('sleep(1).then(() => base + 2)').runInContext(context);
    return [
      awaited,
      vm.compileFunction('return a * 2', ['a'])(4),
      await failureOf(() => vm.runInContext('(', context)),
    ];
  },
  'vm: a timeout stops an endless loop, and the caller goes on': () =>
    Promise.all([
      failureOf(() => vm.runInNewContext('for (;;);', {}, { timeout: 20 })),
      failureOf(() => vm.runInThisContext('for (;;);', { timeout: 20 })),
    ]),
  'vm: memory is measured': async () => (await vm.measureMemory({ execution: 'eager' })).total.jsMemoryEstimate > 0,
  'vm: contexts and scripts that are dropped are collected': async () => {
    const dropped = Array.from({ length: 20 }, () => new WeakRef(new vm.Script('({})').runInNewContext()));
    await collectUntil(() => dropped.some((each) => !each.deref()));
    return 'collected';
  },

  'v8: values are serialised, and promise hooks run': async () => {
    let settled = 0;
    const stop = v8.promiseHooks.onSettled(() => settled++);
    await sleep(1);
    stop();
    return [
      [...v8.deserialize(v8.serialize(new Map([[1, 'a']])))],
      settled > 0,
      v8.getHeapStatistics().used_heap_size > 0,
    ];
  },
  'v8: a heap snapshot is streamed': async () => Object.keys((await json(v8.getHeapSnapshot())) as object),
  'v8: a FinalizationRegistry calls back, and its promise goes on': async () => {
    const { promise, registry } = watchedRegistry();
    registry.register({}, 'finalized');
    let held: unknown;
    void promise.then((value) => (held = value));
    await collectUntil(() => registry && held);
    return held;
  },
  'v8: Atomics.waitAsync is woken, and times out': () => {
    const shared = new Int32Array(new SharedArrayBuffer(8));
    const { waitAsync } = Atomics as unknown as AsyncAtomics;
    const waits = [waitAsync(shared, 0, 0).value, waitAsync(shared, 1, 0, 20).value];
    Atomics.notify(shared, 0);
    return Promise.all(waits);
  },
  'v8: WebAssembly compiles in the background, and a bad address is an error': async () => {
    const { exports } = (await WebAssembly.instantiate(loader)).instance;
    return [exports.load(0), await failureOf(() => exports.load(1 << 20))];
  },
  'v8: endless recursion is an error': () => Promise.all([failureOf(recurse), sleep(1).then(() => failureOf(recurse))]),
  'v8: dates and numbers are formatted for a locale': () => [
    new Intl.NumberFormat('de').format(1234.5),
    new Date(0).toLocaleDateString('ja', { timeZone: 'Asia/Tokyo', dateStyle: 'full' }),
  ],
  'wasi: a system call writes to the memory of a module': async () => {
    const wasi = new WASI({ version: 'preview1', args: ['a', 'b', 'c'] });
    const { instance } = await WebAssembly.instantiate(loader);
    wasi.initialize(instance);
    return [wasi.wasiImport.args_sizes_get(0, 4), instance.exports.load(0)];
  },

  'inspector: a session evaluates': () => {
    const session = new Session();
    let value: unknown;
    session.connect();
    session.post('Runtime.evaluate', { expression: '6 * 7' }, (_, answer) => (value = answer.result.value));
    session.disconnect();
    return value;
  },
  'inspector/promises: the profiler samples the code that runs': async () => {
    const session = new PromiseSession();
    session.connect();
    await session.post('Profiler.enable');
    for (let sampled = false; !sampled; ) {
      await session.post('Profiler.start');
      // A new function each time, since one that has been inlined shows as its caller.
      vm.runInThisContext(`(function spin() { while (Date.now() < ${Date.now() + 50}); })()`);
      const { profile } = await session.post('Profiler.stop');
      sampled = profile.nodes.some(({ callFrame }) => callFrame.functionName === 'spin');
    }
    session.disconnect();
    return 'sampled';
  },
  'trace_events: a Worker has none': () => failureOf(() => import('node:trace_events')),

  'module: files are required and imported as the program runs': async () => {
    const folder = scratch();
    writeFileSync(join(folder, 'old.cjs'), 'module.exports = "required";');
    writeFileSync(join(folder, 'new.mjs'), 'export default await Promise.resolve("imported");');
    const url = pathToFileURL(join(folder, 'new.mjs'));
    return [createRequire(url)('./old.cjs'), (await import(url.href)).default];
  },
  'module: a hook on its own thread resolves an import': async () => {
    const answer = JSON.stringify({ url: 'data:text/javascript,export default "hooked"', shortCircuit: true });
    const hook = `export const resolve = (name, context, next) => name === 'probe:hook' ? ${answer} : next(name, context);`;
    register(`data:text/javascript,${encodeURIComponent(hook)}`);
    const name = 'probe:hook';
    return (await import(name)).default;
  },
};

function watchedRegistry() {
  let finalized: (held: unknown) => void;
  const promise = new Promise((done) => (finalized = done));
  return { promise, registry: new FinalizationRegistry((held) => finalized(held)) };
}
