import { existsSync, readFileSync, statSync } from 'node:fs';
import { currentPlatform, pluginManifest, shippedFile, zipEntries } from '@bbmc/host/internal';
import { BbmcError } from '@bbmc/native';
import { unzipSync } from 'fflate';
import { version } from '../this-package.js';
import { builtAddons } from './addons.js';
import { type Files, tarGz } from './archive.js';
import { nodeReleases } from './node-releases.js';
import { hostPackages, nativeEsbuild, platformPackages } from './packages.js';
import { replaceFile } from './replace-file.js';

export interface Contents {
  /** By platform. */
  readonly addons?: ReadonlyMap<string, string>;
  /** Node's program and licence, by platform. */
  readonly nodes?: ReadonlyMap<string, Files>;
  /** Leaves out what only makes loose scripts start sooner. */
  readonly small?: boolean;
}

const manifestName = 'META-INF/MANIFEST.MF';
const starters = () => unzipSync(readFileSync(shippedFile('java/launcher.jar')));

/** The entries that make any jar carry bbmc. Carrier.java reads them. */
export async function runtimeEntries({
  addons = builtAddons(),
  nodes = new Map(),
  small,
}: Contents = {}): Promise<Files> {
  const entries: Files = new Map();
  for (const [name, bytes] of Object.entries(starters())) {
    // CarriedClasses.java says why.
    if (name !== manifestName) entries.set(name.startsWith('bbmc/launcher/') ? `${name}data` : name, bytes);
  }
  const add = async (name: string, files: Files) => entries.set(`bbmc/runtime/${name}.tar.gz`, await tarGz(files));
  await add('packages', hostPackages());
  for (const [platform, addon] of addons) {
    const faster = !small && platform === currentPlatform() ? nativeEsbuild() : [];
    await add(platform, new Map([...platformPackages(platform, addon), ...faster]));
  }
  for (const [platform, files] of nodes) await add(`node-${platform}`, files);
  const about = [
    `version=${version}`,
    `platforms=${[...addons.keys()].join(' ')}`,
    ...Object.entries(nodeReleases).map(([id, node]) => `node.${id}=${node.version} ${node.sha256} ${node.bytes}`),
  ];
  return entries.set('bbmc/runtime/about.properties', Buffer.from(`${about.join('\n')}\n`));
}

/** Writes the plugin that starts its server again under Node, and gives its size. */
export async function writeDropIn(file: string, contents: Contents): Promise<number> {
  refuseOthers(file, 'bbmc/entry/DropInPlugin.class', "bbmc's jar");
  const description = `name: bbmc-drop-in
version: "${version}"
main: bbmc.entry.DropInPlugin
description: Starts the server inside Node.js, for TypeScript plugins
folia-supported: true
`;
  const jar = zipEntries([
    [manifestName, Buffer.from(pluginManifest)],
    // Paper reads only the first, and every other server only the second.
    ['paper-plugin.yml', Buffer.from(`${description}api-version: "1.19"\nloader: bbmc.entry.PaperLoader\n`)],
    ['plugin.yml', Buffer.from(`${description}api-version: "1.13"\n`)],
    ...(await runtimeEntries(contents)),
  ]);
  replaceFile(file, jar);
  return jar.length;
}

/** Writes the jar that is started in the server's place. */
export async function writeLauncher(file: string): Promise<void> {
  // Panels often insist on the name server.jar, which the real server may still have.
  refuseOthers(file, 'bbmc/launcher/Main.class', "bbmc's launcher");
  replaceFile(file, zipEntries([...new Map([...Object.entries(starters()), ...(await runtimeEntries())])]));
}

function refuseOthers(file: string, entry: string, what: string): void {
  if (!existsSync(file)) return;
  const bytes = statSync(file).isFile() ? readFileSync(file) : Buffer.alloc(0);
  // A standalone plugin has the same classes.
  if (bytes.includes(entry) && !bytes.includes('node/plugin.mjs')) return;
  throw new BbmcError('FILE_EXISTS', `${file} exists, and is not ${what}. Rename it first.`);
}
