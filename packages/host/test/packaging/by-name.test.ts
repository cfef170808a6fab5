import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildPlugin } from '../../src/packaging/index.js';
import { defaultExportOf, type Files, project } from './projects.js';

const installed = (name: string, code: string, files: Files = {}, manifest = {}): Files =>
  Object.fromEntries(
    Object.entries({ 'package.json': manifest, 'index.js': code, ...files }).map(([file, content]) => [
      `node_modules/${name}/${file}`,
      content,
    ]),
  );

const warningsOf = async (files: Files, manifest = {}) => (await buildPlugin(project(files, manifest))).warnings;

test.each([false, true])(
  'packages in bbmc.external are found by name, and each is there once (dev: %s)',
  async (dev) => {
    const folder = project(
      {
        'src/index.ts': `import load from 'loader';
        const name = ['@db', 'driver'].join('/');
        export default [load(name).id, load(name) === require(name), (await import(name + '/more.js')).default];`,
        ...installed('loader', 'module.exports = (name) => require(name)'),
        ...installed('@db/driver', 'exports.id = 7', { 'more.js': 'module.exports = 8' }),
      },
      { bbmc: { external: ['loader', '@db/driver'] } },
    );
    const built = await buildPlugin(folder, { dev });
    if (!dev) rmSync(join(folder, 'node_modules'), { recursive: true });
    expect([await defaultExportOf(built), built.warnings]).toEqual([[7, true, 8], []]);
  },
);

test('a single file takes bbmc.external, and nothing else, from the nearest package.json', async () => {
  const folder = project(
    {
      'scripts/one.ts': `export { default } from 'reader'`,
      ...installed('reader', 'module.exports = require("fs").readdirSync(__dirname)'),
    },
    { bbmc: { name: 'Other', external: ['reader'] } },
  );
  const built = await buildPlugin(join(folder, 'scripts/one.ts'));
  expect([built.name, await defaultExportOf(built)]).toEqual(['one', ['index.js', 'package.json']]);
});

test.each([
  `new Worker(join(__dirname, 'lib', 'worker.js'))`,
  `readFileSync(__dirname + "/lib/worker.js")`,
  'fork(`${__dirname}/lib/worker`)',
  `spawn(require.resolve('./lib/worker'))`,
  `new URL('lib/worker.js', import.meta.url)`,
  'new Worker(__filename)',
  `{ const here = dirname(fileURLToPath(import.meta.url)); return join(here, 'lib'); }`,
])('a bundled package that does %s gets a warning, which names the package that the user imports', async (code) => {
  const warnings = await warningsOf({
    'src/index.ts': `import 'outer'`,
    ...installed('outer', `require('inner')`),
    ...installed('inner', `\nglobalThis.start = () => ${code}`, { 'lib/worker.js': '' }),
  });
  expect(warnings).toEqual([
    expect.stringMatching(/^outer may not work .*inner.index\.js:2 .*\n.*"external": \["outer"\]/),
  ]);
});

test('code that is in a comment, is optional, is left out of the bundle, or names no real file gets no warning', async () => {
  const index = `// join(__dirname, 'data.txt')
    export * from './unused.js';
    try { readFileSync(join(__dirname, 'package.json')); } catch {}
    export const used = () => [join(__dirname, 'absent'), join(__dirname, '..')];`;
  const files = { 'data.txt': '', 'unused.js': `export const unused = () => join(__dirname, 'data.txt');` };
  const warnings = await warningsOf(
    {
      'src/index.ts': `import type { T } from 'types'; export { used } from 'quiet';`,
      ...installed('quiet', index, files, { type: 'module' }),
    },
    { dependencies: { quiet: '1', types: '1' } },
  );
  expect(warnings).toEqual([]);
});

test('a package that lacks an optional one is an error that names bbmc.external', async () => {
  const files = { 'src/index.ts': `import 'orm'`, ...installed('orm', `exports.driver = () => require('absent')`) };
  await expect(warningsOf(files)).rejects.toThrow(/npm install absent\n.*"external"/);
  expect(await warningsOf(files, { bbmc: { external: ['orm'] } })).toEqual([]);
});

test.each<[string, Files, object, RegExp]>([
  [
    'a dependency that is only named',
    { 'src/index.ts': `log({ target: 'pretty' })` },
    { dependencies: { pretty: '1' } },
    /names the package pretty.*\n.*"external": \["pretty"\]/,
  ],
  [
    'an external package that is not installed',
    {},
    { bbmc: { external: ['absent'] } },
    /absent, which is not installed/,
  ],
  [
    "a script of the user's that is named by its path",
    { 'src/index.ts': `log({ target: './out.js' })`, 'src/out.ts': '' },
    {},
    /index\.ts:1 looks for .*out\.ts.*\n.*new URL\('\.\/out\.ts'/,
  ],
  [
    'a copied script that imports another',
    { 'src/index.ts': `run(new URL('./job.js', import.meta.url))`, 'src/job.js': `import './part.js';` },
    {},
    /job\.js goes into the jar as it is, without \.\/part\.js/,
  ],
])('%s gets a warning', async (_, files, manifest, warning) => {
  expect(await warningsOf(files, manifest)).toEqual([expect.stringMatching(warning)]);
});
