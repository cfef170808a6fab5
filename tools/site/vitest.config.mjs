import { testConfig } from '@bbmc/build/vitest';

export default testConfig();
