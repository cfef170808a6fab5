import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../cli/test/run-bbmc.js';
import { renameTarballs } from '../src/versions.js';

test("a new version renames bbmc's tarballs in the docs, and nothing else", () => {
  const docs = folderWith({ 'deep/page.md': 'tarballs/bbmc-cli-0.1.0-rc.1.tgz makes miner-0.1.0.jar\n' });
  renameTarballs(docs, '0.2.0');
  expect(readFileSync(join(docs, 'deep/page.md'), 'utf8')).toBe('tarballs/bbmc-cli-0.2.0.tgz makes miner-0.1.0.jar\n');
});
