import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  AmbiguousOverloadError,
  cast,
  importClass,
  jbyte,
  jchar,
  jfloat,
  jshort,
  NoMatchingOverloadError,
} from '@bbmc/general';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { java } from './jvm.js';
import { temporaryFolder } from './program.js';

const types =
  'boolean byte char short int long float double Integer Long Double Character Number Object String CharSequence Comparable StringBuilder java.util.List java.util.Collection int[] Object[] String[]'.split(
    ' ',
  );

/** Java source for an expression, and the same value in JavaScript. */
const expressions: [string, () => unknown][] = [
  ['1', () => 1],
  ['1.5', () => 1.5],
  ['1L', () => 1n],
  ['true', () => true],
  ['"ab"', () => 'ab'],
  ['null', () => null],
  ['(byte) 1', () => jbyte(1)],
  ['(short) 1', () => jshort(1)],
  ["'a'", () => jchar('a')],
  ['1f', () => jfloat(1)],
  ['(Integer) 1', () => cast(1, 'java.lang.Integer')],
  ['(Object) "ab"', () => cast('ab', 'java.lang.Object')],
  ['new StringBuilder()', () => new (java('lang.StringBuilder'))()],
  ['new java.util.ArrayList()', () => new (java('util.ArrayList'))()],
  ['new int[0]', () => new Int32Array(0)],
];

/** A plain number may still narrow, where Java source would need a cast, and a typed array is also an iterable. */
const goesFurther = (value: unknown, overloads: string) =>
  ['number', 'bigint'].includes(typeof value) || (value instanceof Int32Array && overloads.includes('java.util.'));

const overload = fc.record({
  parameters: fc.array(fc.constantFrom(...types), { minLength: 1, maxLength: 2 }),
  varargs: fc.boolean(),
});
const erasure = ({ parameters, varargs }) => `${parameters}${varargs ? '[]' : ''}`;
const scenario = fc.record({
  overloads: fc.uniqueArray(overload, { minLength: 6, maxLength: 24, size: 'max', selector: erasure }),
  calls: fc.array(fc.array(fc.constantFrom(...expressions), { maxLength: 3 }), { minLength: 25, maxLength: 25 }),
});

/** Compiles one file, and gives javac's error codes by line. */
function compile(folder: string, source: string): Map<number, string> {
  mkdirSync(folder);
  writeFileSync(join(folder, 'Calls.java'), source);
  const output = new (java('io.ByteArrayOutputStream'))();
  const flags = ['-XDrawDiagnostics', '-Xmaxerrs', '100000', '-nowarn', '-proc:none'];
  importClass('javax.tools.ToolProvider')
    .getSystemJavaCompiler()
    .run(null, output, output, ...flags, join(folder, 'Calls.java'));
  return new Map(
    [...`${output}`.matchAll(/^Calls\.java:(\d+):\d+: compiler\.err\.([\w.]+)/gm)].map(([, line, code]) => [
      Number(line),
      code,
    ]),
  );
}

test('the overload that runs is the one that javac chooses, and what javac calls ambiguous is', () => {
  const scenarios = fc.sample(scenario, { seed: 15122, numRuns: 80 });
  const declarations = scenarios.flatMap(({ overloads }, s) =>
    overloads.map(({ parameters, varargs }, index) => {
      const list = parameters.map((type, i) => `${type}${varargs && i === parameters.length - 1 ? '...' : ''} p${i}`);
      return `public static int m${s}(${list}) { return ${index}; }`;
    }),
  );
  const calls = scenarios.flatMap(({ calls }, s) =>
    calls.map((args) => ({ name: `m${s}`, args, text: `m${s}(${args.map(([source]) => source)})` })),
  );
  // Call number i is on line i + 2.
  const source = (errors: Map<number, string>) =>
    [
      'public class Calls {',
      ...calls.map(({ text }, i) => (errors.has(i + 2) ? '' : `public static int c${i}() { return ${text}; }`)),
      ...declarations,
      '}',
    ].join('\n');

  const folder = temporaryFolder();
  const errors = compile(join(folder, 'all'), source(new Map()));
  expect(compile(join(folder, 'valid'), source(errors)).size).toBe(0);
  const loader = new (java('net.URLClassLoader'))([new (java('io.File'))(join(folder, 'valid')).toURI().toURL()]);
  const Calls: any = importClass(loader.loadClass('Calls'));

  const counts = { chosen: 0, ambiguous: 0, refused: 0 };
  for (const [i, { name, args, text }] of calls.entries()) {
    const call = () => Calls[name](...args.map(([, value]) => value()));
    const error = errors.get(i + 2);
    const context = `${text} among\n${declarations.filter((line) => line.includes(` ${name}(`)).join('\n')}`;
    if (error === undefined) {
      expect(call(), context).toBe(Calls[`c${i}`]());
      counts.chosen++;
    } else if (error === 'ref.ambiguous') {
      expect(call, context).toThrow(AmbiguousOverloadError);
      counts.ambiguous++;
    } else if (!args.some(([, value]) => goesFurther(value(), context))) {
      expect(call, context).toThrow(NoMatchingOverloadError);
      counts.refused++;
    }
  }
  expect(counts.chosen).toBeGreaterThan(500);
  expect(counts.ambiguous).toBeGreaterThan(100);
  expect(counts.refused).toBeGreaterThan(100);
});
