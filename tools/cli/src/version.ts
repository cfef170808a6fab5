import { createRequire } from 'node:module';

/** The version of this command, which every bbmc package shares. */
export const version: string = createRequire(import.meta.url)('@bbmc/cli/package.json').version;
