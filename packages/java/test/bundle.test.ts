import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchProject } from '@bbmc/build/typescript';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';

test.each([
  ['esm', 'main.mjs'],
  ['cjs', 'main.cjs'],
] as const)('the package works inside a bundle in %s that leaves the bridge out', (format, name) => {
  const { folder, remove } = scratchProject();
  onTestFinished(remove);
  const contents = `import { JavaArrayList } from '@bbmc/java/util';
    const list = new JavaArrayList([1, 2]);
    console.log(list.size(), list.absent);`;
  const outfile = join(folder, name);
  const options = { outfile, format, bundle: true, platform: 'node', logLevel: 'error' } as const;
  buildSync({ ...options, external: ['@bbmc/general'], stdin: { contents, resolveDir: '.' } });
  const { stdout, stderr } = spawnSync(process.execPath, [outfile], { encoding: 'utf8' });
  expect(stdout + stderr).toBe('2 undefined\n');
});
