import type { Files, Pages } from './pages/files.js';
import { brokenLinks } from './pages/links.js';
import { navigationProblems } from './pages/readers.js';
import { strayTags } from './pages/tags.js';
import { missingExports, type Reference } from './reference/reference.js';

/** All that the site is made from. */
export interface Manual {
  files: Files;
  /** The pages that are in the repository. */
  written: Pages;
  reference: Reference;
}

export function problemsOf({ files, written, reference }: Manual): string[] {
  return [
    ...brokenLinks(files, written, reference.pages),
    ...strayTags(written),
    ...navigationProblems(written),
    ...missingExports(reference),
  ];
}
