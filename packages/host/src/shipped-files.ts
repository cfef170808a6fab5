import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The folder of this package. */
export const hostFolder = dirname(createRequire(import.meta.url).resolve('@bbmc/host/package.json'));

/** The path of a file that the build puts in `dist`. */
export function shippedFile(name: string): string {
  return join(hostFolder, 'dist', name);
}
