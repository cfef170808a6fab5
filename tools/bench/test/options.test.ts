import { expect, test } from 'vitest';
import { parseOptions } from '../src/options.js';

const parse = (...args: string[]) => parseOptions(args, ['calls', 'events', 'mix'], ['GraalJS', 'GraalJS, compiled']);

test('with no option, every group runs with every peer', () => {
  expect(parse()).toMatchObject({ groups: ['calls', 'events', 'mix'], peers: undefined, writeDocs: false });
});

test('groups and peers are chosen by lists, in any case', () => {
  const options = parse('--only', 'calls,MIX', '--only=events', '--peers', 'graaljs,GraalJS-compiled');
  expect(options).toMatchObject({ groups: ['calls', 'mix', 'events'], peers: ['GraalJS', 'GraalJS, compiled'] });
});

test('an unknown group is refused with those that there are', () => {
  expect(() => parse('--only', 'cals')).toThrow('There is no group "cals". There are: calls, events, mix.');
});

test.each(['--quick', '--cpu-time', '--only=calls', '--peers=none', '--jdk=17'])(
  'a run with %s cannot be written to the docs',
  (option) => {
    expect(() => parse('--write-docs', option)).toThrow('one full run');
  },
);
