import { testConfig } from '@bbmc/build/vitest';

// Some checks poll for what a Worker or a socket brings, which takes long on a busy machine.
export default testConfig({ globalSetup: 'test/projects.ts', expect: { poll: { timeout: 30_000 } } });
