// What a thread may be in the middle of when it waits. Each runs a body, and checks that its own state is whole after.
import assert from 'node:assert/strict';
import { AsyncLocalStorage, AsyncResource, executionAsyncId } from 'node:async_hooks';
import { importClass, startJvm } from '@bbmc/general';

const java = (name) => importClass(`java.${name}`);
export const storage = new AsyncLocalStorage();
const sharedResource = new AsyncResource('shared');

// (module (import "m" "f" (func)) (func (export "run") (call 0)))
const callsImport = new WebAssembly.Module(
  Buffer.from('0061736d01000000010401600000020701016d01660000030201000707010372756e00010a0601040010000b', 'hex'),
);

export const settings = {
  store(body) {
    const [outer, store] = [storage.getStore(), {}];
    storage.run(store, () => {
      body();
      assert.equal(storage.getStore(), store);
    });
    assert.equal(storage.getStore(), outer);
  },
  asyncScope(body) {
    const outer = executionAsyncId();
    sharedResource.runInAsyncScope(() => {
      body();
      assert.equal(executionAsyncId(), sharedResource.asyncId());
    });
    assert.equal(executionAsyncId(), outer);
  },
  callback(body) {
    const mapped = java('util.Optional')
      .of(1)
      .map((one) => [body(), one + 1][1]);
    assert.equal(mapped.get(), 2);
  },
  exceptionInFlight(body) {
    const thrown = new Error('in flight');
    const throwing = () => {
      try {
        throw thrown;
      } finally {
        body();
      }
    };
    try {
      java('util.Optional').of(1).ifPresent(throwing);
    } catch (error) {
      if (error === thrown) return;
      throw error;
    }
    assert.fail('The exception was lost.');
  },
  deepStack(body) {
    const down = (depth) => (depth === 0 ? [body(), 0][1] : [down(depth - 1)][0] + 1);
    assert.equal(down(500), 500);
  },
  webAssembly: (body) => new WebAssembly.Instance(callsImport, { m: { f: body } }).exports.run(),
  joining: (body) => assert.equal([1, [{ toString: () => [body(), 'x'][1] }]].join(), '1,x'),
  replacing: (body) =>
    assert.equal(
      'a-b'.replace(/(a)-(b)/, (_all, a, b) => [body(), b + a][1]),
      'ba',
    ),
  stringifying: (body) => assert.equal(JSON.stringify({ a: [{ toJSON: () => [body(), 1][1] }] }), '{"a":[1]}'),
  garbage(body) {
    const kept = Array.from({ length: 50 }, (_, index) => new (java('lang.StringBuilder'))(`${index}`));
    body();
    assert.equal(Array.from({ length: 20_000 }, () => ({})).length, 20_000);
    assert.equal(kept.join(''), kept.map((_, index) => index).join(''));
  },
};

export const collectBoth = () => startJvm().collectGarbage();
