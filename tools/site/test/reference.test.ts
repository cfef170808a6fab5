import { expect, test } from 'vitest';
import { folderWith } from '../../cli/test/run-bbmc.js';
import { Files } from '../src/pages/files.js';
import { print } from '../src/pages/markdown.js';
import { makeReference } from '../src/reference/make.js';
import { missingExports } from '../src/reference/reference.js';

const manifest = (name: string, more = {}) =>
  JSON.stringify({
    name,
    type: 'module',
    exports: { '.': { types: './dist/index.d.ts' }, './internal': { types: './dist/internal.d.ts' } },
    ...more,
  });

test('the reference has each export and what it names, links Java classes to their Javadoc, and reports what it lacks', async () => {
  const root = folderWith({
    'packages/zoo/package.json': manifest('@bbmc/zoo'),
    'packages/zoo/src/internal.ts': 'export const secret = 1;',
    'packages/zoo/src/index.ts': `
import type { Cat } from '../generated/declarations/_org.zoo.js';
export { Cat as ZooCat, Dog } from '../generated/declarations/_org.zoo.js';
interface FeedOptions {
  /** In grams. */
  amount?: number;
}
/** Feeds a <cat>. */
export function feed(cat: Cat, fur: Cat.Fur, options?: FeedOptions): void {}
const plain = {
  /** Pets it. */
  pet: ({ amount }: FeedOptions = {}): void => {},
};
const more = { brush: (): void => {} };
/** @inline */
type Care = typeof plain & typeof more;
export const care: Care = { ...plain, ...more };
/** @internal */
export function hidden(): void {}
`,
    'packages/zoo/generated/library.json': JSON.stringify({ exports: [['org.zoo.Cat', ['@bbmc/zoo/org', 'Cat']]] }),
    'packages/zoo/generated/declarations/_org.zoo.d.ts': `
/**
 * \`org.zoo.Cat\`
 * @since 2
 * @see https://example.org/2/Cat.html
 */
export declare class Cat {}
export declare namespace Cat {
  /**
   * \`org.zoo.Cat$Fur\`
   * @see https://example.org/2/Cat.Fur.html
   */
  class Fur {}
}
export declare class Dog {}
`,
    'tools/own/package.json': manifest('@bbmc/own', { private: true }),
  });
  const reference = await makeReference(new Files(root));
  const pages = Object.fromEntries([...reference.pages].map(([path, tree]) => [path.slice(15), print(tree)]));

  expect(Object.keys(pages)).toEqual([
    'javadoc.md',
    'zoo/README.md',
    'zoo/functions/feed.md',
    'zoo/variables/care.md',
    'zoo/interfaces/FeedOptions.md',
  ]);
  const feed = pages['zoo/functions/feed.md'];
  expect(feed).toContain("import { feed } from '@bbmc/zoo';");
  expect(feed).toContain('[`Cat`](https://example.org/2/Cat.html)');
  expect(feed).toContain('Fur`](https://example.org/2/Cat.Fur.html)');
  expect(feed).toContain('Feeds a \\<cat>.');
  expect(pages['zoo/interfaces/FeedOptions.md']).toMatch(/cannot be imported.*## amount.*In grams\./s);
  expect(pages['zoo/variables/care.md']).toMatch(/const \*\*care\*\*\n.*## pet.*`options\?`.*Pets it\..*## brush/s);
  expect(reference.classes).toEqual([
    { name: 'ZooCat', specifier: '@bbmc/zoo', javaName: 'org.zoo.Cat', url: 'https://example.org/2/Cat.html' },
  ]);
  expect(missingExports(reference).sort()).toEqual([
    '@bbmc/zoo exports Dog, which the reference lacks.',
    '@bbmc/zoo exports hidden, which the reference lacks.',
  ]);
});
