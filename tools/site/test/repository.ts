import { folderWith } from '../../cli/test/run-bbmc.js';
import type { Manual } from '../src/manual.js';
import { Files } from '../src/pages/files.js';

/** A sound manual with one reader and no reference, and these files over it. */
export function manualWith(contents: Record<string, string | Buffer>): Manual {
  const files = new Files(
    folderWith({
      'README.md': '# bbmc\n\n```ts\nexport default definePlugin(() => {});\n```',
      'docs/running.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'docs/README.md': '# Manual\n\n## Authors\n\nWrite. [Begin](guide/README.md)\n\n- Guide: [all](guide/README.md)',
      'docs/guide/README.md': '# Guide',
      ...contents,
    }),
  );
  return { files, written: files.pages(), reference: { pages: new Map(), entries: [], classes: [] } };
}
