import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { prebuild } from '../binaries/prebuild.js';
import { pnpmScript } from '../packing/pack.js';
import { installStandalone } from '../packing/standalone.js';
import type { Platform } from '../platforms.js';
import { run } from '../programs.js';
import { manifestIn, root } from '../repository.js';

const general = join(root, 'packages', 'general');

const testSettings = {
  include: ['test/**/*.test.ts'],
  // They call javac, which the emulated Java runtimes lack.
  exclude: ['test/overloads-javac.test.ts', 'test/mangling.test.ts'],
  pool: 'forks',
  maxWorkers: 1,
  testTimeout: 900_000,
  hookTimeout: 900_000,
};

/**
 * Installs the tarballs into `folder` as npm would on the platform. The bridge's tests go in `general/`, among the
 * files that they have around them in the repository, and the first example in `hello/`.
 */
export async function stage(platform: Platform, folder: string): Promise<void> {
  const tools = manifestIn(root).devDependencies as Record<string, string>;
  await installStandalone(folder, {
    binaryOf: (other) => (other === platform ? prebuild(platform) : undefined),
    npmArguments: [
      ...[`--os=${platform.os}`, `--cpu=${platform.cpu}`, ...(platform.libc ? [`--libc=${platform.libc}`] : [])],
      ...['vitest', 'fast-check'].map((name) => `${name}@${tools[name]}`),
    ],
  });

  // Any run of the tests here compiles their Java fixtures.
  run(process.execPath, [pnpmScript, 'exec', 'vitest', 'run', '--reporter=dot', 'exports'], { cwd: general });
  const copy = (from: string, to: string) => cpSync(from, join(folder, to), { recursive: true });
  for (const part of ['test', '.cache/fixtures']) copy(join(general, part), `general/${part}`);
  for (const name of ['general', 'native']) copy(join(folder, 'node_modules', '@bbmc', name, 'dist'), `${name}/dist`);
  copy(join(folder, 'package.json'), 'general/package.json');
  for (const part of ['package.json', 'src']) copy(join(root, 'examples', 'hello', part), `hello/${part}`);
  writeFileSync(
    join(folder, 'general', 'vitest.config.mjs'),
    `export default ${JSON.stringify({ test: testSettings })};\n`,
  );
}
