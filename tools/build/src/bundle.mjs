// Node takes about half a millisecond for each module, and again for each package name that a module imports. So the
// packages that every plugin loads are bundled into as few as their entry points allow.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { withoutBuiltinImports } from './builtins.mjs';
import { enclose } from './enclose.mjs';

/** All the code of each of these is in its `/internal`, from which its other entry points re-export. */
const WHOLE = /^@bbmc\/(native|general)$/;

/** What the entry points of these share is small and has no state, so each gets a copy. */
const UNSPLIT = /^@bbmc\/java$/;

/** @satisfies {import('esbuild').BuildOptions} */
const OPTIONS = {
  outdir: 'dist',
  outbase: 'src',
  bundle: true,
  packages: 'external',
  external: ['#*'],
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
  metafile: true,
  plugins: [
    {
      name: 'whole packages',
      setup: ({ onResolve }) =>
        onResolve({ filter: WHOLE }, ({ path }) => ({ path: `${path}/internal`, external: true })),
    },
  ],
};

/**
 * Bundles the package in the current folder into dist/.
 * @param {string} name
 * @param {string[]} entryPoints
 */
export async function bundlePackage(name, entryPoints) {
  if (WHOLE.test(name)) return bundleWhole(entryPoints);
  const { metafile } = await build({ ...OPTIONS, entryPoints, splitting: !UNSPLIT.test(name) });
  for (const file of Object.keys(metafile.outputs))
    writeFileSync(file, withoutBuiltinImports(readFileSync(file, 'utf8')));
}

/**
 * Bundles each into a `.cjs` file of its own in dist/.
 * @param {string[]} entryPoints
 */
export async function bundleCommonJs(entryPoints) {
  await build({ ...OPTIONS, entryPoints, format: 'cjs', outExtension: { '.js': '.cjs' } });
}

/** @param {string[]} entryPoints */
async function bundleWhole(entryPoints) {
  const contents = entryPoints.map((file) => `export * from './${file}';`).join('\n');
  await build({ ...OPTIONS, stdin: { contents, resolveDir: '.' }, entryNames: 'internal' });
  writeFileSync('dist/internal.js', enclose(withoutBuiltinImports(readFileSync('dist/internal.js', 'utf8'))));

  const others = entryPoints.filter((file) => file !== 'src/internal.ts');
  const { metafile } = await build({ ...OPTIONS, entryPoints: others, write: false });
  for (const [file, { exports }] of Object.entries(metafile.outputs)) {
    writeFileSync(file, `export { ${exports.join(', ')} }${exports.length > 0 ? " from './internal.js'" : ''};\n`);
  }
}
