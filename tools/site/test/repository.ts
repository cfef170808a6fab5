import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Manual } from '../src/manual.js';
import { Files } from '../src/pages/files.js';

type Contents = Record<string, string | Buffer>;

/** A folder with these files, for the length of a test. */
export function folderWith(contents: Contents): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'bbmc site é-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries(contents)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

/** A sound manual with one reader and no reference, and these files over it. */
export function manualWith(contents: Contents): Manual {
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
