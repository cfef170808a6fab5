// The files that are installed with this package. A bundler moves the code away from them.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { UnsupportedRuntimeError } from './errors.js';

/** By its path from the built module. Empty in a CommonJS bundle, which has no URL and must still load. */
export function shippedFile(path: string): string {
  return import.meta.url ? fileURLToPath(new URL(path, import.meta.url)) : '';
}

export const runtimeJar: string = shippedFile('runtime.jar');
export const asmJar: string = shippedFile('asm.jar');

export function requireOwnFiles(): void {
  if (existsSync(runtimeJar)) return;
  throw new UnsupportedRuntimeError(
    `@bbmc/native cannot find its files${runtimeJar && `, such as ${runtimeJar}`}. If this program is a bundle, leave ` +
      '@bbmc/general and every other @bbmc package out of it, and install them beside it. With esbuild, that is ' +
      '--external:@bbmc/*. Otherwise, install @bbmc/native again.',
  );
}
