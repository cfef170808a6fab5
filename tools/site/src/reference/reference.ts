import type { Pages } from '../pages/files.js';
import { targetOf } from '../pages/links.js';
import { linksOf, titleOf } from '../pages/markdown.js';
import type { EntryPoint } from './entry-points.js';
import type { GeneratedClass } from './javadoc.js';

export interface Reference {
  /** By the paths that they would have in the repository. */
  pages: Pages;
  /** With each one's page, and all that the compiler says it exports. */
  entries: (EntryPoint & { page: string; exports: { name: string; generated: boolean }[] })[];
  classes: GeneratedClass[];
}

export const JAVADOC = 'docs/reference/javadoc.md';

/** The exports that a reader cannot find: neither on a page that their entry point links to, nor as a Java class. */
export function missingExports({ pages, entries, classes }: Reference): string[] {
  const javaClasses = new Set(classes.filter(({ url }) => url).map(({ specifier, name }) => `${specifier} ${name}`));
  return entries.flatMap(({ specifier, page, exports }) => {
    const index = pages.get(page);
    const titles = (index ? linksOf(index) : []).map(({ url }) => {
      const tree = pages.get(targetOf(page, url, pages)?.path ?? '');
      return tree && titleOf(tree);
    });
    return exports
      .filter(({ name, generated }) => !(generated ? javaClasses.has(`${specifier} ${name}`) : titles.includes(name)))
      .map(({ name }) => `${specifier} exports ${name}, which the reference lacks.`);
  });
}
