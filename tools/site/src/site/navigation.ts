import type { DefaultTheme } from 'vitepress';
import type { Manual } from '../manual.js';
import { targetOf } from '../pages/links.js';
import { linksOf, plainText } from '../pages/markdown.js';
import { pagesOf, REFERENCE, type Reader, readerOf, readersOf } from '../pages/readers.js';
import { JAVADOC, type Reference } from '../reference/reference.js';
import { routeOf, stagedPath } from './routes.js';

export interface Navigation {
  nav: DefaultTheme.NavItem[];
  /** Each sidebar, with the starts of the staged paths that show it. */
  sidebars: { paths: string[]; items: DefaultTheme.SidebarItem[] }[];
}

/** VitePress takes the words of its navigation as HTML. */
export const asHtml = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const item = (title: string, page: string) => ({ text: asHtml(title), link: routeOf(page) });

export function navigationOf({ written, reference }: Manual): Navigation {
  const readers = readersOf(written);
  const pathsOf = (reader: Reader) =>
    pagesOf(reader)
      .filter((page) => page !== REFERENCE && readerOf(page, readers) === reader)
      .map((page) => `/${stagedPath(page)}`);
  const pattern = (path: string) => path.replace(/(index)?\.md$/, '').replace(/[^\w/-]/g, '\\$&');
  return {
    nav: [
      ...readers.flatMap((reader) =>
        reader.wayIn
          ? { ...item(reader.name, reader.wayIn.page), activeMatch: `^(${pathsOf(reader).map(pattern).join('|')})$` }
          : [],
      ),
      { ...item('Reference', REFERENCE), activeMatch: '^/reference/' },
    ],
    sidebars: [
      ...readers.map((reader) => ({
        paths: pathsOf(reader),
        items: reader.groups.map(({ name, entries }) => ({
          text: asHtml(name),
          collapsed: false,
          items: entries.map(({ title, page }) => item(title, page)),
        })),
      })),
      ...referenceSidebars(reference),
    ],
  };
}

/** Only the open entry point lists its exports, which keeps every page small. */
function referenceSidebars({ entries, pages }: Reference): Navigation['sidebars'] {
  const overview = {
    text: 'Reference',
    items: [
      item('Overview', REFERENCE),
      item('Find a Java class', JAVADOC),
      ...entries.map(({ specifier, page }) => item(specifier, page)),
    ],
  };
  const groupsOf = (index: string) => {
    const groups: DefaultTheme.SidebarItem[] = [];
    for (const node of pages.get(index)?.children ?? []) {
      if (node.type === 'heading' && node.depth === 2) groups.push({ text: asHtml(plainText(node)), collapsed: false });
      const group = groups.at(-1);
      if (node.type !== 'table' || !group) continue;
      group.items = node.children
        .flatMap((row) => linksOf(row).slice(0, 1))
        .map(({ text, url }) => item(text, targetOf(index, url, pages)?.path ?? index));
    }
    return groups;
  };
  return [
    { paths: ['/reference/'], items: [overview] },
    ...entries.map(({ slug, page }) => ({ paths: [`/reference/${slug}/`], items: [overview, ...groupsOf(page)] })),
  ];
}
