import { SiteError } from '../errors.js';
import type { Files } from '../pages/files.js';
import { parse } from '../pages/markdown.js';

export const PICTURE = 'docs/running.svg';

/** The README's first code block. */
export function firstPlugin(files: Files): string {
  const block = parse(files.text('README.md')).children.find((node) => node.type === 'code');
  if (!block?.value.includes('definePlugin')) {
    throw new SiteError('The first code block of README.md is not a plugin. The home page and the picture show it.');
  }
  return block.value;
}
