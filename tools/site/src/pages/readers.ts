// The site's navigation is what docs/README.md says. Each `##` section is a reader, its paragraph has their way in, and
// each item of its list is a group of their sidebar. A folder's README brings the folder's other pages with it.
import { posix } from 'node:path';
import type { Nodes, RootContent } from 'mdast';
import type { Pages } from './files.js';
import { targetOf } from './links.js';
import { linksOf, plainText, titleOf } from './markdown.js';

export const HOME = 'docs/README.md';
export const REFERENCE = 'docs/reference/README.md';

export interface Entry {
  page: string;
  title: string;
}

export interface Reader {
  name: string;
  summary: string;
  wayIn: Entry | undefined;
  groups: { name: string; entries: Entry[] }[];
}

export function readersOf(pages: Pages): Reader[] {
  const sections: { name: string; body: RootContent[] }[] = [];
  for (const node of pages.get(HOME)?.children ?? []) {
    if (node.type === 'heading' && node.depth === 2) sections.push({ name: plainText(node), body: [] });
    else sections.at(-1)?.body.push(node);
  }

  const heading = (page: string) => {
    const tree = pages.get(page);
    return (tree && titleOf(tree)) ?? page;
  };
  /** The pages that a part of `from` links to, under the links' own words. */
  const linked = (from: string, node: Nodes | undefined): Entry[] =>
    (node ? linksOf(node) : []).flatMap(({ url, text }) => {
      const page = targetOf(from, url, pages)?.path ?? '';
      return pages.has(page) ? [{ page, title: text }] : [];
    });
  /** In the order in which the README first names them, and then by name. */
  const restOfFolder = (readme: string) => {
    if (!/^docs\/.+\/README\.md$/.test(readme) || readme === REFERENCE) return [];
    const tree = pages.get(readme);
    const index = tree?.children.filter(({ type }) => type === 'table' || type === 'list') ?? [];
    const named = [...index, tree].flatMap((node) => linked(readme, node).map(({ page }) => page));
    return [...new Set([...named, ...pages.keys()])].filter((page) => page.startsWith(`${posix.dirname(readme)}/`));
  };

  return sections.map(({ name, body }) => {
    const paragraph = body.find((node) => node.type === 'paragraph');
    const items = body.flatMap((node) => (node.type === 'list' ? node.children : []));
    const listed = new Set(items.flatMap((item) => linked(HOME, item)).map(({ page }) => page));
    const groups = items.map((item) => ({
      name: plainText(item).replace(/:.*/s, ''),
      entries: linked(HOME, item).flatMap(({ page, title }) => [
        { page, title: page.startsWith('docs/') ? heading(page) : title },
        ...restOfFolder(page)
          .filter((each) => !listed.has(each))
          .map((each) => ({ page: each, title: heading(each) })),
      ]),
    }));
    const words = paragraph?.children.filter((node) => node.type !== 'link') ?? [];
    return { name, summary: plainText(words).trim(), wayIn: linked(HOME, paragraph)[0], groups };
  });
}

export const pagesOf = (reader: Reader): string[] =>
  reader.groups.flatMap(({ entries }) => entries.map(({ page }) => page));

/** Whose sidebar a page shows: the reader who has its folder, or else the first who lists it. */
export function readerOf(page: string, readers: Reader[]): Reader | undefined {
  const listing = readers.filter((reader) => pagesOf(reader).includes(page));
  return listing.find((reader) => pagesOf(reader).includes(`${posix.dirname(page)}/README.md`)) ?? listing[0];
}

export function navigationProblems(pages: Pages): string[] {
  const readers = readersOf(pages);
  const reached = new Set([HOME, REFERENCE, ...readers.flatMap(pagesOf)]);
  const manual = [...pages].filter(([page]) => page.startsWith('docs/'));
  return [
    ...readers
      .filter(({ wayIn }) => !wayIn)
      .map(({ name }) => `${HOME}: "${name}" has no way in. End its paragraph with a link to a page.`),
    ...manual
      .filter(([page]) => !reached.has(page))
      .map(([page]) => `${page}: no sidebar reaches this page. Link to it from a list in ${HOME}.`),
    ...manual
      .filter(([, tree]) => !titleOf(tree))
      .map(([page]) => `${page}: it has no title. Start it with "# Title".`),
  ];
}
