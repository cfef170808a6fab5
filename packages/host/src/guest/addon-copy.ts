import { copyFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Opens a copy of an addon's file, which the system takes for another library than the one that it has loaded. */
export function withCopy(file: string, open: (copy: string) => void): void {
  const name = `.${crypto.randomUUID()}.node`;
  // Beside the original, it finds the same libraries of its own.
  let copy = join(dirname(file), name);
  try {
    copyFileSync(file, copy);
  } catch {
    copy = join(tmpdir(), name);
    copyFileSync(file, copy);
  }
  try {
    open(copy);
  } catch (error) {
    if (error instanceof Error) error.message = error.message.replace(copy, file);
    throw error;
  } finally {
    // Windows refuses while the library is loaded.
    if (process.platform !== 'win32') rmSync(copy);
  }
}
