import { expect, test } from 'vitest';
import { buildPlugin } from '../../src/packaging/index.js';
import { project, textsIn } from './projects.js';

const direct = `import { defineBootstrap } from '@bbmc/bukkit'; export const bootstrap = defineBootstrap(() => {});`;

async function infoOf(files: Record<string, string>) {
  return JSON.parse(textsIn((await buildPlugin(project(files))).jar)['bbmc.json']!);
}

test.each([
  ['directly', { 'src/index.ts': direct }],
  ['from another file', { 'src/index.ts': `export { bootstrap } from './early.js';`, 'src/early.ts': direct }],
  [
    'under another name',
    {
      'src/index.ts': `import { defineBootstrap as early } from '@bbmc/bukkit'; export const bootstrap = early(() => {});`,
    },
  ],
  [
    'through a namespace',
    { 'src/index.ts': `import * as api from '@bbmc/bukkit'; export const bootstrap = api.defineBootstrap(() => {});` },
  ],
  [
    'in CommonJS',
    {
      'src/index.ts': `const { defineBootstrap } = require('@bbmc/bukkit'); exports.bootstrap = defineBootstrap(() => {});`,
    },
  ],
])('a jar that defines a bootstrap %s is marked, and stays in format 1', async (_, files) => {
  expect(await infoOf(files)).toEqual({ format: 1, name: 'demo', version: '1.2.3', bootstrap: true });
});

test("a plugin's own functions of those names make no bootstrap", async () => {
  const own = 'export function defineBootstrap() {} export function bootstrap() { defineBootstrap(); }';
  expect(await infoOf({ 'src/index.ts': own })).not.toHaveProperty('bootstrap');
});
