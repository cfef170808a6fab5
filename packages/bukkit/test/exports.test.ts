import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import * as bukkit from '@bbmc/bukkit';
import { expect, test } from 'vitest';
import * as api from '#api';

test('besides the classes of the API, the exports are these', () => {
  expect(
    Object.keys(bukkit)
      .filter((name) => !(name in api))
      .sort(),
  ).toEqual([
    ...['BlockVolume', 'BlocksError'],
    ...['CommandError', 'InvalidValueError', 'PluginDefinitionError', 'PluginFileError', 'ProxyError'],
    ...['arg', 'defineBootstrap', 'defineEvent', 'defineGenerator', 'definePlugin', 'fillBlocks', 'fillChunk'],
    ...['item', 'message', 'readBlocks', 'setting', 'writeBlocks'],
  ]);
});

test('no export, type or value, hides a class of the API', () => {
  const written = readFileSync('src/index.ts', 'utf8').match(/\b[A-Z]\w+/g)!;
  expect(written).toContain('PluginContext');
  expect(written.filter((name) => name in api)).toEqual([]);
});

test('the built declarations lead an editor to the comments of arg, setting and message', () => {
  const built = (file: string) => readFileSync(`dist/${file}.d.ts`, 'utf8');
  const uncommented = (text: string) => text.match(/(?<!\*\/\n) {4}(\w+: [(<]|(function|var) )/g);
  for (const file of ['commands/arg', 'config/setting', 'text/message']) expect(uncommented(built(file))).toBeNull();
  expect(built('commands/arg')).toContain('typeof textArguments');
  expect(built('text/message')).toContain('function format(');
});

test('importing the package needs no Java and loads no YAML library', () => {
  const script = `
    const { definePlugin, setting } = await import('@bbmc/bukkit');
    definePlugin(() => setting.integer());
    const { cache } = (await import('node:module')).createRequire(process.cwd() + '/');
    console.log(Object.keys(cache).filter((file) => /yaml|[.]node$/.test(file)).length);`;
  const env = { ...process.env, JAVA_HOME: 'nowhere', NO_COLOR: '1', FORCE_COLOR: undefined };
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { env, encoding: 'utf8' }).trim()).toBe(
    '0',
  );
});
