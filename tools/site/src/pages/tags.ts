import { visit } from 'unist-util-visit';
import type { Pages } from './files.js';

const HTML = /^(a|b|br|code|details|div|em|h[1-6]|i|img|kbd|p|picture|source|strong|su[bp]|summary|table|t[dhr])$/i;

/** A `<player>` outside backticks vanishes on GitHub, and stops the site's build. */
export function strayTags(pages: Pages): string[] {
  const problems: string[] = [];
  for (const [page, tree] of pages) {
    visit(tree, 'html', ({ value, position }) => {
      for (const [, name = ''] of value.matchAll(/<([a-z][\w-]*)/gi)) {
        if (!HTML.test(name))
          problems.push(`${page}:${position?.start.line}: <${name}> is read as HTML. Put it in backticks.`);
      }
    });
  }
  return problems;
}
