import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateTypes } from '@bbmc/bindgen';
import { compileJava, installedJdks } from '@bbmc/build/jdk';
import { scratchProject } from '@bbmc/build/typescript';
import fc from 'fast-check';
import ts from 'typescript-5';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { asComment, withProse } from '../src/declarations/docs.js';
import { Hierarchy } from '../src/java-types/hierarchy.js';
import { Javadoc } from '../src/javadoc/javadoc.js';
import { languageServices } from './language-service.js';
import { projectWith } from './project.js';

const project = scratchProject({
  'tsconfig.json': JSON.stringify({ compilerOptions: { module: 'nodenext', types: [] }, include: ['use.ts'] }),
  'use.ts': `const bakery = new Bakery();
bakery.sell('rye', 1);
bakery.unlock(5);
bakery.give();
bakery.recipe();
bakery.tricky(Counter.LIMIT);
Price.of().cents();
Price.Coin.PENNY;
import { Bakery, Counter } from './types/shop.js';
import { Price } from './types/shop.parts.js';`,
});
const at = (name: string) => join(project.folder, name);
const site = 'https://example.com/docs';
const withoutJoiners = (text: string) => text.replaceAll('\u2060', '');

beforeAll(() => {
  compileJava({ sources: ['test/fixtures/shop'], out: at('classes'), lint: 'none' });
  generateTypes({ inputs: [at('classes')], out: at('types'), sources: ['test/fixtures/shop'], javadocUrl: site });
});
afterAll(project.remove);

describe.each(languageServices)('on hover in TypeScript %s', (_, hoversIn) => {
  let hovers: Record<string, string>;
  beforeAll(async () => {
    hovers = await hoversIn(at('use.ts'), [
      'sell',
      'unlock',
      'give',
      'recipe',
      'tricky',
      'LIMIT',
      'of',
      'cents',
      'PENNY',
    ]);
  });

  test('an override shows the text above it, with its own names for the parameters, and links as they were meant there', () => {
    expect(hovers.sell).toContain(`Sells a thing at its [\`Price\`](${site}/shop/parts/Price.html).`);
    expect(hovers.sell).toContain(`[Javadoc](${site}/shop/Bakery.html#sell(java.lang.String,int))`);
    expect(hovers.sell).toContain('@param loaf what to sell\n@param loaves how many, up to `12`');
    expect(hovers.sell).toContain(`@return the [coins](${site}/shop/parts/Price.Coin.html) left over`);
    expect(hovers.sell).toMatch(/@throws .*IOException.* if the till is stuck/);
  });

  test('inheritDoc is filled in, in the description and in a tag', () => {
    expect(hovers.unlock).toContain('Opens it. The ovens come first.');
    expect(hovers.unlock).toMatch(/@param time when ?, before dawn/);
  });

  test('a deprecated member says what replaces it', () => {
    const sell = `[\`sell(Object, int)\`](${site}/shop/Counter.html#sell(T,int))`;
    const price = `[a price](${site}/shop/parts/Price.html#of(java.lang.String...))`;
    expect(hovers.give).toContain(`@deprecated For removal. Nothing is free. Use ${sell} or ${price}.`);
  });

  test('HTML becomes Markdown', () => {
    const [text] = withoutJoiners(hovers.recipe).split('\n\n[Javadoc]');
    expect(text.replace(/https:\/\/docs.oracle.com\S+\/java.base/, 'JDK').split('\n\n')).toEqual([
      '**Recipe**',
      'Takes a List\\<String> of 2 \\* 3 *warm* things & a_b, if x \\< y.',
      '\\- Not a list.',
      '1. Knead',
      '   - twice\n2. Bake at `` `200` ```C`',
      '```java\n@Override\nvoid bake() {\n    oven.<Loaf>heat();\n}\n```',
      'Times',
      '| loaf | minutes |\n| --- | --- |\n| a\\|b | 40 |',
      `Read [this](https://example.com/a%28b), [the notes](${site}/notes.html) and not that.`,
      '**API note:** Mind the heat.',
      'See also: [`List.add(Object)`](JDK/java/util/List.html#add(E)), "A book"',
    ]);
  });

  test('constants, records and enums have their text', () => {
    expect(hovers.LIMIT).toContain('Up to `12` at once.');
    expect(hovers.of).toMatch(/^Returns the sum of the parts\..*@return the sum of the parts/s);
    expect(hovers.cents).toContain('the amount in cents');
    expect(hovers.PENNY).toContain('The smallest.');
  });

  test('text that looks like the end of a comment, a tag or a type stays text', () => {
    expect(hovers.tricky.match(/^@.*/gm)).toEqual(['@param value \\{string} is no type']);
    expect(withoutJoiners(hovers.tricky)).toContain('````java\n@deprecated */ export const escaped = 2;\n```\n````');
  });
});

