// Writes the folder that VitePress works on: the pages with their links as the site has them, and its configuration.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Root } from 'mdast';
import { dist, theme } from '../folders.js';
import type { Manual } from '../manual.js';
import { targetOf } from '../pages/links.js';
import { type Link, linksOf, parse, print } from '../pages/markdown.js';
import { HOME, pagesOf, REFERENCE, readersOf } from '../pages/readers.js';
import type { SiteData } from '../vitepress/config.js';
import { homePage } from './home.js';
import { navigationOf } from './navigation.js';
import type { Place } from './place.js';
import { encodePath, relativeUrl, sourcePage, stagedPath } from './routes.js';
import { sourceTree } from './source-pages.js';

/** Contents by path. */
export type Staged = Map<string, string | Buffer>;

/** The manual's pages, and whatever they link to. */
export function stagedPages(manual: Manual, { repository }: Place): Staged {
  const { files, written, reference } = manual;
  const pages = new Map([...reference.pages, ...written]);
  const staged: Staged = new Map();
  const inDocs = [...pages.keys()].filter((page) => page.startsWith('docs/'));
  const wanted = new Set(['README.md', ...inDocs, ...readersOf(written).flatMap(pagesOf)]);
  const add = (path: string, tree: Root, frontmatter: object) =>
    staged.set(path, `---\n${JSON.stringify(frontmatter)}\n---\n\n${print(tree)}`);

  function urlOnSite(page: string, { url, embedded }: Link): string {
    const target = targetOf(page, url, pages);
    if (!target || url.startsWith('#')) return url;
    const { path } = target;
    const from = stagedPath(page);
    const anchor = target.anchor && `#${encodeURIComponent(target.anchor)}`;
    if (pages.has(path)) {
      wanted.add(path);
      return relativeUrl(from, stagedPath(path)) + anchor;
    }
    const kind = files.kindOf(path);
    if (!kind) return '#';
    if (embedded) {
      staged.set(stagedPath(path), files.bytes(path));
      return relativeUrl(from, stagedPath(path));
    }
    if (repository)
      return `${repository.url}/${kind === 'file' ? 'blob' : 'tree'}/${repository.ref}/${encodePath(path)}${anchor}`;
    add(sourcePage(path), sourceTree(files, path), { search: false, prev: false, next: false });
    return relativeUrl(from, sourcePage(path));
  }

  for (const page of wanted) {
    const { tree, frontmatter } =
      page === HOME ? homePage(manual) : { tree: structuredClone(pages.get(page) as Root), frontmatter: {} };
    if (page === REFERENCE) tree.children.push(...parse(packageTable(manual)).children);
    for (const link of linksOf(tree)) link.pointAt(urlOnSite(page, link));
    add(
      stagedPath(page),
      tree,
      reference.pages.has(page) ? { pageClass: 'reference', prev: false, next: false } : frontmatter,
    );
  }
  return staged;
}

function packageTable({ reference }: Manual): string {
  const rows = reference.entries.map(
    ({ specifier, page, description }) => `| [\`${specifier}\`](/${page}) | ${description} |`,
  );
  const javadoc = '| [Find a Java class](javadoc.md) | The Javadoc of a Bukkit, Paper or JDK class, by its name |';
  return ['| page | what it has |', '| - | - |', ...rows, javadoc].join('\n');
}

/** Removes what only `before` has, and writes only what has changed, so that an open browser reloads no more than it must. */
export function stage(folder: string, manual: Manual, place: Place, before: Staged = new Map()): Staged {
  const { classes } = manual.reference;
  const data: SiteData = {
    base: place.base,
    repositoryUrl: place.repository?.url,
    navigation: navigationOf(manual),
    classNames: [...new Set(classes.map(({ name }) => name))],
  };
  const specifier = (from: string, file: string) =>
    JSON.stringify(relative(join(folder, from), file).replaceAll('\\', '/'));
  const config = specifier('.vitepress', join(dist, 'vitepress', 'config.js'));
  const staged: Staged = new Map([
    ...stagedPages(manual, place),
    ['public/icon.svg', readFileSync(join(theme, 'icon.svg'))],
    ['reference/classes.json', JSON.stringify(classes)],
    [
      '.vitepress/config.mjs',
      `import { siteConfig } from ${config};\nexport default siteConfig(${JSON.stringify(data)});\n`,
    ],
    [
      '.vitepress/theme/index.js',
      `export { default } from ${specifier('.vitepress/theme', join(theme, 'index.js'))};\n`,
    ],
  ]);

  for (const path of before.keys()) if (!staged.has(path)) rmSync(join(folder, path), { force: true });
  for (const [path, contents] of staged) {
    const file = join(folder, path);
    if (existsSync(file) && readFileSync(file).equals(Buffer.from(contents))) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, contents);
  }
  return staged;
}
