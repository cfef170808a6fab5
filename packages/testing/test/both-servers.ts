import { mockbukkitAvailable, type ServerKind } from '@bbmc/testing/internal';
import { describe } from 'vitest';

/** Declares the same tests for both simulated servers. */
export function onBothServers(tests: (kind: ServerKind) => void) {
  describe('on the sandbox', () => tests('sandbox'));
  onMockbukkit(() => tests('mockbukkit'));
}

/** Where mockbukkit cannot start, these tests are skipped and say why. */
export function onMockbukkit(tests: () => void) {
  const { available, reason } = mockbukkitAvailable();
  describe.skipIf(!available)(available ? 'on mockbukkit' : `on mockbukkit (${reason})`, tests);
}
