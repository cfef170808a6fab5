import { mockbukkitAvailable, type ServerKind } from '@bbmc/testing/internal';
import { describe } from 'vitest';

/** Runs a suite on each server. Where mockbukkit cannot start, its half is skipped and says why. */
export function onBothServers(suite: (kind: ServerKind) => void) {
  describe('sandbox', () => suite('sandbox'));
  const { available, reason } = mockbukkitAvailable();
  describe.skipIf(!available)(available ? 'mockbukkit' : `mockbukkit (${reason})`, () => suite('mockbukkit'));
}
