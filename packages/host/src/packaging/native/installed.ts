import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listFolder } from '../project/files.js';
import { decodeText } from '../project/text.js';

interface PackageJson {
  readonly type?: string;
  readonly os?: unknown;
  readonly cpu?: unknown;
  readonly dependencies?: object;
  readonly optionalDependencies?: object;
  readonly peerDependencies?: object;
}

/** An npm package on disk. */
export interface Installed {
  /** The name by which it is imported. */
  readonly name: string;
  /** Its real folder, with links followed. */
  readonly folder: string;
}

/** Packages that only compile or fetch an addon, while it is installed. */
const buildTools = new Set(['cmake-js', 'nan', 'node-addon-api', 'node-gyp', 'prebuild-install']);

/** Finds a package as Node would from a file in `from`. */
export function findInstalled(name: string, from: string): Installed | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return { name, folder: realpathSync.native(folder) };
  return dirname(from) === from ? undefined : findInstalled(name, dirname(from));
}

/** Those of a package's dependencies that it may load when it runs, and that are installed. */
export function dependenciesOf({ folder }: Installed): Installed[] {
  const { dependencies, optionalDependencies, peerDependencies } = packageJson(folder);
  return Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })
    .filter((name) => !buildTools.has(name) && !/^@(bbmc|types)\//.test(name))
    .sort()
    .flatMap((name) => findInstalled(name, folder) ?? []);
}

/** Whether a package has an addon: its own, or one in an optional dependency for each platform. */
export function isNative({ folder }: Installed): boolean {
  if (existsSync(join(folder, 'binding.gyp'))) return true;
  const perPlatform = Object.keys(packageJson(folder).optionalDependencies ?? {})
    .flatMap((name) => findInstalled(name, folder) ?? [])
    .some((optional) => packageJson(optional.folder).cpu !== undefined);
  const names = () => [...listFolder(folder, (name) => name === 'node_modules' || name.startsWith('.')).files.keys()];
  return perPlatform || names().some((name) => name.endsWith('.node'));
}

/** Whether Node loads this file of a package as an ES module. */
export function isEsModule(file: string): boolean {
  let folder = dirname(file);
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return file.endsWith('.mjs') || (file.endsWith('.js') && packageJson(folder).type === 'module');
}

function packageJson(folder: string): PackageJson {
  const file = join(folder, 'package.json');
  return JSON.parse(decodeText(readFileSync(file), file));
}
