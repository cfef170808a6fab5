import { testConfig } from '@bbmc/build/vitest';

export default testConfig({ reporters: ['verbose'], hookTimeout: 900_000, bail: 1, fileParallelism: false });
