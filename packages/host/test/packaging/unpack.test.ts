import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { currentPlatform, pruneUnpacked, readPluginJar, unpackPluginJar } from '../../src/packaging/index.js';
import { folderWith } from './projects.js';

function jarWith(files: Record<string, string> = {}, info: object = {}): Uint8Array {
  const description = JSON.stringify({ format: 1, name: 'demo', version: '1', ...info });
  const all = { 'bbmc.json': description, 'node/plugin.mjs': '// code', ...files };
  return zipSync(Object.fromEntries(Object.entries(all).map(([name, text]) => [name, Buffer.from(text)])));
}

function server(jar: Uint8Array | string) {
  const folder = folderWith({ 'a.jar': jar });
  return { folder, file: join(folder, 'a.jar'), parent: join(folder, 'deep', 'unpacked') };
}

test('a jar is unpacked once, however many ask for it at a time', async () => {
  const { file, parent } = server(jarWith());
  const [first, second] = await Promise.all([unpackPluginJar(file, parent), unpackPluginJar(file, parent)]);
  expect(first).toEqual(second);
  expect(first).toMatchObject({ format: 1, name: 'demo', version: '1' });
  expect(readFileSync(first.entry, 'utf8')).toBe('// code');
  expect(readdirSync(parent)).toEqual([basename(first.folder)]);
});

test('pruning removes other builds, and nothing that it did not make', async () => {
  const parent = folderWith({ 'node_modules/x': '', 'notes.txt': '', 'demo-0123456789abcdef.k3.draft/x': '' });
  await unpackPluginJar(server(jarWith()).file, parent);
  const { folder } = await unpackPluginJar(server(jarWith({ more: '' })).file, parent);
  await pruneUnpacked(parent, [folder]);
  expect(readdirSync(parent).sort()).toEqual([basename(folder), 'node_modules', 'notes.txt']);
});

test('a Java plugin, or a file that is no jar, is not ours', async () => {
  expect(await readPluginJar(server(zipSync({ 'plugin.yml': Buffer.from('name: A') })).file)).toBeUndefined();
  expect(await readPluginJar(server('text').file)).toBeUndefined();
});

test('a newer format is refused', async () => {
  const { file, parent } = server(jarWith({}, { format: 2, name: { changed: true } }));
  const refusal = { code: 'PLUGIN_FORMAT', message: expect.stringMatching(/format is 2.* up to 1\. Upgrade bbmc/) };
  await expect(readPluginJar(file)).rejects.toMatchObject(refusal);
  await expect(unpackPluginJar(file, parent)).rejects.toMatchObject(refusal);
});

test.each(['../x', 'a/../../x', '/x', '..\\x', 'C:x', '.. /x'])('the entry %j is refused', async (name) => {
  const { folder, file, parent } = server(jarWith({ [name]: '' }));
  await expect(unpackPluginJar(file, parent)).rejects.toThrow("would lie outside the plugin's folder");
  expect(readdirSync(folder)).toEqual(['a.jar']);
});

test.each([
  ['a name that is a path', jarWith({}, { name: '../x' }), 'has no valid name'],
  ['a bbmc.json that is not JSON', jarWith({ 'bbmc.json': '{' }), 'its bbmc.json cannot be read'],
  ['a jar that was cut short', jarWith().subarray(0, 150), 'it is not a jar with a bbmc.json'],
])('%s is refused', async (_, jar, message) => {
  const { file, parent } = server(jar);
  await expect(unpackPluginJar(file, parent)).rejects.toThrow(message);
  expect(existsSync(parent)).toBe(false);
});

test('a jar that claims more than the limit is refused before it is inflated', async () => {
  const jar = Buffer.from(jarWith({ big: randomBytes(2 ** 21).toString('base64') }));
  jar.writeUInt32LE(2 ** 30 + 1, jar.lastIndexOf('PK\x01\x02') + 24);
  const { file, parent } = server(jar);
  await expect(unpackPluginJar(file, parent)).rejects.toMatchObject({ code: 'PLUGIN_TOO_LARGE' });
});

test('a jar for other platforms comes with a warning', async () => {
  const unpack = (platforms: string[]) => unpackPluginJar(server(jarWith({}, { platforms })).file, folderWith());
  expect((await unpack(['aix-ppc64'])).warning).toContain(`for aix-ppc64, and this is ${currentPlatform()}`);
  expect((await unpack(['aix-ppc64', currentPlatform()])).warning).toBeUndefined();
});
