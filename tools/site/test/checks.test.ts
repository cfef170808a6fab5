import { expect, test } from 'vitest';
import { problemsOf } from '../src/manual.js';
import { parse } from '../src/pages/markdown.js';
import { manualWith } from './repository.js';

const others = {
  'docs/guide/café au lait.md': '# Café\n\n## `plugin.on` & friends\n\n## Twice\n\n## Twice\n\n<a id="kept"></a>',
  'examples/hello/index.ts': 'one\ntwo\n',
  'examples/hello/dist/index.js': '',
};
const problemsWith = (text: string | Buffer, page = 'docs/guide/page.md') =>
  problemsOf(manualWith({ ...others, [page]: typeof text === 'string' ? `# Page\n\n${text}` : text }));

test.each([
  '[a](#page) [b](README.md) [c](.) [d](../guide/#guide) [e](/README.md#bbmc) [f](../..#bbmc)',
  '[a](<café au lait.md#café>) [b](caf%C3%A9%20au%20lait.md#caf%C3%A9)',
  '[a](<café au lait.md#pluginon--friends>) [b](<café au lait.md#twice-1>) [c](<café au lait.md#kept>)',
  '[a](../../examples/hello) [b](../../examples/hello/index.ts#L1-L2)',
  '[a](https://example.org/none.md) [b](mailto:someone@example.org)',
  '`[a](none.md)` `<player>`\n\n```md\n[b](none.md)\n```\n\n<!-- context\n[c](none.md) <T>\n-->',
])('%j is sound', (text) => {
  expect(problemsWith(text)).toEqual([]);
});

test.each([
  ['[a](none.md)', 'none.md leads to docs/guide/none.md, which the repository does not have'],
  ['[a](readme.md)', 'leads to docs/guide/readme.md'],
  ['[a](../../../README.md)', 'leads to ../README.md'],
  ['[a](../../examples/hello/dist/index.js)', 'which the repository does not have'],
  ['[a](100%.md)', 'leads to docs/guide/100%.md'],
  ['![a](none.svg)', 'leads to docs/guide/none.svg'],
  ['<img src="none.svg">', 'leads to docs/guide/none.svg'],
  ['[a]: none.md', 'leads to docs/guide/none.md'],
  ['| [a](none.md) |\n| - |', 'leads to docs/guide/none.md'],
  ['[a](#gone)', '#gone names no heading of docs/guide/page.md. It has: page'],
  ['[a](<café au lait.md#twice-2>)', 'names no heading'],
  ['[a](<café au lait.md#plugin-on-friends>)', 'names no heading'],
  ['[a](../../examples/hello/index.ts#L3)', 'names no line'],
  ['![a](https://example.org/badge.svg)', 'is on another host'],
  ['Welcome, <player>', '<player> is read as HTML'],
])('%j is reported with its line', (text, problem) => {
  const problems = problemsWith(text);
  expect(problems).toEqual([expect.stringContaining(problem)]);
  expect(problems[0]).toMatch(/^docs\/guide\/page\.md:3: /);
});

test.each(['README.md', 'CONTRIBUTING.md', 'packages/a/README.md', 'tools/a/README.md', 'examples/a/README.md'])(
  'the links of %s are checked too',
  (page) => {
    expect(problemsWith('[a](none.md)', page)).toEqual([expect.stringContaining(`${page}:3: none.md`)]);
  },
);

test('a page reads the same however an editor saved it', () => {
  const text = '\ufeff# Pagé\r\n\r\n[a](#pagé) [b](#gone)\r\n';
  for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
    expect(problemsWith(bytes)).toEqual([expect.stringContaining('page.md:3: #gone')]);
  }
});

test('a written page may not link to a generated one, which the repository lacks', () => {
  const manual = manualWith({ 'docs/guide/page.md': '# Page\n\n[a](../reference/a.md)' });
  const pages = new Map([
    ['docs/reference/a.md', parse('# a')],
    ['docs/reference/b.md', parse('# b\n\n[a](a.md#a) [gone](a.md#gone)')],
  ]);
  expect(problemsOf({ ...manual, reference: { ...manual.reference, pages } })).toEqual([
    expect.stringContaining('docs/reference/b.md:3: a.md#gone'),
    expect.stringContaining('docs/guide/page.md:3: ../reference/a.md'),
  ]);
});

test('a page that no sidebar reaches is reported, even if another page links to it', () => {
  const manual = manualWith({ 'docs/guide/a.md': '# A\n\n[b](../b.md)', 'docs/b.md': '# B', 'docs/new/c.md': '# C' });
  expect(problemsOf(manual)).toEqual([
    'docs/b.md: no sidebar reaches this page. Link to it from a list in docs/README.md.',
    expect.stringContaining('docs/new/c.md: no sidebar'),
  ]);
});

test('a page needs a title, and a reader a way in', () => {
  const home = '# Manual\n\n## Authors\n\nWrite.\n\n- Guide: [all](guide/README.md)';
  expect(problemsOf(manualWith({ 'docs/README.md': home, 'docs/guide/a.md': 'Text' }))).toEqual([
    expect.stringContaining('"Authors" has no way in'),
    expect.stringContaining('docs/guide/a.md: it has no title'),
  ]);
});
