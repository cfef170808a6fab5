import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { shippedContent } from '@bbmc/bindgen/internal';
import { findInstalled, listFolder } from '@bbmc/host/internal';
import { packTar } from 'modern-tar';
import { cliFolder } from '../this-package.js';

type Ranges = Record<string, string>;

interface PackageJson {
  name: string;
  version: string;
  files?: string[];
  os?: string[];
  dependencies?: Ranges;
  optionalDependencies?: Ranges;
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

export interface Vendored {
  readonly name: string;
  readonly fileName: string;
  readonly tarball: Uint8Array;
  /** Whether it holds the binary of one platform. */
  readonly forOnePlatform: boolean;
}

const kinds = ['dependencies', 'optionalDependencies', 'peerDependencies'] as const;
const isOurs = (name: string) => name.startsWith('@bbmc/');
const manifestIn = (folder: string): PackageJson => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Packs the bbmc packages that this command runs from, be they a clone's or installed ones. */
export async function vendorPackages(): Promise<Vendored[]> {
  const folders = new Map([['@bbmc/cli', cliFolder]]);
  for (const folder of folders.values()) {
    const manifest = manifestIn(folder);
    for (const name of kinds.flatMap((kind) => Object.keys(manifest[kind] ?? {})).filter(isOurs)) {
      const installed = findInstalled(name, folder);
      if (installed && !folders.has(name)) folders.set(name, installed.folder);
    }
  }
  return Promise.all([...folders.values()].map(pack));
}

async function pack(folder: string): Promise<Vendored> {
  const manifest = manifestIn(folder);
  const files = new Map<string, Uint8Array>([['package.json', Buffer.from(portable(manifest, folder))]]);
  const shipped = (manifest.files ?? []).filter((pattern) => !pattern.startsWith('!'));
  for (const top of new Set(['README.md', 'LICENSE', ...shipped.map((pattern) => pattern.replace(/\/.*/, ''))])) {
    const path = join(folder, top);
    if (existsSync(path) && statSync(path).isFile()) files.set(top, readFileSync(path));
    for (const [name, file] of listFolder(path, () => false).files) files.set(`${top}/${name}`, shippedContent(file));
  }
  const tar = await packTar(
    [...files].map(([name, body]) => ({
      header: { name: `package/${name}`, size: body.length, mtime: new Date(0) },
      body,
    })),
  );
  const { name, version, os } = manifest;
  const fileName = `${name.slice(1).replace('/', '-')}-${version}.tgz`;
  return { name, fileName, tarball: gzipSync(tar), forOnePlatform: os !== undefined };
}

/**
 * The other bbmc packages become optional peers. Every package manager takes those from the project, and none looks
 * for them in a registry, where the names are not ours.
 */
function portable(manifest: PackageJson, folder: string): string {
  const ranges = { dependencies: {} as Ranges, optionalDependencies: {} as Ranges, peerDependencies: {} as Ranges };
  const peerDependenciesMeta = { ...manifest.peerDependenciesMeta };
  for (const kind of kinds) {
    for (const [name, range] of Object.entries(manifest[kind] ?? {})) {
      if (isOurs(name)) {
        // A platform's package that is not installed here will not be in the project either.
        if (!findInstalled(name, folder)) continue;
        ranges.peerDependencies[name] = '*';
        peerDependenciesMeta[name] = { optional: true };
        continue;
      }
      // A clone's ranges may be in pnpm's catalog, which no other project has.
      const installed = range.startsWith('catalog:') ? findInstalled(name, folder) : undefined;
      ranges[kind][name] = installed ? `^${manifestIn(installed.folder).version}` : range;
    }
  }
  const copy = { ...manifest, ...ranges, peerDependenciesMeta, scripts: undefined, devDependencies: undefined };
  return `${JSON.stringify(copy, null, 2)}\n`;
}
