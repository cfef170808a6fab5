import { mkdirSync, truncateSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { buildPlugin } from '../../src/packaging/index.js';
import { pluginYml } from '../../src/packaging/jar/plugin-yml.js';
import { loadProject } from '../../src/packaging/project/load.js';
import { defaultExportOf, folderWith, project, textsIn, write } from './projects.js';

afterEach(() => vi.unstubAllEnvs());

test('a jar holds the descriptors, the main class, the bundle, its map and the resources', async () => {
  const files = { 'resources/config.yml': 'a: 1', 'resources/lang/fr.yml': 'é', 'resources/.DS_Store': '' };
  const texts = textsIn((await buildPlugin(project(files))).jar);
  expect(Object.keys(texts)).toEqual([
    'META-INF/MANIFEST.MF',
    'plugin.yml',
    'bbmc.json',
    'bbmc/plugin/Main_demo.class',
    'node/package.json',
    'config.yml',
    'lang/fr.yml',
    'node/plugin.mjs',
    'node/plugin.mjs.map',
  ]);
  expect(JSON.parse(texts['bbmc.json']!)).toEqual({ format: 1, name: 'demo', version: '1.2.3' });
  expect(texts['lang/fr.yml']).toBe('é');
});

test('plugin.yml is made from package.json', async () => {
  const permissions = { 'homes.use': { default: true, children: { 'homes.list': true } } };
  const folder = project(
    {},
    {
      name: '@scope/homes',
      version: '1.10',
      description: 'Homes',
      author: 'Alex <alex@example.com> (https://example.com)',
      contributors: [{ name: 'Steve' }],
      bbmc: { apiVersion: '1.20', depend: ['Vault'], load: 'STARTUP', foliaSupported: false, permissions },
    },
  );
  expect(parse(textsIn((await buildPlugin(folder)).jar)['plugin.yml']!, { version: '1.1' })).toEqual({
    name: 'homes',
    version: '1.10',
    main: 'bbmc.plugin.Main_homes',
    'api-version': '1.20',
    description: 'Homes',
    authors: ['Alex'],
    contributors: ['Steve'],
    load: 'STARTUP',
    depend: ['Vault'],
    'folia-supported': false,
    permissions,
  });
});

test('any text stays text in plugin.yml', async () => {
  const base = await loadProject(project());
  const awkward = fc.constantFrom('no', '~', '1e3', 'a: b\nmain: X', '# c', '*a', '!!x', '"\\', '\u0085\u2028\u007f');
  fc.assert(
    fc.property(fc.oneof(awkward, fc.string({ unit: 'binary' })), (text) => {
      const commands = { [`/${text}`]: { usage: text } };
      const manifest = { ...base.manifest, description: text, authors: [text], settings: { commands } };
      const yml = pluginYml({ ...base, version: text, manifest }, 'Main');
      expect(yml).toMatch(/^[ -~\n]*$/);
      const fields = { version: text, description: text, authors: [text], commands, main: 'Main' };
      expect(parse(yml, { version: '1.1' })).toMatchObject(fields);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('the same sources give the same bytes in another folder, time and time zone', async () => {
  const files = { 'src/index.ts': 'import "./b";\nlet a = 1;\n', 'src/b.ts': 'console.log(1)', 'resources/a.yml': 'a' };
  const first = await buildPlugin(project(files));
  const other = project({ ...files, 'src/index.ts': files['src/index.ts'].replaceAll('\n', '\r\n') });
  utimesSync(join(other, 'resources/a.yml'), 1, 1);
  vi.stubEnv('TZ', 'Pacific/Kiritimati');
  expect(Buffer.from((await buildPlugin(other)).jar).equals(first.jar)).toBe(true);
});

test('npm dependencies are bundled, CommonJS too, and @bbmc packages are left to the host', async () => {
  const folder = project({
    'src/index.ts': `import { old } from 'old'; import modern from 'modern'; import { who } from '@bbmc/bukkit';
      import { createRequire } from 'node:module';
      const require = createRequire(import.meta.url), __dirname = 'mine';
      export default [old, modern, who, __dirname, typeof require];`,
    'node_modules/old/package.json': {},
    'node_modules/old/index.js': `try { require('optional') } catch {}
      exports.old = require('path').basename(__dirname) + ' ' + require('@bbmc/bukkit').who;`,
    'node_modules/modern/package.json': { type: 'module', exports: './m.js' },
    'node_modules/modern/m.js': 'export default await 2',
  });
  const host = {
    'node_modules/@bbmc/bukkit/package.json': { type: 'module', exports: { import: './i.js' } },
    'node_modules/@bbmc/bukkit/i.js': 'export const who = "host"',
  };
  expect(await defaultExportOf(await buildPlugin(folder), host)).toEqual(['node host', 2, 'host', 'mine', 'function']);
});

test('a worker and a file that are named by import.meta.url go into the jar', async () => {
  const folder = project({
    'src/index.ts': `import { Worker } from 'node:worker_threads'; import { once } from 'node:events';
      export default await once(new Worker(new URL('./jobs/worker.js', import.meta.url)), 'message');`,
    'src/jobs/worker.ts': `import { parentPort } from 'node:worker_threads'; import { readFileSync } from 'node:fs';
      const text: string = readFileSync(new URL('../é data.sql', import.meta.url), 'utf8');
      parentPort.postMessage(text + new URL('./gone', import.meta.url).pathname.slice(-10));`,
    'src/é data.sql': 'select ',
  });
  expect(await defaultExportOf(await buildPlugin(folder))).toEqual(['select /node/gone']);
});

test('a stack names the .ts line, and in development the real file', async () => {
  const folder = project({
    'src/index.ts': 'export { default } from "./é 1%.ts"',
    'src/é 1%.ts': 'type A = 1;\n\nexport default new Error().stack;',
  });
  expect(await defaultExportOf(await buildPlugin(folder))).toContain(`${join('src', 'é 1%.ts')}:3:16`);
  const stack = await defaultExportOf(await buildPlugin(folder, { dev: true }));
  expect(stack).toContain(`${join(folder, 'src', 'é 1%.ts')}:3:16`);
});

test.each([
  ['hello.ts', 'hello', []],
  ['Café shop.js', 'Cafe_shop', [expect.stringContaining('The plugin is named Cafe_shop, because Bukkit allows only')]],
])('the file %s is the plugin %s', async (file, name, warnings) => {
  const built = await buildPlugin(join(folderWith({ [file]: 'export default 7' }), file));
  expect(built).toMatchObject({ name, version: '0.0.0', warnings });
  expect(await defaultExportOf(built)).toBe(7);
});

test.each([
  ['UTF-8 with a byte-order mark', (text: string) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', (text: string) => Buffer.from(text, 'utf16le')],
])('files saved as %s with CRLF read like any other', async (_, save) => {
  const files = {
    'package.json': '{\n"name": "demo", "description": "Café"\n}',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'src/index.ts': 'import a from "@/a.json";\nimport b from "b";\nexport default [`é\n`, a, b];',
    'src/a.json': '"ü"',
  };
  const saved = Object.entries(files).map(([name, text]) => [name, save(text.replaceAll('\n', '\r\n'))]);
  const built = await buildPlugin(
    folderWith({ ...Object.fromEntries(saved), 'node_modules/b/index.js': 'module.exports = 1' }),
  );
  expect(await defaultExportOf(built)).toEqual(['é\n', 'ü', 1]);
  expect(parse(textsIn(built.jar)['plugin.yml']!).description).toBe('Café');
});

describe('bad input', () => {
  test('a syntax error has its place and a code frame', async () => {
    const folder = project({ 'src/index.ts': '// one\nconst é = "é" +;\n' });
    await expect(buildPlugin(folder)).rejects.toMatchObject({
      code: 'PLUGIN_BUILD',
      message: `${join(folder, 'src/index.ts')}:2:16: Unexpected ";"\n  2 | const é = "é" +;\n    |                ^`,
    });
  });

  test.each([
    [{ 'src/index.ts': 'import "left-pad/x"' }, {}, /Could not resolve "left-pad\/x"[\s\S]*npm install left-pad$/],
    [{ 'src/index.ts': Buffer.from('\n"caf\xe9"', 'latin1') }, {}, /index\.ts:2 has a character that is not UTF-8/],
    [{ 'package.json': '{\n"name": "a",\n}' }, {}, /package\.json:2:12: JSON does not support trailing commas/],
    [{ 'package.json': '[]' }, {}, /package\.json must hold an object/],
    [{ 'resources/plugin.yml': '' }, {}, /resources\/plugin\.yml .* under "bbmc" in package\.json/],
    [{}, { name: 'my plugin' }, /cannot be named "my plugin": Bukkit allows only .* and not " "\. Set "bbmc"/],
    [{}, { name: 'Paper' }, /cannot be named "Paper": servers reserve/],
    [{}, { bbmc: { name: '..' } }, /needs a letter or a digit/],
    [{}, { version: 1.1 }, /"version" must be a string, and is 1\.1/],
    [{}, { bbmc: { apiVersion: 1.2 } }, /"bbmc\.apiVersion" must be a string such as "1\.21", and is 1\.2/],
    [{}, { bbmc: { depends: [] } }, /has no setting "depends"\. It has: .*depend,/],
    [{}, { bbmc: { main: 'x.ts' } }, /x\.ts, which "bbmc\.main" names in package\.json, is not a file/],
  ])('%j with %j is explained', async (files, manifest, message) => {
    await expect(buildPlugin(project(files, manifest))).rejects.toThrow(message);
  });

  test('a path that is no plugin is explained', async () => {
    const folder = folderWith({ 'hello.ts': '', 'notes.md': '' });
    mkdirSync(join(folder, 'empty'));
    await expect(buildPlugin(join(folder, 'hello'))).rejects.toThrow(/does not exist\. Did you mean .*hello\.ts\?/);
    await expect(buildPlugin(join(folder, 'notes.md'))).rejects.toThrow("notes.md is not a plugin's source");
    await expect(buildPlugin(join(folder, 'empty'))).rejects.toThrow('Add src/index.ts');
  });

  test('resources past the limit are refused', async () => {
    const folder = write(project(), { 'resources/big': '' });
    truncateSync(join(folder, 'resources/big'), 2 ** 30 + 1);
    await expect(buildPlugin(folder)).rejects.toMatchObject({ code: 'PLUGIN_TOO_LARGE' });
  });
});
