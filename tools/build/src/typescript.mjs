import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

/** The oldest TypeScript that users may have, and the newest. */
export const compilers = /** @type {const} */ ([
  ['5.9', 'typescript-5'],
  ['7', 'typescript'],
]);

/**
 * A new folder inside the package being tested, so that what is written there finds the package's dependencies.
 * @param {Record<string, string | Uint8Array>} [files]
 */
export function scratchProject(files = {}) {
  mkdirSync('.cache', { recursive: true });
  const folder = resolve(mkdtempSync(join('.cache', 'café project ')));
  const write = (/** @type {Record<string, string | Uint8Array>} */ more) => {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
  };
  write(files);
  return { folder, write, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

/**
 * Type-checks files and folders strictly, the declarations that they use included.
 * @param {string} compiler a package name from `compilers`
 * @param {string[]} paths
 * @returns {Promise<string>} the errors, if any
 */
export async function typeErrors(compiler, paths) {
  const compilerOptions = {
    target: 'es2023',
    lib: ['es2023', 'esnext.disposable'],
    module: 'nodenext',
    types: ['node'],
    strict: true,
    noImplicitOverride: true,
    skipLibCheck: false,
    noEmit: true,
  };
  const project = scratchProject({
    'tsconfig.json': JSON.stringify({ compilerOptions, include: paths.map((path) => resolve(path)) }),
  });
  const tsc = join(dirname(createRequire(import.meta.url).resolve(`${compiler}/package.json`)), 'bin', 'tsc');
  try {
    return await new Promise((done) => {
      execFile(process.execPath, [tsc, '-p', project.folder], { maxBuffer: 2 ** 28 }, (error, stdout) =>
        done(error ? stdout || error.message : ''),
      );
    });
  } finally {
    project.remove();
  }
}
