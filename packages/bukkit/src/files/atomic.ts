import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  promises,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Draft, targetOfDraft } from './draft.js';

// A plugin's files are flushed to the disk before the rename, so that they survive a loss of power too. An owner's
// symbolic link and permissions are kept.

const targetOf = (file: string) => (existsSync(file) ? realpathSync(file) : file);
const modeOf = (file: string) => (existsSync(file) ? statSync(file).mode : undefined);

export function replaceFileSync(file: string, content: string | Uint8Array): void {
  using draft = new Draft(targetOf(file));
  const descriptor = openSync(draft.path, 'wx', modeOf(file));
  try {
    writeFileSync(descriptor, content);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  draft.finish();
}

/** Writes off the calling thread. If `wanted` is false by the end, because newer content is in place, it is dropped. */
export async function replaceFile(file: string, content: string, wanted: () => boolean): Promise<void> {
  using draft = new Draft(targetOf(file));
  const handle = await promises.open(draft.path, 'wx', modeOf(file));
  try {
    await handle.writeFile(content);
    await handle.sync();
  } finally {
    await handle.close();
  }
  // Synchronous, so that nothing can come between the question and the rename.
  if (wanted()) draft.finish();
}

/** Removes the drafts that a killed process left beside a file. */
export function removeDrafts(file: string): void {
  const folder = dirname(file);
  if (!existsSync(folder)) return;
  for (const name of readdirSync(folder)) {
    if (targetOfDraft(name) === basename(file)) rmSync(join(folder, name), { force: true });
  }
}
