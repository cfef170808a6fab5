import { describe, expect, test } from 'vitest';
import { textArguments as arg } from '../src/commands/argument.js';
import { constantArgument } from '../src/commands/kinds/constants.js';
import { readCoordinates } from '../src/commands/kinds/coordinates.js';
import { cut } from '../src/commands/spans.js';
import { command, echo } from './command-line.js';

async function read(args, line) {
  const [reply] = await command('c', { args }, echo).run(line);
  return reply!.startsWith('§c') ? reply!.slice(2) : JSON.parse(reply!);
}

test.each([
  ['one two', { a: 'one', b: 'two' }],
  ['"two words" x', { a: 'two words', b: 'x' }],
  [`'a "b"' ""`, { a: 'a "b"', b: '' }],
  [String.raw`"say \"hi\" \\" C:\dir`, { a: 'say "hi" \\', b: 'C:\\dir' }],
  ["'tis Bob's", { a: "'tis", b: "Bob's" }],
  ['x "two words', '<b> has no closing quote.'],
  ['"a b" c d', '"d" is one word too many.'],
])('text reads %s', async (line, expected) => {
  expect(await read({ a: arg.text(), b: arg.text() }, line)).toEqual(expected);
});

test('a word keeps its quotes, and so does a custom argument unless they were needed', async () => {
  const custom = arg.custom({ parse: (text) => text });
  expect(await read({ a: arg.word(), b: arg.word() }, '"a b"')).toEqual({ a: '"a', b: 'b"' });
  expect(await read({ a: custom, b: custom, c: custom }, '"a" "b c" "d')).toEqual({ a: '"a"', b: 'b c', c: '"d' });
});

test('a custom argument takes as many words as it says', async () => {
  const args = {
    size: arg.custom({ words: 2, parse: (text) => text.split(' ').map(Number) }),
    tags: arg.custom({ words: 'rest', parse: (text) => text.split(' ') }).default([]),
  };
  expect(await read(args, '3 4 a b')).toEqual({ size: [3, 4], tags: ['a', 'b'] });
  expect(await read(args, '3')).toBe('<size> takes 2 words.');
  expect(() => arg.custom({ words: 0, parse: String })).toThrow('from 1 to 32, not 0');
});

test.each([
  ['1h30m', { d: 5_400_000 }],
  ['90', '"90" is not a duration, such as 30s or 1h30m.'],
  ['59s', '"59s" is less than 1m.'],
  ['1d1s', '"1d1s" is more than 1d.'],
])('a duration reads %s', async (line, expected) => {
  expect(await read({ d: arg.duration({ min: '1m', max: 86_400_000 }) }, line)).toEqual(expected);
});

test("a TypeScript enum gives its members by name, and an object its values, but none of Object's", async () => {
  const args = { rank: constantArgument({ 0: 'Guest', 1: 'Admin', Guest: 0, Admin: 1 }) };
  expect(await read(args, 'GUEST')).toEqual({ rank: 0 });
  expect(await read(args, '1')).toBe('"1" is not one of guest, admin.');
  expect(await read(args, 'constructor')).toBe('"constructor" is not one of guest, admin.');
  expect(await read({ kit: constantArgument({ 'Big Kit': [1] }) }, '"big kit"')).toEqual({ kit: [1] });
});

test.each([
  ['@a x', '@a'],
  ['@e[type=cow, limit=1] x', '@e[type=cow, limit=1]'],
  ['@e[name="a] b",nbt={Tags:["x"]}] x', '@e[name="a] b",nbt={Tags:["x"]}]'],
  ['@e[nbt={Pos:[1d] , a:[2] }] [x]', '@e[nbt={Pos:[1d] , a:[2] }]'],
  ['@e[type=cow x', '@e[type=cow x'],
])('the selector in %s is %s', (line, selector) => {
  expect(cut('selector', line).text).toBe(selector);
});

describe('coordinates', () => {
  const at = (text, yaw = 0, pitch = 0, center = false) =>
    readCoordinates(text, { at: [100, 64, -200], yaw, pitch }, center).map((each) => Number(each.toFixed(6)));

  test('are absolute, or count from the sender with ~', () => {
    expect(at('1 -2.5 .5')).toEqual([1, -2.5, 0.5]);
    expect(at('~ ~1 ~-.5')).toEqual([100, 65, -200.5]);
    expect(at('-3 64 4.0', 0, 0, true)).toEqual([-2.5, 64, 4]);
  });

  test.each([
    ['south', 0, 0, [101, 66, -197]],
    ['west', 90, 0, [97, 66, -199]],
    ['north', 180, 0, [99, 66, -203]],
    ['down', 0, 90, [101, 61, -198]],
  ])('with ^ go left, up and ahead of one who looks %s', (_, yaw, pitch, expected) => {
    expect(at('^1 ^2 ^3', yaw, pitch)).toEqual(expected);
  });

  test.each(['^ ~ ^', '1 2 x', '~~ 1 1', '1e3 0 0', '1,5 0 0', '~- 0 0'])('%s is no position', (text) => {
    expect(() => at(text)).toThrow('is not a position');
  });

  test.each(['30000001 0 0', `0 ${'9'.repeat(400)} 0`, `^ ^ ^${'9'.repeat(400)}`])(
    'end with the world (%#)',
    (text) => {
      expect(() => at(text)).toThrow('is outside the world');
    },
  );
});