test('no comment can break out of its declaration, or deprecate it', () => {
  const parts = `* / */ &#42; &#47; &#x2f; @ &#64; deprecated @deprecated @param x @return @see @throws {@code {@literal {@link
    {@snippet : {@inheritDoc} { } \` \`\`\` \\ <pre> </pre> <code> </code> <b> </b> <i> </i> <p> <br> <ul> <li> <table> <tr> <td>
    <!-- --> <a href="https://example.com/*/@x"> </a> [ ] ( ) export const &#10; &#13; &#x2028; &#x85; &nbsp; &#x200b; &#0;`;
  const piece = fc.constantFrom(
    ...parts.split(/\s+/),
    ' ',
    ' ',
    '\n',
    '\r',
    '\u2028',
    '<a href="https://example.com/*/ @x">',
  );
  const member = { name: 'm', access: 1, descriptor: '(I)I', signature: '(I)I', parameterNames: ['x'] };
  const type = { name: 'A', access: 1, signature: '', interfaces: [], fields: [], methods: [member] };
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 25, size: 'max' }), fc.boolean(), (pieces, markdown) => {
      const sources: any = {
        elementOf: () => ({ comment: pieces.join(''), markdown, parameterNames: ['x'], imports: [] }),
      };
      const prose = new Javadoc(sources, new Hierarchy([type]), () => site).linesFor({ type, member });
      const text = [...asComment(withProse(prose, ['@since 1'])), 'declare function m(x: number): number;'].join('\n');
      expect(text.indexOf('*/')).toBe(text.lastIndexOf('*/'));
      const { statements } = ts.createSourceFile('a.d.ts', text, ts.ScriptTarget.Latest, true);
      expect(statements).toHaveLength(1);
      const tags = ts.getJSDocTags(statements[0]!).map(({ tagName }) => tagName.text);
      expect(tags).toEqual([...prose.flatMap((line) => /^@(param|return|throws)\b/.exec(line)?.[1] ?? []), 'since']);
    }),
    { seed: 17, numRuns: 3000 },
  );
});

test('tags that nest without end, or never close, cost only their own comment', () => {
  const type = { name: 'A', access: 1, signature: '', interfaces: [], fields: [], methods: [] };
  const linesOf = (comment: string) =>
    new Javadoc(
      { elementOf: () => ({ comment, imports: [] }) } as any,
      new Hierarchy([type]),
      () => undefined,
    ).linesFor({ type });
  expect(linesOf(`${'<b>'.repeat(30_000)}deep`)).toEqual([]);
  expect(linesOf('Open {@code to the end')).toEqual(['Open `to the end`']);
});

const modern = installedJdks().findLast(({ version }) => version >= 23);
test.skipIf(!modern)("comments of /// lines are Markdown, and text is inherited from the JDK's classes too", () => {
  const { path, compile } = projectWith({
    'src/Job.java': `public class Job implements Runnable {
      /// Waits **once**, as [#run()] and [a list][java.util.List] do.
      ///
      /// - \`a[0]\` is {@code first}
      public void pause() {}
      public void run() {} }`,
    'jdk/java.base/java/lang/Runnable.java':
      'package java.lang; public interface Runnable { /** Our own words. */ void run(); }',
  });
  const options = { inputs: [compile('src')], out: path('types'), javaHome: modern?.home, javadocUrl: site };
  generateTypes({ ...options, sources: [path('src'), path('jdk')] });
  const text = readFileSync(path('types/declarations/_.d.ts'), 'utf8');
  expect(text).toContain(
    `* Waits **once**, as [\`run()\`](${site}/Job.html#run()) and [a list](https://docs.oracle.com/`,
  );
  expect(text).toContain('   *\n   * - `a[0]` is `first`\n');
  expect(text).toMatch(/Our own words\.[^/]*\/\/.*\n.*\n {2}run\(\): void;/);
});
