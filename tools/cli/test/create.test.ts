import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { toolVersions } from '../src/create/project-files.js';
import { bbmc, folderWith } from './run-bbmc.js';

test('a project has its files, and takes every bbmc package from its own vendor folder', async () => {
  const cwd = folderWith({ 'Homes/notes.txt': 'mine' });
  const { code, stdout } = await bbmc(['create', 'Homes'], { cwd, env: { npm_config_user_agent: 'pnpm/10' } });
  expect(code).toBe(0);
  expect(stdout).toContain('Next:\n  cd Homes\n  pnpm install\n  pnpm bbmc docs\n  pnpm test\n');

  const at = (name: string) => join(cwd, 'Homes', name);
  const expected = ['.gitignore', '.vscode/launch.json', 'src/index.ts', 'test/plugin.test.ts', 'tsconfig.json'];
  expect([...expected, 'notes.txt'].filter((name) => !existsSync(at(name)))).toEqual([]);
  const manifest = JSON.parse(readFileSync(at('package.json'), 'utf8'));
  expect(manifest).toMatchObject({ name: 'homes', bbmc: { name: 'Homes' } });
  const ours = Object.entries<string>({ ...manifest.dependencies, ...manifest.devDependencies })
    .filter(([name]) => name.startsWith('@bbmc/'))
    .map(([, range]) => range);
  expect(ours.sort()).toEqual(readdirSync(at('vendor')).map((name) => `file:vendor/${name}`));
  expect(manifest.dependencies['@bbmc/bukkit']).toMatch(/^file:/);
});

test.each(['a/tsconfig.json', 'a/src', 'a'])('nothing is written when %s is in the way', async (name) => {
  const cwd = folderWith({ [name]: 'mine' });
  const before = readdirSync(cwd, { recursive: true });
  const { code, stderr } = await bbmc(['create', 'a'], { cwd });
  expect(code).toBe(1);
  expect(stderr).toContain(`it would replace ${join(name)}.`);
  expect(readdirSync(cwd, { recursive: true })).toEqual(before);
  expect(readFileSync(join(cwd, name), 'utf8')).toBe('mine');
});

test.each([
  [[], 'The project needs a name.'],
  [['Café shop'], 'and not "é". Try Cafe_shop.'],
  [['bukkit'], 'servers reserve the names'],
])('%j is refused, and piped input is not taken for an answer', async (args, message) => {
  const cwd = folderWith();
  const result = await bbmc(['create', ...args], { cwd, input: 'piped\n' });
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect(readdirSync(cwd)).toEqual([]);
});

test('a new project gets the tool versions that bbmc is tested with', () => {
  const catalog = readFileSync(new URL('../../../pnpm-workspace.yaml', import.meta.url), 'utf8').replaceAll('"', '');
  for (const [name, range] of Object.entries(toolVersions)) expect(catalog).toContain(`${name}: ${range}\n`);
});
