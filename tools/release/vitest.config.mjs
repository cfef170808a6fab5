import { testConfig } from '@bbmc/build/vitest';

// These tests install packages, and one builds the whole repository.
export default testConfig({ globalSetup: 'test/pack-once.ts', testTimeout: 1_800_000 });
