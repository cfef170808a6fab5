import { createMarkdownRenderer } from 'vitepress';
import { expect, test } from 'vitest';
import { anchorsOf, parse, print } from '../src/pages/markdown.js';
import { navigationOf } from '../src/site/navigation.js';
import { placeOf } from '../src/site/place.js';
import { stagedPages } from '../src/site/stage.js';
import { siteConfig } from '../src/vitepress/config.js';
import { manualWith } from './repository.js';

test("a sidebar has a folder's pages under their headings, in the order of its README and then by name", () => {
  const { nav, sidebars } = navigationOf(
    manualWith({
      'docs/guide/README.md': '# Guide\n\nSee [a](a.md).\n\n- [last](z.md)\n- [first](a.md#x)',
      'docs/guide/a.md': '# `List<T>`',
      'docs/guide/b.md': '# Unlisted',
      'docs/guide/z.md': '# Zed',
    }),
  );
  expect(nav[0]).toMatchObject({ text: 'Authors', link: '/guide/' });
  expect(sidebars[0]?.items[0]?.items).toEqual([
    { text: 'Guide', link: '/guide/' },
    { text: 'Zed', link: '/guide/z' },
    { text: 'List&lt;T>', link: '/guide/a' },
    { text: 'Unlisted', link: '/guide/b' },
  ]);
});

const leaving = {
  'docs/guide/a.md':
    '# A\n\n<!-- context\nhidden\n-->\n\n[1](../../CONTRIBUTING.md#rules) [2](../../examples/a) [3](../../examples/a/index.ts#L1)',
  'CONTRIBUTING.md': '# Contributing\n\n## Rules\n\n[Back](docs/guide/README.md)',
  'examples/a/index.ts': 'const fence = "```";',
};

test('with no repository, the site has a copy of each file and folder that a page links to', () => {
  const staged = stagedPages(manualWith(leaving), placeOf({}));
  expect(staged.get('guide/a.md')).toContain(
    '[1](./../contributing.md#rules) [2](./../source/examples/a.md) [3](./../source/examples/a/index-ts.md)',
  );
  expect(staged.get('guide/a.md')).not.toContain('hidden');
  expect(staged.get('contributing.md')).toContain('[Back](./guide/index.md)');
  expect(staged.get('source/examples/a.md')).toContain('## index.ts\n\n````ts\nconst fence = "```";\n````');
  expect(staged.get('source/examples/a/index-ts.md')).toContain('const fence');
});

test('with a repository, links to files lead there, and links to pages stay on the site', () => {
  const staged = stagedPages(manualWith(leaving), placeOf({ repository: 'https://example.org/a/b.git', ref: 'v1' }));
  expect(staged.get('guide/a.md')).toContain(
    '[1](./../contributing.md#rules) [2](https://example.org/a/b/tree/v1/examples/a) [3](https://example.org/a/b/blob/v1/examples/a/index.ts#L1)',
  );
  expect([...staged.keys()].filter((path) => path.startsWith('source/'))).toEqual([]);
});

test('the base is a path with or without its slashes, and nothing else', () => {
  expect(['', '/', 'bbmc', '/a/b/'].map((base) => placeOf({ base }).base)).toEqual(['/', '/', '/bbmc/', '/a/b/']);
  for (const base of ['https://example.org/', '../a', './']) expect(() => placeOf({ base })).toThrow(`not "${base}"`);
  expect(() => placeOf({ repository: 'git@example.org:a/b' })).toThrow('--repository takes');
});

test("the site has GitHub's anchors, and leaves braces alone", async () => {
  const navigation = { nav: [], sidebars: [] };
  const { markdown } = siteConfig({ base: '/', repositoryUrl: undefined, navigation, classNames: [] });
  const renderer = await createMarkdownRenderer('.', markdown);
  const headings = ['1. Set up', '`plugin.on` & Java’s `__on__`', 'Größe: `List<T>`', 'Twice', 'Twice', 'A {#b}'];
  const tree = parse(`${headings.map((text) => `## ${text}\n\n`).join('')}{{ a }} \`{{ b }}\``);
  const html = renderer.render(print(tree));
  const anchors = ['1-set-up', 'pluginon--javas-__on__', 'größe-listt', 'twice', 'twice-1', 'a-b'];
  expect([...html.matchAll(/<h2 id="(.*?)"/g)].map(([, id]) => id)).toEqual(anchors);
  expect([...anchorsOf(tree)]).toEqual(anchors);
  expect(html).toContain('<p>&#123;&#123; a }} <code>&#123;&#123; b }}</code></p>');
});
