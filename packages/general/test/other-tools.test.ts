import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { scratchProject } from '@bbmc/build/typescript';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { outputOf, temporaryFolder } from './program.js';

const failure = (call: string) => `try { ${call}; } catch (error) { console.log(error.code, error.message); }`;

function project(files: Record<string, string>) {
  const { folder, remove } = scratchProject(files);
  onTestFinished(remove);
  return folder;
}

test('a second startJvm is accepted with the same options, from any thread or copy, and refused with others', async () => {
  const lines = await outputOf(`
    const options = { classpath: ['.'], options: ['-Xmx200m'] };
    bridge.startJvm(options);
    if (isMainThread) {
      bridge.startJvm({ classpath: [process.cwd()], options: ['-Xmx200m'] });
      (await import(${JSON.stringify(new URL('../dist/internal.js?second', import.meta.url).href)})).startJvm(options);
      console.log(await once(worker(), 'exit'));
      ${failure("bridge.startJvm({ ...options, options: ['-Xmx1g'] })")}
      ${failure("bridge.startJvm({ options: ['-Xmx200m'] })")}
    }`);
  expect(lines).toEqual([
    '[ 0 ]',
    expect.stringContaining('JVM_START The JVM is already running, and was not started with options: ["-Xmx1g"].'),
    expect.stringContaining('was not started with classpath: none.'),
  ]);
});

test('wrappers and readers work where Node may not make code from strings', async () => {
  const program = `
    const File = java('io.File');
    console.log(bridge.reader(File, { parentFile: { name: true } }).read(new File('a/b')));`;
  expect(await outputOf(program, { nodeOptions: ['--disallow-code-generation-from-strings'] })).toEqual([
    "{ parentFile: { name: 'a' } }",
  ]);
});

test('options that come after the first use of a class are refused', async () => {
  expect(await outputOf(`java('lang.Math'); ${failure('start()')}`)).toEqual([
    expect.stringContaining('It was started without any: call startJvm before any Java class is used.'),
  ]);
});

test("test files on vitest's threads share one JVM", () => {
  const file = `import { importClass, startJvm } from '@bbmc/general';
    startJvm({ options: ['-Dgreeting=hello'] });
    test('calls Java and is called back', async () => {
      const read = () => importClass('java.lang.System').getProperty('greeting');
      expect(await importClass('java.util.concurrent.CompletableFuture').supplyAsync(read)).toBe('hello');
    });`;
  const cwd = project({
    'vitest.config.mjs': 'export default { test: { globals: true, server: { deps: { external: [/dist/] } } } };',
    ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.test.mjs`, file])),
  });
  const vitest = join(dirname(createRequire(import.meta.url).resolve('vitest/package.json')), 'vitest.mjs');
  const args = [vitest, 'run', '--pool=threads', '--maxWorkers=2', '--reporter=json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect([status, stderr, JSON.parse(stdout).numPassedTests]).toEqual([0, '', 3]);
});

test("Java's shutdown hooks run where `process` is a copy, as under Jest", async () => {
  const lines = await outputOf(
    `
    const { SourceTextModule, SyntheticModule, createContext } = await import('node:vm');
    const { readFileSync } = await import('node:fs');
    const context = createContext({ process: Object.create(process, { once: { value() {} } }), URL, Buffer });
    const url = ${JSON.stringify(new URL('../dist/internal.js', import.meta.url).href)};
    const copy = new SourceTextModule(readFileSync(new URL(url), 'utf8'), { context, initializeImportMeta: (meta) => { meta.url = url; } });
    const native = await import(${JSON.stringify(new URL('../../native/dist/internal.js', import.meta.url).href)});
    await copy.link(() => new SyntheticModule(Object.keys(native), function () {
      for (const [name, value] of Object.entries(native)) this.setExport(name, value);
    }, { context }));
    await copy.evaluate();
    const { importClass } = copy.namespace;
    const hook = new (importClass('java.lang.Thread'))(() => importClass('java.lang.System').out.println('hook'));
    importClass('java.lang.Runtime').getRuntime().addShutdownHook(hook);`,
    { nodeOptions: ['--experimental-vm-modules', '--no-warnings'] },
  );
  expect(lines).toEqual(['hook']);
});

test.each([
  ['esm', 'main.mjs'],
  ['cjs', 'main.cjs'],
] as const)('a bundle in %s says what to leave out, and works without it', (format, name) => {
  const contents = `import { importClass } from '@bbmc/general';
    ${failure("console.log(importClass('java.lang.Math').abs(-3))")}`;
  const run = (folder: string, external: string[]) => {
    const outfile = join(folder, name);
    const stdin = { contents, resolveDir: '.' };
    buildSync({ stdin, outfile, format, external, bundle: true, platform: 'node', logLevel: 'error' });
    return spawnSync(process.execPath, [outfile], { encoding: 'utf8' }).stdout;
  };
  expect(run(temporaryFolder(), [])).toMatch(/^UNSUPPORTED_RUNTIME .* leave @bbmc\/general .* --external:@bbmc\/\*/);
  expect(run(project({}), ['@bbmc/*'])).toBe('3\n');
});

test.each([
  ['bun', 'Bun 1.2.3'],
  ['deno', 'Deno 1.2.3'],
])('%s is refused by name', async (key, name) => {
  expect(await outputOf(`process.versions.${key} = '1.2.3'; ${failure('start()')}`)).toEqual([
    expect.stringContaining(`UNSUPPORTED_RUNTIME bbmc does not run on ${name}:`),
  ]);
});
