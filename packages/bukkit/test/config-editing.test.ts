import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainSettings as setting } from '../src/config/schema.js';
import { configFile, savedAs } from './config-file.js';
import { close, OwnersYaml, open } from './owners-yaml.js';

const runs = { seed: 1, numRuns: 200 };
const marked = new RegExp(`${open}(.*?)${open}(.*?)${close}`, 'gs');
const unmarked = (text: string) => text.replace(marked, '$2');

test.each(['123456789012345678', '-4172144997902289642', '000123', '+15550100', '12E45678', '0x1F'])(
  'the unquoted text %s stays as typed when a setting is added or another is changed',
  (typed) => {
    const { open, text } = configFile(`id:   ${typed}\n`, { id: '', other: 1 });
    open().update(() => ({ other: 2 }));
    expect([text(), open().values.id]).toEqual([`id:   ${typed}\nother: 2\n`, typed]);
  },
);

test('changing one value keeps every byte before and after it, in any layout and encoding', () => {
  const property = fc.property(fc.gen(), (gen) => {
    const owner = new OwnersYaml(gen);
    const whole = owner.pick('', '---\n', '# top\n\n') + Object.values(owner.parts()).join('');
    const scalars = [...whole.matchAll(marked)];
    fc.pre(scalars.length > 0);
    const { 0: found, 1: json, 2: typed, index } = owner.pick(...scalars);
    const [head, tail] = [whole.slice(0, index), whole.slice(index + found.length)].map(unmarked) as [string, string];
    const encode = owner.pick(...Object.values(savedAs));
    const { open, file } = configFile(encode(head + typed + tail), owner.schema());

    const config = open();
    const wanted = structuredClone(config.values);
    const path = JSON.parse(json!);
    const key = path.pop();
    const holder = path.reduce((value, step) => value[step], wanted);
    holder[key] = typeof holder[key] === 'number' ? 99 : 'fresh';
    config.update(() => wanted);

    const spelled = (text: string) => encode(head + text + tail);
    const value = `${typed?.startsWith('!!') ? ' ' : ''}${holder[key]}`;
    const lead = /^\s*/.exec(typed || ' ')![0];
    expect([value, `'${value}'`, `"${value}"`].map((each) => spelled(lead + each))).toContainEqual(readFileSync(file));
    expect(open().values).toEqual(wanted);
  });
  fc.assert(property, runs);
});

test('adding a setting only inserts, whatever each line ends with', () => {
  const property = fc.property(fc.gen(), (gen) => {
    const owner = new OwnersYaml(gen, { anchors: true });
    const lines = unmarked(Object.values(owner.parts()).join('')) + owner.pick('', '# end\n', '\n\n', '...\n');
    const before = lines.replace(/\n$/, owner.pick('\n', '')).replaceAll('\n', () => owner.pick('\n', '\r\n'));
    const { values } = configFile(before, owner.schema()).open();
    const added = owner.pick<any>(1, setting.string('a\nb').comment('New.'), { list: setting.list('', ['x']) });
    const { open, text, warnings } = configFile(before, { ...owner.schema(), added });
    expect(open().values).toMatchObject(values);

    const after = text();
    const same = before.split('').findIndex((unit, i) => unit !== after[i]);
    expect(same < 0 || after.endsWith(before.slice(same))).toBe(true);
    expect([after.includes('added:'), warnings]).toEqual([true, []]);
  });
  fc.assert(property, runs);
});

test.each([false, true])('any change reads back, and leaves the other settings alone (anchors: %s)', (anchors) => {
  const property = fc.property(fc.gen(), (gen) => {
    const owner = new OwnersYaml(gen, { anchors });
    const parts = owner.parts();
    const { open, text } = configFile(unmarked(Object.values(parts).join('')), owner.schema());
    const config = open();
    const key = owner.pick(...Object.keys(parts));
    const wanted = { ...config.values, [key]: owner.changed(config.values[key], owner.kind.section[key]!) };
    config.update(() => wanted);

    expect(open().values).toEqual(wanted);
    const others = Object.entries(parts).filter(([name, part]) => name !== key && !part.includes('*n'));
    for (const [, part] of others) expect(text()).toContain(unmarked(part));
  });
  fc.assert(property, runs);
});

