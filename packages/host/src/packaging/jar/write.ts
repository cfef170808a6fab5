import { readFileSync, statSync } from 'node:fs';
import { BbmcError } from '@bbmc/native';
import { zipSync } from 'fflate';
import { mainClassFor } from '../../plugins/main-class.js';
import type { Project } from '../project/load.js';
import { bootstrapMark } from './bootstrap-mark.js';
import { checkLimits, codeFolder, formatVersion, infoName, isContainedName, pluginManifest } from './format.js';
import { pluginYml } from './plugin-yml.js';

/** Names that the build makes, or that would make the server treat the jar as another kind of plugin. */
const reserved = new RegExp(`^((paper-)?plugin\\.yml|bbmc\\.json|META-INF/MANIFEST\\.MF|${codeFolder}(/.*)?)$`, 'i');

export function checkResourceNames(names: Iterable<string>): void {
  for (const name of names) {
    if (!reserved.test(name)) continue;
    const fix = /plugin\.yml$/i.test(name) ? 'Put its settings under "bbmc" in package.json.' : 'Rename it.';
    throw new BbmcError('PLUGIN_RESOURCE', `resources/${name} has a name that the build keeps for itself. ${fix}`);
  }
}

/** Reads files that go into the jar as they are, given by their names in it. */
export function readFiles(plugin: string, files: ReadonlyMap<string, string>): Map<string, Uint8Array> {
  for (const [name, path] of files) {
    if (isContainedName(name)) continue;
    throw new BbmcError('PLUGIN_RESOURCE', `${path} has a name that Windows cannot unpack. Rename it.`);
  }
  checkLimits(
    plugin,
    [...files.values()].map((path) => statSync(path).size),
  );
  return new Map([...files].map(([name, path]) => [name, readFileSync(path)]));
}

interface JarOptions {
  readonly platforms: readonly string[] | undefined;
  readonly compress: boolean;
  readonly runtime: ReadonlyMap<string, Uint8Array> | undefined;
}

/** The whole jar. Its bytes depend on nothing but the arguments. */
export async function writeJar(
  project: Project,
  files: ReadonlyMap<string, Uint8Array>,
  { platforms, compress, runtime }: JarOptions,
): Promise<Uint8Array> {
  const { name, version } = project;
  const taken = [...files.keys()].find((file) => runtime?.has(file));
  if (taken) throw new BbmcError('PLUGIN_RESOURCE', `resources/${taken} has a name that bbmc needs. Rename it.`);
  const main = await mainClassFor(name);
  const json = (value: object) => Buffer.from(`${JSON.stringify(value, null, 2)}\n`);
  const entries: [string, Uint8Array][] = [
    ['META-INF/MANIFEST.MF', Buffer.from(pluginManifest)],
    ['plugin.yml', Buffer.from(pluginYml(project, main.className, runtime !== undefined))],
    [infoName, json({ format: formatVersion, name, version, platforms, bootstrap: await bootstrapMark(files) })],
    [`${main.className.replaceAll('.', '/')}.class`, main.bytes],
    // Node would otherwise read whichever package.json lies above the unpacked code.
    [`${codeFolder}/package.json`, json({ type: 'module' })],
    ...[...files, ...(runtime ?? [])].sort(([a], [b]) => (a < b ? -1 : 1)),
  ];
  checkLimits(
    name,
    entries.map(([, bytes]) => bytes.length),
  );
  return zipEntries(entries, compress);
}

export function zipEntries(entries: Iterable<readonly [string, Uint8Array]>, compress = true): Uint8Array {
  const levelOf = (name: string) => (compress && !name.endsWith('.tar.gz') ? 6 : 0);
  const files = [...entries].map(([name, bytes]) => [name, [bytes, { level: levelOf(name) }]]);
  // A zip holds local time, so a local date gives the same bytes in every time zone.
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1, 12) });
}
