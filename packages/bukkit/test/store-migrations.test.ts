import { copyFileSync, existsSync, mkdirSync, readFileSync, rmdirSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { FileStore } from '../src/data/store.js';
import { scratchFile } from './scratch.js';

function surroundings() {
  const handed: string[] = [];
  return { log: vi.fn(), handOver: (changes) => handed.splice(0, 1, changes), takeOver: () => handed.pop() };
}
const open = (file, migrations: any[] = [], around = surroundings()) => new FileStore<any>(file, around, migrations);
const content = (file) => JSON.parse(readFileSync(file, 'utf8'));
const wrap = (coins) => ({ coins });
const name = (old, key) => ({ ...old, key });

function oldFile(entries) {
  const file = scratchFile('bank.json');
  writeFileSync(file, JSON.stringify({ format: 1, entries }));
  return file;
}

test('each entry goes once through the migrations that its file lacks, and the old file is kept', () => {
  const file = oldFile({ steve: 5 });
  expect(open(file, [wrap]).get('steve')).toEqual({ coins: 5 });
  expect(open(file, [wrap]).get('steve')).toEqual({ coins: 5 });
  expect(open(file, [expect.fail, name]).get('steve')).toEqual({ coins: 5, key: 'steve' });
  expect(content(file)).toEqual({ format: 2, version: 2, entries: { steve: { coins: 5, key: 'steve' } } });
  expect(content(`${file}.v0`)).toEqual({ format: 1, entries: { steve: 5 } });
  expect(content(`${file}.v1`).entries).toEqual({ steve: { coins: 5 } });
});

test('a store that 0.1.0 wrote is migrated whole', () => {
  const file = scratchFile('bank.json');
  copyFileSync(new URL('written-by-0.1.0/bank.store', import.meta.url), file);
  const before = [...open(file)];
  open(file, [wrap]);
  expect([...open(file, [wrap])]).toEqual(before.map(([key, coins]) => [key, { coins }]));
});

test('a new store starts at the newest version', () => {
  const file = scratchFile('bank.json');
  const store = open(file, [expect.fail]);
  store.set('steve', { coins: 1 });
  store.close();
  expect(open(file, [expect.fail]).get('steve')).toEqual({ coins: 1 });
});

test.each([
  [(coins) => coins.toFixed(), 'Migration 2 failed on the entry "alex": '],
  [() => {}, 'Migration 2 failed on the entry "steve": steve cannot be stored: it is undefined'],
  [async (old) => old, 'it is an instance of Promise'],
  [() => 'x'.repeat(2 ** 23), 'would make it pass 16 MiB'],
])('a migration that fails is named, and nothing is written (%#)', (step, problem) => {
  const file = oldFile({ steve: 5, alex: null });
  expect(() => open(file, [(old) => old, step])).toThrow(problem);
  expect(content(file)).toEqual({ format: 1, entries: { steve: 5, alex: null } });
  expect(existsSync(`${file}.v0`)).toBe(false);
});

test("an older plugin does not open a newer plugin's data", () => {
  const file = oldFile({ steve: 5 });
  open(file, [wrap]);
  expect(() => open(file)).toThrow('It has version 1, and the migrations reach only 0.');
});

test('changes that the version before could not save, or made late, are migrated too', async () => {
  const file = scratchFile('bank.json');
  const around = surroundings();
  const old = open(file, [], around);
  old.set('unsaved', 1);
  mkdirSync(file);
  old.close();
  rmdirSync(file);

  const next = open(file, [wrap], around);
  await next.save();
  old.set('late', 2);
  expect(content(file).entries).toEqual({ unsaved: { coins: 1 } });
  next.close();
  expect(content(file)).toEqual({ format: 2, version: 1, entries: { unsaved: { coins: 1 }, late: { coins: 2 } } });
});

test("a plugin's own keys that look like the marks of game values stay its own, from format 1 on", () => {
  const key = fc.constantFrom('$item', '$$item', '$location', '$uuid', '$$$sound', '$schema', 'a"$item', '__proto__');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      key,
      fc.array(tie('value'), { maxLength: 2 }),
      fc.array(fc.tuple(key, tie('value')), { maxLength: 2 }).map(Object.fromEntries),
    ),
  }));
  const file = scratchFile('bank.json');
  fc.assert(
    fc.property(value, value, (old, added) => {
      writeFileSync(file, JSON.stringify({ format: 1, entries: { $item: old } }));
      const store = open(file);
      store.set('added', added);
      store.close();
      expect(JSON.stringify([...open(file)])).toBe(JSON.stringify(Object.entries({ $item: old, added })));
    }),
    { seed: 1, numRuns: 60 },
  );
});
