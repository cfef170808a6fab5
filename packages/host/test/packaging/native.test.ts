import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildPlugin, currentPlatform } from '../../src/packaging/index.js';
import { nodeAbiOf, platformsOf } from '../../src/packaging/native/platform.js';
import { defaultExportOf, type Files, project, textsIn } from './projects.js';

/** The start of a Windows x64 library. */
const windowsAddon = Buffer.alloc(128);
windowsAddon.write('MZ');
windowsAddon.writeUInt32LE(64, 60);
windowsAddon.write('PE\0\0\x64\x86', 64, 'latin1');

describe.skipIf(process.platform === 'win32')('with a real addon', () => {
  let addon: Buffer;
  beforeAll(() => {
    const folder = mkdtempSync(join(tmpdir(), 'bbmc-addon-'));
    const input = `int napi_create_int32(void*, int, void**);
      void* napi_register_module_v1(void* env) { void* value; napi_create_int32(env, 42, &value); return value; }`;
    const link = process.platform === 'darwin' ? ['-undefined', 'dynamic_lookup'] : [];
    execFileSync('cc', ['-shared', '-fPIC', ...link, '-xc', '-', '-o', join(folder, 'a.node')], { input });
    addon = readFileSync(join(folder, 'a.node'));
    rmSync(folder, { recursive: true });
  });

  const answerPackage = (at: string): Files => ({
    [`${at}/package.json`]: { dependencies: { finder: '2', 'prebuild-install': '1' } },
    [`${at}/index.js`]: 'exports.answer = require(require("finder")(__dirname)); exports.finder = require("finder").v',
    [`${at}/build/Release/a.node`]: addon,
    [`${at}/build/config.gypi`]: 'the paths of the machine',
    [`${at}/src/a.cc`]: '',
  });
  const finder = (at: string, v: number): Files => ({
    [`${at}/package.json`]: {},
    [`${at}/index.js`]: `module.exports = (at) => at + "/build/Release/a.node"; module.exports.v = ${v}`,
  });
  const usesBoth =
    'import { answer, finder } from "answer"; import own from "finder"; export default [answer, finder, own.v]';

  test('a native package goes into the jar with the versions that it needs, and loads from there', async () => {
    const folder = project({
      'src/index.ts': usesBoth,
      ...answerPackage('node_modules/answer'),
      ...finder('node_modules/answer/node_modules/finder', 2),
      ...finder('node_modules/finder', 1),
      'node_modules/prebuild-install/package.json': {},
    });
    const [built, dev] = [await buildPlugin(folder), await buildPlugin(folder, { dev: true })];
    expect(await defaultExportOf(dev)).toEqual([42, 2, 1]);
    expect(Object.keys(textsIn(dev.jar)).join()).not.toContain('a.node');

    rmSync(join(folder, 'node_modules'), { recursive: true });
    expect(await defaultExportOf(built)).toEqual([42, 2, 1]);
    expect(built.ties).toEqual([{ name: 'answer', platforms: [currentPlatform()], nodeAbis: [] }]);
    expect(JSON.parse(textsIn(built.jar)['bbmc.json']!).platforms).toEqual([currentPlatform()]);
    expect(Object.keys(textsIn(built.jar)).join()).not.toMatch(/gypi|\.cc|prebuild-install/);
  });

  test("pnpm's links are followed", async () => {
    const store = 'node_modules/.pnpm/answer@1/node_modules';
    const folder = project({
      'src/index.ts': usesBoth,
      ...answerPackage(`${store}/answer`),
      ...finder('node_modules/.pnpm/finder@2/node_modules/finder', 2),
      ...finder('node_modules/finder', 1),
    });
    symlinkSync('.pnpm/answer@1/node_modules/answer', join(folder, 'node_modules/answer'));
    symlinkSync('../../finder@2/node_modules/finder', join(folder, store, 'finder'));
    expect(await defaultExportOf(await buildPlugin(folder))).toEqual([42, 2, 1]);
  });

  test('an ES module that picks a package for its platform works, and so does an addon of the project', async () => {
    const folder = project({
      'src/index.ts': 'import picked from "picks"; export default [picked, require("../own.node")]',
      'own.node': addon,
      'node_modules/picks/package.json': {
        type: 'module',
        main: 'i.js',
        optionalDependencies: { here: '1', gone: '1' },
      },
      'node_modules/picks/i.js': `import { createRequire } from 'node:module';
        export default await createRequire(import.meta.url)('he' + 're')`,
      'node_modules/here/package.json': { cpu: [process.arch], main: 'a.node' },
      'node_modules/here/a.node': addon,
      'node_modules/here/windows.node': windowsAddon,
    });
    const built = await buildPlugin(folder);
    expect(await defaultExportOf(built)).toEqual([42, 42]);
    expect(built.ties.find(({ name }) => name === 'picks')?.platforms).toEqual([currentPlatform(), 'win32-x64']);
    expect(built.platforms).toEqual([currentPlatform()]);
  });
});

test('a package in bbmc.external keeps its files, and two versions of a dependency stay apart', async () => {
  const needs = (dependencies: object) => ({ dependencies });
  const folder = project(
    {
      'src/index.ts': 'export { default } from "reader"',
      'node_modules/reader/package.json': needs({ a: '1', b: '1' }),
      'node_modules/reader/data.h': 'data',
      'node_modules/reader/index.js':
        'module.exports = [require("fs").readFileSync(__dirname + "/data.h", "utf8"), require("a"), require("b")]',
      'node_modules/a/package.json': needs({ b: '2' }),
      'node_modules/a/index.js': 'module.exports = require("b")',
      'node_modules/a/node_modules/b/package.json': needs({ a: '1' }),
      'node_modules/a/node_modules/b/index.js': 'module.exports = 2',
      'node_modules/b/package.json': {},
      'node_modules/b/index.js': 'module.exports = 1',
    },
    { bbmc: { external: ['reader'] } },
  );
  const built = await buildPlugin(folder);
  expect(await defaultExportOf(built)).toEqual(['data', 2, 1]);
  expect(built.platforms).toBeUndefined();
});

test('an addon that was never compiled gives a warning', async () => {
  const files = { 'package.json': {}, 'index.js': '', 'binding.gyp': '' };
  const installed = Object.entries(files).map(([name, content]) => [`node_modules/sql/${name}`, content]);
  const { warnings } = await buildPlugin(project({ 'src/index.ts': 'import "sql"', ...Object.fromEntries(installed) }));
  expect(warnings).toEqual([expect.stringContaining('npm rebuild sql')]);
});

test('a binary tells its platform, and an addon its Node ABI', () => {
  expect(platformsOf(readFileSync(process.execPath))).toContain(currentPlatform());
  expect(platformsOf(windowsAddon)).toEqual(['win32-x64']);
  const javaClass = Buffer.concat([Buffer.from('cafebabe0000003d', 'hex'), Buffer.alloc(99)]);
  expect(platformsOf(javaClass)).toEqual([]);
  expect(nodeAbiOf(Buffer.from('\0node_register_module_v115\0'))).toBe(115);
  expect(nodeAbiOf(Buffer.from('\0napi_register_module_v1\0'))).toBeUndefined();
});
