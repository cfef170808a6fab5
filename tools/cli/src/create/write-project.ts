import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { shownPath } from '@bbmc/host/internal';
import { BbmcError } from '@bbmc/native';

/** Writes all of the files, or none if any would take the place of something. */
export function writeProject(folder: string, files: ReadonlyMap<string, string | Uint8Array>): void {
  const taken = new Set([...files.keys()].flatMap((name) => obstacleTo(folder, name) ?? []));
  if (taken.size > 0) {
    const names = [...taken].map(shownPath);
    const list = names.length > 4 ? `${names.slice(0, 3).join(', ')} and ${names.length - 3} more` : names.join(', ');
    throw new BbmcError(
      'PROJECT_EXISTS',
      `Nothing was written, because it would replace ${list}. Choose another name.`,
    );
  }
  for (const [name, contents] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents, { flag: 'wx' });
  }
}

/** The file itself if it exists, or a file where one of its folders should be. */
function obstacleTo(folder: string, name: string): string | undefined {
  const parts = ['.', ...name.split('/')];
  for (let depth = 1; depth <= parts.length; depth++) {
    const path = join(folder, ...parts.slice(0, depth));
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (depth === parts.length || stats.isFile()) return path;
  }
  return undefined;
}
