import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPluginJar } from '@bbmc/host/internal';
import { expect, test } from 'vitest';
import { bbmc, folderWith } from './run-bbmc.js';

const project = { 'package.json': '{ "name": "homes", "version": "1.0.0" }', 'src/index.ts': 'export const a = 1' };

test('a project is built into dist, the same each time', async () => {
  const cwd = folderWith(project);
  const jar = join('dist', 'homes-1.0.0.jar');
  expect(await bbmc(['build'], { cwd })).toMatchObject({ code: 0, stdout: expect.stringContaining(`Built ${jar} (`) });
  expect(await readPluginJar(join(cwd, jar))).toEqual({ format: 1, name: 'homes', version: '1.0.0' });
  await bbmc(['build', cwd, '--out', 'again.jar'], { cwd, env: { TZ: 'Asia/Tokyo' } });
  expect(readFileSync(join(cwd, 'again.jar')).equals(readFileSync(join(cwd, jar)))).toBe(true);
});

test('a version cannot move the jar out of its folder', async () => {
  const cwd = folderWith({ ...project, 'package.json': '{ "name": "homes", "version": "1/../../x" }' });
  await bbmc(['build', '-o', 'plugins'], { cwd });
  expect(readdirSync(join(cwd, 'plugins'))).toEqual(['homes-1_.._.._x.jar']);
});

test("a build into a server's folder names an older jar of the plugin, and bbmc.jar while that is missing", async () => {
  const cwd = folderWith({ ...project, 'plugins/homes-addon.jar': 'a Java plugin' });
  const first = await bbmc(['build', '-o', 'plugins'], { cwd });
  expect(first).toMatchObject({ stderr: '', stdout: expect.stringContaining('also needs bbmc.jar') });

  writeFileSync(join(cwd, 'plugins/bbmc.jar'), '');
  writeFileSync(join(cwd, 'package.json'), '{ "name": "homes", "version": "1.1.0" }');
  const second = await bbmc(['build', '-o', 'plugins'], { cwd });
  expect(second.stderr).toMatch(/^warning: homes-1\.0\.0\.jar in that folder is homes too[^\n]*\n$/);
  expect(second.stdout).not.toContain('bbmc.jar');
});

test('a syntax error has a code frame and no stack, and the last jar stays', async () => {
  const cwd = folderWith({ 'hello.ts': 'let a = ;', 'hello.jar': 'the last one' });
  expect(await bbmc(['build', 'hello.ts', '-o', 'hello.jar'], { cwd })).toMatchObject({
    code: 1,
    output: 'error: hello.ts:1:9: Unexpected ";"\n  1 | let a = ;\n    |         ^\n',
  });
  expect(readFileSync(join(cwd, 'hello.jar'), 'utf8')).toBe('the last one');
});

test('it says what a native dependency ties the jar to', async () => {
  const addon = Buffer.alloc(128);
  addon.write('\x7fELF\x02\x01');
  addon.writeUInt16LE(183, 18);
  addon.write('node_register_module_v108', 64);
  const cwd = folderWith({
    ...project,
    'src/index.ts': 'import "sql"',
    'node_modules/sql/package.json': '{ "main": "sql.node" }',
    'node_modules/sql/sql.node': addon,
  });
  expect((await bbmc(['build'], { cwd })).stdout).toContain(
    'make it run only on linux-arm64:\n  sql is compiled for linux-arm64, and for Node ABI 108\n',
  );
});
