// Where each file of the repository is on the site.
import { posix } from 'node:path';

const NAMED: Record<string, string> = { 'README.md': 'overview.md', 'CONTRIBUTING.md': 'contributing.md' };

/** The path of a file among the staged ones. */
export function stagedPath(file: string): string {
  // Servers hide names that start with a dot.
  const path = NAMED[file] ?? (file.startsWith('docs/') ? file.slice(5) : `source/${file.replace(/(^|\/)\./g, '$1-')}`);
  return path.replace(/(^|\/)README\.md$/, '$1index.md');
}

/** The page that shows a folder, or a file that is not a page. A dot in its name would pass for an extension. */
export const sourcePage = (path: string): string => `source/${path.replaceAll('.', '-')}.md`;

/** As VitePress's navigation takes it. */
export const routeOf = (page: string): string => `/${stagedPath(page).replace(/((^|(?<=\/))index)?\.md$/, '')}`;

export const encodePath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

export const relativeUrl = (from: string, to: string): string =>
  `./${encodePath(posix.relative(posix.dirname(from), to))}`;
