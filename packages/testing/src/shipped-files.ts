import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The path of something that the build puts in `dist`. */
export function shipped(name: string): string {
  return join(dirname(createRequire(import.meta.url).resolve('@bbmc/testing/package.json')), 'dist', name);
}

/** The files with an extension under a folder of `dist`, sorted. */
export function shippedFiles(folder: string, extension: string): string[] {
  return readdirSync(shipped(folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(shipped(folder), name))
    .sort();
}
