import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const require = createRequire(import.meta.url);
const manifest: { version: string; bbmcPublished?: boolean } = require('@bbmc/cli/package.json');

/** The version of this command, which every bbmc package shares. */
export const version: string = manifest.version;

/** Whether this copy was packed for the npm registry, so that the `@bbmc` names there are known to be ours. */
export const isPublished: boolean = manifest.bbmcPublished === true;

export const cliFolder: string = dirname(require.resolve('@bbmc/cli/package.json'));
