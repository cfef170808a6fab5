import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { checks } from './checks/all.js';
import { projects } from './projects.js';
import { cookbook, recipes } from './recipes.js';

test('every recipe has a check, and every check a recipe', () => {
  expect(recipes.map(({ title }) => title).sort()).toEqual(Object.keys(checks).sort());
});

test('the index links to every recipe, and to no other', () => {
  const links = readFileSync(join(cookbook, 'README.md'), 'utf8').match(/(?<=\()[\w-]+\.md#[\w-]+/g);
  expect(links?.sort()).toEqual(recipes.map(({ page, name }) => `${page}#${name}`).sort());
});

test.each(recipes)('the plugin of $title fits on a screen', ({ sources }) => {
  expect(sources['src/index.ts']?.trimEnd().split('\n').length).toBeLessThanOrEqual(30);
});

test('the recipes compile in a new project, with the packages and the types that they ask for', () => {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');
  const run = spawnSync(process.execPath, [tsc, '--pretty', 'false'], { cwd: projects, encoding: 'utf8' });
  expect([run.stdout, run.status]).toEqual(['', 0]);
});
