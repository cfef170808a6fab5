import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A path in a new folder, with a space and an accent in it, that is removed after the test. */
export function scratchFile(name) {
  const folder = mkdtempSync(join(tmpdir(), 'bbmc données '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}
