import { writeFileSync } from 'node:fs';
import { Draft } from '@bbmc/bukkit/internal/draft';

/** A running server may have the old jar open, and must never see half of the new one. */
export function replaceFile(file: string, bytes: Uint8Array): void {
  using draft = new Draft(file);
  writeFileSync(draft.path, bytes);
  draft.finish();
}
