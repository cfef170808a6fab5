import { expect, test, vi } from 'vitest';
import { checkJavaFinds } from '../src/launch/file-names.js';
import { linkSuppliedPackages } from '../src/plugins/supplied-packages.js';
import { folderWith } from './packaging/projects.js';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, existsSync: (path: string) => !/@bbmc[\\/]java$/.test(path) && fs.existsSync(path) };
});

test('a supplied package that is missing stops the start, and is named', () => {
  expect(() => linkSuppliedPackages(folderWith({}))).toThrow(/^@bbmc\/java, .* is missing from .*Install bbmc again/);
});

test("a path that Java cannot open stops the start, with Java's encoding and the way out", () => {
  const folder = folderWith({});
  expect(() => checkJavaFinds([folder, `${folder}/unseen`])).toThrow(/unseen, because .* files in \S+\.\nSet LC_ALL/);
});
