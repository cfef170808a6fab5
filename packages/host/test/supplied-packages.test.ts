import { execFileSync } from 'node:child_process';
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { linkSuppliedPackages, suppliedPackages } from '../src/plugins/supplied-packages.js';
import { folderWith } from './packaging/projects.js';

vi.mock('node:fs', async (original) => ({
  ...(await original<object>()),
  symlinkSync() {
    throw Object.assign(new Error('operation not supported'), { code: 'ENOTSUP' });
  },
}));

test("on a disk with no links, a plugin still gets the host's own modules", () => {
  const real = pathToFileURL(join(suppliedPackages().get('@bbmc/bukkit')!, 'dist', 'index.js'));
  const folder = folderWith({
    'plugin.mjs': `import { definePlugin } from '@bbmc/bukkit';
      import { BlockBreakEvent } from '@bbmc/bukkit/event/block';
      import * as real from '${real}';
      console.log(definePlugin === real.definePlugin, BlockBreakEvent === real.BlockBreakEvent);`,
  });
  linkSuppliedPackages(folder);
  expect(lstatSync(join(folder, 'node_modules/@bbmc/bukkit')).isDirectory()).toBe(true);
  expect(execFileSync(process.execPath, ['plugin.mjs'], { cwd: folder, encoding: 'utf8' })).toBe('true true\n');
});
