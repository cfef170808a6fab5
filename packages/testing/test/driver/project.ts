import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

const work = realpathSync(mkdtempSync(join(tmpdir(), 'bbmc café ')));
afterAll(() => rmSync(work, { recursive: true, force: true }));

export function folderWith(files: Record<string, string> = {}) {
  const folder = mkdtempSync(join(work, 'project-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A one-file plugin named "subject". */
export function pluginFile(source: string) {
  return join(folderWith({ 'subject.ts': source }), 'subject.ts');
}