const schema = { ids: setting.list(''), warps: setting.list({ name: '', x: 0 }), texts: setting.map('') };
const change = (content: string, values: object) => {
  const { open, text } = configFile(content, Object.fromEntries(Object.keys(values).map((key) => [key, schema[key]])));
  open().update(() => values);
  return text();
};

test.each<[string, string, object, string]>([
  [
    'an item is added in the same indent',
    'ids:\n-   007 # a\n',
    { ids: ['007', '008'] },
    'ids:\n-   007 # a\n- "008"\n',
  ],
  ['an item goes with its own line', 'ids:\n  # - 0\n  - 01 # a\n  - 02\n', { ids: ['02'] }, 'ids:\n  # - 0\n  - 02\n'],
  ['the last item leaves []', 'ids: # none\n  - 01\n', { ids: [] }, 'ids: [] # none\n'],
  ['[] becomes lines', 'ids: [] # none\n', { ids: ['a'] }, 'ids: # none\n  - a\n'],
  ['brackets stay brackets', 'ids: [ 01, 02, 03 ]\n', { ids: ['a', '01', '02'] }, 'ids: [ a, 01, 02 ]\n'],
  [
    'brackets over lines keep their comments',
    'ids: [\n  01, # a\n  02 # b\n  ]\n',
    { ids: ['02', 'c'] },
    'ids: [\n  02, # b\n  c\n  ]\n',
  ],
  [
    'an item that is moved and edited takes its comments and unknown keys along',
    'warps:\n  # first\n  - name: 01\n    x: 1\n    note: 0x1\n  - {name: b}\n',
    {
      warps: [
        { name: 'b', x: 0 },
        { name: '01', x: 2 },
      ],
    },
    'warps:\n  - {name: b}\n  # first\n  - name: 01\n    x: 2\n    note: 0x1\n',
  ],
  [
    'a block of text stays one, with the comment on its first line',
    'texts:\n    a: | # rules\n        one\n    b: 2\n',
    { texts: { a: 'one\ntwo\n', b: '2' } },
    'texts:\n    a: | # rules\n        one\n        two\n    b: 2\n',
  ],
  [
    'text of several lines does not take in a comment below it',
    'texts:\n  a: one\n      # note\n',
    { texts: { a: 'one\ntwo' } },
    'texts:\n  a: "one\\ntwo"\n      # note\n',
  ],
  [
    'an alias gets the old value as it was typed',
    'texts:\n  a: &id 123456789012345678\n  b: *id # same\n',
    { texts: { a: 'new', b: '123456789012345678' } },
    "texts:\n  a: &id 'new'\n  b: 123456789012345678 # same\n",
  ],
  [
    'text whose last alias goes is still read',
    'texts:\n  a: &w some words\n  b: *w\n',
    { texts: { a: 'some words' } },
    'texts:\n  a: &w "some words"\n',
  ],
  ['JSON stays readable', '{"texts":{"a":1}}', { texts: { a: 'x' } }, '{"texts":{"a": x}}'],
  ['a key with no colon gets one', 'texts: {a, b}\n', { texts: { a: '', b: 'x' } }, 'texts: {a, b: x}\n'],
  [
    'a pair in a list gets braces',
    'warps: [name: 01]\n',
    { warps: [{ name: '01', x: 1 }] },
    'warps: [{name: 01, x: 1}]\n',
  ],
  ['a file of {} is filled in', '# mine\n{}\n', { ids: ['a'] }, '# mine\n\nids:\n  - a\n'],
])('%s', (_, before, values, after) => {
  expect(change(before, values)).toBe(after);
});

test('a default is not added to a section that others share', () => {
  const content = 'a: &both\n  x: 007\nb: *both\n';
  const { open, text } = configFile(content, { a: { x: '', y: 1 }, b: { x: '', y: 2 } });
  expect([open().values, text()]).toEqual([{ a: { x: '007', y: 1 }, b: { x: '007', y: 2 } }, content]);
});

test('a change that would spill into another value is refused, and the file stays', () => {
  const content = 'texts:\n  a: |+\n    kept\n  b: gone\n\n  c: last\n';
  const { open, text } = configFile(content, { texts: schema.texts });
  expect(() => open().update(() => ({ texts: { a: 'kept\n', c: 'last' } }))).toThrow('without changing another value');
  expect(text()).toBe(content);
});
