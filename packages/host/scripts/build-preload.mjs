// Builds src/guest/nested.ts as one CommonJS file. Node 20 aborts if a Worker is terminated while `require` links an ES
// module, and a plugin may terminate its Worker at any moment.
import { build } from 'esbuild';

await build({
  entryPoints: ['src/guest/nested.ts'],
  outfile: 'dist/guest/nested.cjs',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  logLevel: 'warning',
});
