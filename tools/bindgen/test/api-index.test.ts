import { Access, type ApiType, addVersion, formatIndex, parseIndex, readTypes } from '@bbmc/bindgen/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const typeWith = (name: string, methods: string[], interfaces: string[] = []): ApiType => ({
  name,
  access: Access.public,
  signature: ['java/lang/Object', ...interfaces].map((each) => `L${each};`).join(''),
  superclass: 'java.lang.Object',
  interfaces,
  fields: [],
  methods: methods.map((method) => ({ name: method, access: Access.public, descriptor: '()V', signature: '()V' })),
});

test('an index of real classes reads back as it was written', () => {
  const types = [...readTypes(['java.logging']).values()].map((type) => ({ ...type, origin: undefined }));
  expect(types.length).toBeGreaterThan(20);
  expect(parseIndex(formatIndex({ title: 'Logging API', baseline: '17', types }))).toEqual({
    title: 'Logging API',
    baseline: '17',
    types,
  });
});

test('any text survives as a name or a constant', () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...' "\\=\n\r\ud800'), fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
  });
  fc.assert(
    fc.property(text, text, (name, value) => {
      const field = { name, value, access: Access.public, descriptor: 'I', signature: 'I' };
      const index = { title: value, types: [{ ...typeWith('A', [name]), fields: [field] }] };
      expect(parseIndex(formatIndex(index))).toEqual(index);
    }),
    { seed: 1 },
  );
});

test('a newer format, and a line that makes no sense, are refused', () => {
  expect(() => parseIndex('bbmc-api-index 2\n')).toThrow('its format is 2, and this bbmc reads 1');
  expect(() => parseIndex('bbmc-api-index 1\ntype A\n  method run ()V quick')).toThrow(
    'Line 3 of the API index: "quick"',
  );
});

test('a later version marks what it adds and what it removes, and not what merely moves', () => {
  const before = [typeWith('A', ['kept', 'dropped', 'moved']), typeWith('Gone', [])];
  const after = [typeWith('A', ['kept', 'added'], ['New']), typeWith('New', ['moved'])];
  const [a, gone, added] = addVersion(before, after, '2');
  expect(a!.methods.map(({ name, since, removed }) => [name, since, removed])).toEqual([
    ['added', '2', undefined],
    ['dropped', undefined, '2'],
    ['kept', undefined, undefined],
    ['moved', undefined, undefined],
  ]);
  expect([a!.gained, gone!.removed, added!.since]).toEqual(['LNew;', '2', '2']);
});
