import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textArguments as arg } from '../src/commands/argument.js';
import { CommandError } from '../src/errors.js';
import { command, echo } from './command-line.js';

const places = () => ['Old Town', 'Old Toll Road', 'Spawn', '.Bed'];
const completing = (argument) => command('c', { args: { a: argument } }, echo);

test.each([
  ['', ['.Bed', 'Old Toll Road', 'Old Town', 'Spawn']],
  ['Old T', ['Toll Road', 'Town']],
  ['Old Toll ', ['Road']],
  ['Old S', []],
])('the rest of the line completes %j word by word', (line, offers) => {
  expect(completing(arg.rest().suggest(places)).complete(line)).toEqual(offers);
});

test.each([
  ['', ['"Old Toll Road"', '"Old Town"', '.Bed', 'Spawn']],
  ['old', ['"Old Toll Road"', '"Old Town"']],
  ['"Old Tow', ['Town"']],
  ["'S", ["'Spawn'"]],
  ['"Old Town" ', []],
])('text completes %j with the quotes that it needs', (line, offers) => {
  expect(completing(arg.text().suggest(places)).complete(line)).toEqual(offers);
});

test('what the argument would refuse is not offered', () => {
  expect(completing(arg.word().suggest(places)).complete('')).toEqual(['.Bed', 'Spawn']);
  expect(completing(arg.integer({ max: 9 }).suggest(() => ['1', '10'])).complete('1')).toEqual(['1']);
  expect(completing(arg.duration({ max: '1d' })).complete('1h5')).toEqual(['1h5m', '1h5s']);
});

test('where the client checks the line, an accent gets quotes', () => {
  const { completion } = completing(arg.text().suggest(() => ['Café']));
  expect([completion('', false).now, completion('', true).now]).toEqual([['Café'], ['"Café"']]);
});

describe('async suggestions', () => {
  test('arrive later, and stand in for the next ones meanwhile', async () => {
    const { completion } = completing(arg.rest().suggest(async () => places()));
    const first = completion('');
    expect([first.now, await first.later]).toEqual([[], places().sort()]);
    expect(completion('S').now).toEqual(['Spawn']);
  });

  test('that fail are logged, and leave the subcommands', async () => {
    const error = new Error('no database');
    const root = command('d', { complete: () => Promise.reject(error) }, echo);
    root.subcommand('list', echo);
    expect(await root.completion('').later).toEqual(['list']);
    expect(root.report.mock.calls).toEqual([[error, 'completion of /d']]);
  });
});

describe('whatever Tab offers', () => {
  const letters = fc.constantFrom(...'aAb.é@  "\'\\[§\n');
  const names = fc.uniqueArray(fc.string({ unit: letters, maxLength: 6 }), { minLength: 1, maxLength: 6 });
  const known = (all: string[], words?) =>
    arg.custom({
      words,
      suggest: () => [...all, 'gone'],
      parse(text) {
        if (all.includes(text)) return text;
        throw new CommandError('unknown');
      },
    });
  const kinds = {
    word: (all) => arg.word().suggest(() => all),
    text: (all) => arg.text().suggest(() => all),
    rest: (all) => arg.rest().suggest(() => all),
    custom: (all) => known(all),
    'two words': (all) => known(all, 2),
    'custom rest': (all) => known(all, 'rest'),
  };
  const withTab = (line: string, offer: string) => line.slice(0, line.lastIndexOf(' ') + 1) + offer;

  test.each(Object.entries(kinds))('for %s is accepted as one of the suggestions, from any point', async (_, kind) => {
    let tried = 0;
    const property = fc.asyncProperty(names, fc.boolean(), async (all, clientsCheck) => {
      const { completion, run } = command('c', { args: { first: arg.text(), a: kind(all) } }, echo);
      const before = '"x y" ';
      for (const whole of completion(before, clientsCheck).now) {
        for (let length = 0; length <= whole.length; length++) {
          const line = before + whole.slice(0, length);
          const lines = completion(line, clientsCheck).now.map((offer) => withTab(line, offer));
          expect(lines, line).toContain(before + whole);
          for (const each of lines) expect(all).toContain(JSON.parse((await run(each))[0]!).a);
          tried += lines.length;
        }
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
    expect(tried).toBeGreaterThan(100);
  });

  test('leaves the next argument its own words', async () => {
    const property = fc.asyncProperty(names, fc.constantFrom(kinds.text, kinds.custom), async (all, kind) => {
      const { complete, run } = command('c', { args: { a: kind(all), b: kind(all) } }, echo);
      for (const first of complete('')) {
        expect(complete(`${first} `)).toEqual(complete(''));
        for (const second of complete(`${first} `)) {
          expect(all).toEqual(expect.arrayContaining(Object.values(JSON.parse((await run(`${first} ${second}`))[0]!))));
        }
      }
    });
    await fc.assert(property, { seed: 2, numRuns: 100 });
  });
});
