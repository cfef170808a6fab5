import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { BbmcError } from '@bbmc/native';
import { localBinary, prebuiltBinary } from '../binaries/prebuild.js';
import { type Platform, platforms } from '../platforms.js';
import { run } from '../programs.js';
import { type Manifest, manifestIn, publishedFolders, root } from '../repository.js';
import { platformPackage, platformPackageName } from './platform-package.js';
import { type Contents, readTarball, writeTarball } from './tarball.js';

export interface PackOptions {
  readonly out: string;
  /**
   * Packs for publishing from this GitHub repository, `OWNER/NAME`. Without it, each tarball names the others by their
   * paths, so that installing one asks no registry for a bbmc package.
   */
  readonly publishFrom?: string | undefined;
  /** Where each platform's binary is. One that has none gets no package. */
  readonly binaryOf?: (platform: Platform) => string | undefined;
}

export const pnpmScript: string = join(root, '.cache', 'pnpm', 'node_modules', 'pnpm', 'bin', 'pnpm.cjs');
const dependencyKinds = ['dependencies', 'optionalDependencies', 'peerDependencies'];

/** Packs every published package. It gives each tarball's path by its package's name, dependencies first. */
export async function pack({ out, publishFrom, binaryOf = bestBinary }: PackOptions): Promise<Map<string, string>> {
  const native = manifestIn(join(root, 'packages', 'native'));
  const tarballOf = (name: string) => resolve(out, `${name.slice(1).replace('/', '-')}-${native.version}.tgz`);
  const rangeOf = (name: string) => (publishFrom ? native.version : `file:${tarballOf(name).replaceAll('\\', '/')}`);

  const packages = new Map<string, [Manifest, Contents]>();
  const binaries = new Map<string, string>();
  for (const platform of platforms) {
    const binary = binaryOf(platform);
    if (!binary) continue;
    binaries.set(platform.id, binary);
    packages.set(platformPackageName(platform), platformPackage(platform, binary, native));
  }
  // Added only here: in the repository, pnpm would look for these packages in the registry.
  const optionalDependencies = Object.fromEntries([...packages.keys()].map((name) => [name, native.version]));
  for (const folder of publishedFolders()) {
    const [manifest, contents] = await workspacePackage(folder);
    if (manifest.name === native.name) Object.assign(manifest, { optionalDependencies });
    if (manifest.name === '@bbmc/cli' && publishFrom) manifest.bbmcPublished = true;
    if (manifest.name === '@bbmc/cli') addEveryAddon(contents, binaries);
    packages.set(manifest.name, [manifest, contents]);
  }

  mkdirSync(out, { recursive: true });
  const written = new Map<string, string>();
  async function write(name: string): Promise<void> {
    const found = packages.get(name);
    if (!found) throw new BbmcError('RELEASE', `A published package depends on ${name}, which is not published.`);
    if (written.has(name)) return;
    const [manifest, contents] = found;
    for (const ranges of dependencyKinds.map((kind) => (manifest[kind] ?? {}) as Record<string, string>)) {
      for (const dependency of Object.keys(ranges).filter((other) => other.startsWith('@bbmc/'))) {
        ranges[dependency] = rangeOf(dependency);
        await write(dependency);
      }
    }
    const origin = publishFrom && {
      repository: { type: 'git', url: `git+https://github.com/${publishFrom}.git`, ...(manifest.repository as object) },
      publishConfig: { access: 'public', provenance: true },
    };
    const final = { ...manifest, repository: undefined, scripts: undefined, devDependencies: undefined, ...origin };
    contents.set('package.json', Buffer.from(`${JSON.stringify(final, null, 2)}\n`));
    contents.set('LICENSE', readFileSync(join(root, 'LICENSE')));
    await writeTarball(tarballOf(name), contents);
    written.set(name, tarballOf(name));
  }
  for (const name of packages.keys()) await write(name);
  return written;
}

/** The command makes jars for servers on any platform, and a package manager installs the binary of only one. */
function addEveryAddon(contents: Contents, binaries: ReadonlyMap<string, string>): void {
  for (const name of contents.keys()) if (name.startsWith('addons/')) contents.delete(name);
  for (const [id, binary] of binaries) contents.set(`addons/${id}.node`, readFileSync(binary));
}

function bestBinary(platform: Platform): string | undefined {
  return prebuiltBinary(platform) ?? localBinary(platform);
}

/** pnpm chooses the files and resolves the catalog. This machine's binary is left to its platform's package. */
async function workspacePackage(folder: string): Promise<[Manifest, Contents]> {
  const scratch = mkdtempSync(join(tmpdir(), 'bbmc-pack-'));
  try {
    run(process.execPath, [pnpmScript, 'pack', '--out', join(scratch, 'package.tgz')], { cwd: folder });
    const contents = await readTarball(join(scratch, 'package.tgz'));
    const manifest: Manifest = JSON.parse(new TextDecoder().decode(contents.get('package.json')));
    manifest.files = (manifest.files as string[]).filter((pattern) => pattern !== 'prebuilds');
    manifest.repository = { directory: relative(root, folder).replaceAll('\\', '/') };
    return [manifest, new Map([...contents].filter(([name]) => !name.startsWith('prebuilds/')))];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
