import { posix } from 'node:path';
import type { Files, Pages } from './files.js';
import { anchorsOf, type Link, linksOf } from './markdown.js';

export interface Target {
  path: string;
  anchor: string;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Where a page's link leads in the repository, unless it leads to another site. A folder stands for its README. */
export function targetOf(page: string, url: string, pages: Pages): Target | undefined {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return undefined;
  const [, file = '', anchor = ''] = /^([^?#]*)[^#]*#?(.*)$/s.exec(url) ?? [];
  const from = file.startsWith('/') ? '.' : posix.dirname(page);
  const path = file ? posix.join(from, decoded(file)).replace(/\/$/, '') : page;
  const readme = posix.join(path, 'README.md');
  return { path: path.startsWith('docs') && pages.has(readme) ? readme : path, anchor: decoded(anchor) };
}

/**
 * The links that lead nowhere, as `page:line: text`. Only generated pages may link to generated ones, which a reader of
 * the repository does not have.
 */
export function brokenLinks(files: Files, written: Pages, generated: Pages = new Map()): string[] {
  const all = new Map([...generated, ...written]);
  const anchors = new Map([...all].map(([path, tree]) => [path, anchorsOf(tree)]));

  function problemWith(page: string, { url, embedded }: Link): string | undefined {
    const target = targetOf(page, url, all);
    if (!target) return embedded && !url.startsWith('data:') ? 'is on another host. Commit the file' : undefined;
    const { path, anchor } = target;
    const kind = generated.has(page) && all.has(path) ? 'file' : files.kindOf(path);
    if (!kind) return `leads to ${path}, which the repository does not have`;
    if (!anchor) return undefined;
    const known = anchors.get(kind === 'folder' ? posix.join(path, 'README.md') : path);
    if (known?.has(anchor)) return undefined;
    if (known) return `names no heading of ${path}. It has: ${[...known].join(', ')}`;
    const line = kind === 'file' && /^L(?:\d+-L)?(\d+)$/.exec(anchor)?.[1];
    return line && Number(line) <= files.text(path).trimEnd().split('\n').length
      ? undefined
      : `names no line of ${path}`;
  }

  return [...all].flatMap(([page, tree]) =>
    linksOf(tree).flatMap((link) => {
      const problem = problemWith(page, link);
      return problem ? [`${page}:${link.line}: ${link.url} ${problem}.`] : [];
    }),
  );
}
