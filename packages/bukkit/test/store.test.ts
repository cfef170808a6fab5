import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FileStore } from '../src/data/store.js';
import { scratchFile } from './scratch.js';

function surroundings() {
  const handed: string[] = [];
  return { log: vi.fn(), handOver: (changes) => handed.splice(0, 1, changes), takeOver: () => handed.pop() };
}
const open = (file, around = surroundings()) => new FileStore<any>(file, around);

test('changes reach the disk with no call to save', async () => {
  const file = scratchFile('data/homes.json');
  open(file).set('steve', { x: 1 });
  await expect.poll(() => existsSync(file), { timeout: 60_000 }).toBe(true);
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual({ format: 1, entries: { steve: { x: 1 } } });
});

test('a store behaves as a Map of JSON, across restarts', () => {
  const key = fc.oneof(fc.constantFrom('a', '__proto__', 'constructor'), fc.string({ unit: 'binary', maxLength: 3 }));
  const file = scratchFile('s.json');
  const model = new Map();
  fc.assert(
    fc.property(fc.array(fc.tuple(key, fc.option(fc.json(), { nil: undefined }))), (steps) => {
      const store = open(file);
      for (const [name, json] of steps) {
        if (json === undefined) expect(store.delete(name)).toBe(model.delete(name));
        else {
          store.set(name, JSON.parse(json));
          model.set(name, JSON.parse(json));
        }
      }
      store.close();
      expect(new Map(open(file))).toEqual(model);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('a value is copied in and frozen, so a change cannot go unsaved', () => {
  const store = open(scratchFile('s.json'));
  const value = { list: [1] };
  store.set('a', value);
  value.list.push(2);
  expect(() => store.get('a').list.push(3)).toThrow(TypeError);
  expect(store.get('a')).toEqual({ list: [1] });
  store.close();
});

const cycle: any = {};
cycle.self = cycle;
test.each([
  [{ at: new Date(0) }, 'k.at cannot be stored: it is an instance of Date'],
  [{ at: [1, Number.NaN] }, 'k.at.1 cannot be stored: it is NaN'],
  [new Map(), 'an instance of Map'],
  [1n, 'a bigint'],
  [undefined, 'it is undefined'],
  [cycle, 'k.self cannot be stored: it contains itself'],
  [JSON.parse(`${'['.repeat(65)}${']'.repeat(65)}`), 'nested more than 64 deep'],
  ['é'.repeat(2 ** 23), 'would pass 16 MiB'],
])('what JSON would lose is refused (%#)', (value, error) => {
  const store = open(scratchFile('s.json'));
  expect(() => store.set('k', value)).toThrow(error);
  expect(store.size).toBe(0);
});

test.each([
  ['{"format": 1,\n"entries": {"a" 1}}', ':2: This is not valid JSON'],
  ['', ': This is not valid JSON'],
  ['{"format": 3, "entries": {}}', ': It has format 3, which needs a newer bbmc.'],
  ['{"steve": 1}', ': It is not a data store'],
])('a file that cannot be read is named and left alone (%#)', (content, problem) => {
  const file = scratchFile('s.json');
  writeFileSync(file, content);
  expect(() => open(file)).toThrow(`${file}${problem}`);
  expect(readFileSync(file, 'utf8')).toBe(content);
});

test('a file that Notepad saved as UTF-16 is read', () => {
  const file = scratchFile('s.json');
  writeFileSync(file, '\ufeff{"format": 1,\r\n"entries": {"é": 1}}', 'utf16le');
  expect(open(file).get('é')).toBe(1);
});

test('a save that is under way does not undo a later close', async () => {
  const file = scratchFile('s.json');
  const store = open(file);
  store.set('n', 1);
  const saving = store.save();
  await null;
  store.set('n', 2);
  store.close();
  await saving;
  expect(open(file).get('n')).toBe(2);
});

test('after a save fails, the next one still has the changes', async () => {
  const file = scratchFile('s.json');
  const store = open(file);
  store.set('n', 1);
  mkdirSync(file);
  await expect(store.save()).rejects.toThrow();
  rmdirSync(file);
  await store.save();
  expect(open(file).get('n')).toBe(1);
});

/** Until the result is called, no save can succeed, and the file stays as it is. */
function blockSaving(file) {
  const folder = dirname(file);
  renameSync(folder, `${folder}.away`);
  writeFileSync(folder, '');
  return () => {
    rmSync(folder);
    renameSync(`${folder}.away`, folder);
  };
}

test('a failed save is tried again with no further change, and the log has one line for each end of it', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const file = scratchFile('s.json');
  const around = surroundings();
  const store = open(file, around);
  const unblock = blockSaving(file);
  store.set('n', 1);
  await expect(store.save()).rejects.toThrow();
  await vi.advanceTimersByTimeAsync(600_000);
  expect(around.log.mock.calls).toEqual([['error', expect.stringMatching(/s\.json could not be saved: E.*\n.*again/)]]);

  unblock();
  await vi.advanceTimersByTimeAsync(5000);
  vi.useRealTimers();
  await expect
    .poll(() => around.log.mock.calls.slice(1), { timeout: 60_000 })
    .toEqual([['info', `${file} has now been saved.`]]);
  expect(open(file).get('n')).toBe(1);
});

test("a change after the close, as a world's generator may make, and the next run's changes are all kept", async () => {
  const file = scratchFile('s.json');
  const around = surroundings();
  const old = open(file, around);
  for (const key of ['gone', 'both']) old.set(key, 0);
  old.close();
  const next = open(file, around);
  next.set('new', 1);
  next.delete('gone');
  await next.save();

  old.set('late', 2);
  old.set('both', 2);
  expect(Object.fromEntries(open(file))).toEqual({ new: 1, late: 2, both: 2 });
  next.set('both', 3);
  next.close();
  expect(Object.fromEntries(open(file))).toEqual({ new: 1, late: 2, both: 3 });
});

test('a close that cannot save names each unsaved key once, and the next run saves them', async () => {
  const file = scratchFile('s.json');
  const around = surroundings();
  const store = open(file, around);
  for (const key of ['same', 'changed', 'gone']) store.set(key, 1);
  await store.save();
  const unblock = blockSaving(file);
  store.set('changed', 2);
  store.set('new', null);
  store.delete('gone');
  store.close();
  store.close();
  const keys = /\nKeys that were set \(2\): "changed", "new"\nKeys that were deleted \(1\): "gone"$/;
  expect(around.log.mock.calls).toEqual([['error', expect.stringMatching(keys)]]);
  expect(() => store.set('late', 3)).toThrow();

  unblock();
  open(file, around).close();
  expect(Object.fromEntries(open(file))).toEqual({ same: 1, changed: 2, new: null, late: 3 });
  expect(around.takeOver()).toBeUndefined();
});

test('a kill in mid-write leaves a whole file, and the next start clears the draft', async () => {
  const file = scratchFile('s.json');
  const script = `
    import { FileStore } from './src/data/store.ts';
    const store = new FileStore(${JSON.stringify(file)}, { log: console.error, takeOver() {} });
    for (let n = 0; ; n++) {
      for (const key of ['first', 'last']) store.set(key, [n, 'x'.repeat(4e6)]);
      await store.save();
    }`;
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const bundle = buildSync({
    stdin: { contents: script, resolveDir: cwd },
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    target: 'node20',
    write: false,
  });
  const drafts = () => readdirSync(dirname(file)).filter((name) => name.endsWith('.draft'));
  // The write may finish between seeing its draft and the kill, so this goes on until one is caught.
  while (drafts().length === 0) {
    const child = spawn(process.execPath, ['--input-type=module'], { cwd, stdio: ['pipe', 'inherit', 'inherit'] });
    const exit = once(child, 'exit');
    child.stdin.end(bundle.outputFiles[0]!.text);
    try {
      await expect.poll(() => existsSync(file) && drafts().length > 0, { interval: 1, timeout: 60_000 }).toBe(true);
    } finally {
      child.kill('SIGKILL');
      await exit;
    }
  }
  const store = open(file);
  expect(store.get('last')[1]).toHaveLength(4e6);
  expect(store.get('last')[0]).toBe(store.get('first')[0]);
  expect(drafts()).toEqual([]);
});
