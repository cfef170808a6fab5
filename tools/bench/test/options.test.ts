import { expect, test } from 'vitest';
import { parseOptions } from '../src/options.js';

const parse = (...args: string[]) => parseOptions(args, ['calls', 'events', 'mix'], ['GraalJS', 'GraalJS, compiled']);

test('with no option, every group runs with every engine', () => {
  expect(parse()).toMatchObject({ groups: ['calls', 'events', 'mix'], engines: undefined, writeDocs: false });
});

test('groups and engines are chosen by lists, in any case', () => {
  const options = parse('--only', 'calls,MIX', '--only=events', '--peers', 'graaljs,GraalJS-compiled');
  expect(options).toMatchObject({ groups: ['calls', 'mix', 'events'], engines: ['GraalJS', 'GraalJS, compiled'] });
});

test('an unknown group is refused with those that there are', () => {
  expect(() => parse('--only', 'cals')).toThrow('There is no group "cals". There are: calls, events, mix.');
});

test.each(['--quick', '--cpu-time', '--engines=none', '--peers=none', '--jdk=17'])(
  'a run with %s cannot be written to the docs',
  (option) => {
    expect(() => parse('--write-docs', option)).toThrow(`Leave out ${option.split('=')[0]}.`);
    expect(() => parse('--saved', option)).toThrow('measured in full');
    expect(parse(option).thorough).toBe(false);
  },
);

test('some of the groups can be written to the docs, and saved figures can be with no other option', () => {
  expect(parse('--only=mix', '--write-docs')).toMatchObject({ groups: ['mix'], writeDocs: true, thorough: true });
  expect(parse('--saved')).toMatchObject({ saved: true, writeDocs: true });
});
