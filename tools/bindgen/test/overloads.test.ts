// Every pair of some parameter types becomes a pair of overloads, each with a result type of its own. Every sample
// value is then passed to each pair, and the compiler must expect the result that the call really gave.
import { join } from 'node:path';
import { generateTypes } from '@bbmc/bindgen';
import { compileJava } from '@bbmc/build/jdk';
import { compilers, scratchProject, typeErrors } from '@bbmc/build/typescript';
import * as general from '@bbmc/general';
import { afterAll, beforeAll, expect, test } from 'vitest';

const parameters =
  `boolean byte short char int long float double Integer Long Float Double Character Number String CharSequence
  Object int[] String[] List<String> Set<String> Collection<String> Iterable<String> Map<String,String> Runnable
  Consumer<String> Supplier<String> CompletionStage<String> Class<?> Throwable Animal Dog String... int... double... Object...`.split(
    /\s+/,
  );

const samples = [
  ...['true', '1', '1.5', '1n', "'a'", 'jbyte(1)', "jchar('a')", 'jint(1)', 'jlong(1)', 'jfloat(1)', 'jdouble(1)'],
  ...['new Int32Array(1)', '[1]', "['a']", "new Set(['a'])", "new Map([['a', 'b']])", "({ a: 'b' })"],
  ...["() => 'a'", '(text: string) => {}', "Promise.resolve('a')", "new Error('a')", 'Pairs'],
  ...[
    'new Pairs.Animal()',
    'new Pairs.Dog()',
    'cast(new Pairs.Dog(), Pairs.Animal)',
    'Pairs.list()',
    "'a', 'b'",
    '1, 2',
  ],
];

const pairs = parameters
  .flatMap((a, i) => parameters.slice(i + 1).map((b, after) => ({ a, b, name: `pair_${i}_${i + 1 + after}` })))
  .filter(({ a, b }) => a.replace('...', '[]') !== b.replace('...', '[]'));

const overload = (name: string, type: string, result: string) =>
  `public static ${result} ${name}(${type} value) { return new ${result}(); }`;
const project = scratchProject({
  'src/Pairs.java': `package p;
    import java.util.*; import java.util.concurrent.*; import java.util.function.*;
    public class Pairs {
      public static class A {} public static class B {} public static class Animal {} public static class Dog extends Animal {}
      public static List<String> list() { return new ArrayList<>(); }
      ${pairs.map(({ a, b, name }) => overload(name, a, 'A') + overload(name, b, 'B')).join('\n')}
    }`,
});
const path = (name: string) => join(project.folder, name);
afterAll(project.remove);

interface Call {
  sample: string;
  types: string[];
  text: string;
  /** The class of the result, if the call ran. */
  ran?: string;
}

const calls: Call[] = [];

beforeAll(() => {
  compileJava({ sources: [path('src')], out: path('classes'), lint: '-overloads' });
  generateTypes({ inputs: [path('classes')], out: path('types') });
  general.startJvm({ classpath: [path('classes')] });
  const Pairs = general.importClass('p.Pairs');
  const scope = { ...general, Pairs };
  for (const sample of samples) {
    const args = new Function(...Object.keys(scope), `return [${sample.replace(': string', '')}]`)(
      ...Object.values(scope),
    );
    for (const { a, b, name } of pairs) {
      // Refusals are slow to report and depend on one type each, so neighbouring pairs are enough.
      const neighbours = parameters.indexOf(b) === parameters.indexOf(a) + 1;
      const call = { sample, types: [a, b], text: `Pairs.${name}(${sample})` };
      try {
        calls.push({
          ...call,
          ran: Pairs[name](...args)
            .getClass()
            .getSimpleName(),
        });
      } catch (error) {
        // TypeScript has no way to refuse a call for being ambiguous.
        if (error instanceof general.AmbiguousOverloadError) continue;
        if (!(error instanceof general.NoMatchingOverloadError)) throw error;
        if (neighbours) calls.push(call);
      }
    }
  }
});

const isLooseFunction = ({ sample, types }: Call) =>
  sample.includes('=>') && types.some((type) => /^(Object|Iterable)/.test(type));
const isPrimitive = (type: string) => /^(int|long|float|double)$/.test(type);

test.each(compilers)(
  'TypeScript %s picks the overload that runs',
  async (_, compiler) => {
    const header = [
      "import { cast, jbyte, jchar, jdouble, jfloat, jint, jlong } from '@bbmc/general';",
      "import { Pairs } from './types/p.js';",
      'declare const A: Pairs.A, B: Pairs.B;',
    ];
    // A call that does not compile is an error on its first line, and one with the wrong result on its second.
    // Each is in a function of its own, or the compiler's flow analysis would take quadratic time.
    const lines = calls.flatMap(({ text, ran }, at) => [
      `function call${at}() { const shown = ${text};`,
      ran ? `${ran} satisfies typeof shown }` : '}',
    ]);
    project.write({ 'calls.ts': [...header, ...lines].join('\n') });
    const errors = await typeErrors(compiler, [path('calls.ts')]);
    const failing = new Set(
      [...errors.matchAll(/calls\.ts\((\d+),/g)].map(([, line]) => Number(line) - 1 - header.length),
    );
    const compiled = calls.filter((_, at) => !failing.has(2 * at));
    const mistaken = calls.filter((_, at) => !failing.has(2 * at) && failing.has(2 * at + 1));
    const describe = (some: Call[]) => some.map(({ sample, types }) => `${sample} for ${types.join(' or ')}`);

    expect(compiled.filter(({ ran }) => ran).length).toBeGreaterThan(4000);
    // The exceptions are those in docs/types.md.
    const fraction = ({ sample, types }: Call) => sample === '1.5' && !types.every(isPrimitive);
    expect(describe(mistaken.filter((call) => !fraction(call) && !isLooseFunction(call)))).toEqual([]);
    expect(describe(compiled.filter((call) => !call.ran && call.sample !== '1.5' && !isLooseFunction(call)))).toEqual(
      [],
    );
    // The bridge also takes a bigint for any number, and near misses for an interface. The types do not.
    const refused = calls.filter((call, at) => call.ran && failing.has(2 * at));
    expect(describe(refused.filter(({ sample }) => !/^1n|^new Map|=>/.test(sample)))).toEqual([]);
  },
  600_000,
);
