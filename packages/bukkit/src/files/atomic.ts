import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  promises,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';

// A file is replaced by writing a draft beside it, flushing that to the disk and renaming it, so that a kill at any
// moment leaves either the old file or the new one.

function draftFor(file: string): { target: string; draft: string; mode: number | undefined } {
  mkdirSync(dirname(file), { recursive: true });
  // An owner's symbolic link and permissions survive the rename.
  const exists = existsSync(file);
  const target = exists ? realpathSync(file) : file;
  const draft = `${target}.${Math.random().toString(36).slice(2)}.draft`;
  return { target, draft, mode: exists ? statSync(target).mode : undefined };
}

export function replaceFileSync(file: string, content: string | Uint8Array): void {
  const { target, draft, mode } = draftFor(file);
  try {
    const descriptor = openSync(draft, 'wx', mode);
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Writes off the calling thread. If `wanted` is false by the end, because newer content is in place, it is dropped. */
export async function replaceFile(file: string, content: string, wanted: () => boolean): Promise<void> {
  const { target, draft, mode } = draftFor(file);
  try {
    const handle = await promises.open(draft, 'wx', mode);
    try {
      await handle.writeFile(content);
      await handle.sync();
    } finally {
      await handle.close();
    }
    // Synchronous, so that nothing can come between the question and the rename.
    if (wanted()) renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Removes the drafts that a killed process left beside a file. */
export function removeDrafts(file: string): void {
  const folder = dirname(file);
  if (!existsSync(folder)) return;
  const prefix = `${basename(file)}.`;
  for (const name of readdirSync(folder)) {
    if (name.startsWith(prefix) && /^\w+\.draft$/.test(name.slice(prefix.length))) {
      rmSync(join(folder, name), { force: true });
    }
  }
}
