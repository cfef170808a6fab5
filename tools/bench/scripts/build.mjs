// Bundles the benchmark. Its Java, its addon and its peers wait until it is run.
import { readdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const programs = readdirSync('src/programs').map((name) => `src/programs/${name}`);

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: ['src/main.ts', ...programs],
  outdir: 'dist',
  outbase: 'src',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
});
// One script for GraalJS, Nashorn and Javet, in the part of ES2015 that Nashorn has.
await build({
  entryPoints: ['src/workloads/embedded.ts'],
  outfile: 'dist/embedded.js',
  bundle: true,
  format: 'iife',
  target: 'es5',
  supported: { 'const-and-let': true, arrow: true, 'template-literal': true, 'object-extensions': true },
  logLevel: 'warning',
});
