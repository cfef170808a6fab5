import { testConfig } from '@bbmc/build/vitest';

export default testConfig({ globalSetup: 'test/compile-fixtures.ts' });
