import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { BbmcError } from '@bbmc/native';
import { shownPath } from '../bundle/messages.js';
import { type Manifest, readManifest, readPackagesOf } from './manifest.js';
import { plainName, problemWithName } from './name.js';

/** A plugin's sources: a project folder, or one file. */
export interface Project {
  readonly name: string;
  readonly version: string;
  readonly root: string;
  readonly entry: string;
  /** The folder whose files go into the jar as they are. It need not exist. */
  readonly resources: string | undefined;
  readonly manifest: Manifest;
  readonly warnings: readonly string[];
}

export const scriptExtensions: readonly string[] = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs'];
const noManifest: Manifest = { authors: [], contributors: [], dependencies: [], settings: {} };
const isFile = (path: string) => existsSync(path) && statSync(path).isFile();

export async function loadProject(path: string): Promise<Project> {
  if (!existsSync(path)) {
    const meant = scriptExtensions.map((extension) => path + extension).find(isFile);
    const fix = meant ? `Did you mean ${shownPath(meant)}?` : 'Give a project folder, or one .ts or .js file.';
    throw new BbmcError('PLUGIN_NOT_FOUND', `There is no plugin at ${resolve(path)}: it does not exist. ${fix}`);
  }
  return isFile(path) ? loadFile(path) : loadFolder(realpathSync.native(path));
}

function loadFile(path: string): Project {
  if (!scriptExtensions.includes(extname(path))) {
    const problem = `${shownPath(path)} is not a plugin's source. Give a project folder, or one .ts or .js file.`;
    throw new BbmcError('PLUGIN_NOT_FOUND', problem);
  }
  const entry = realpathSync.native(path);
  const named = nameAfter(basename(path, extname(path)), `Rename ${shownPath(path)}.`);
  const packageJson = nearestPackageJson(dirname(entry));
  const manifest = { ...noManifest, ...(packageJson && readPackagesOf(packageJson)) };
  return { ...named, version: '0.0.0', root: dirname(entry), entry, resources: undefined, manifest };
}

export function nearestPackageJson(folder: string): string | undefined {
  const file = join(folder, 'package.json');
  if (isFile(file)) return file;
  return dirname(folder) === folder ? undefined : nearestPackageJson(dirname(folder));
}

async function loadFolder(root: string): Promise<Project> {
  const file = join(root, 'package.json');
  const manifest = isFile(file) ? await readManifest(file) : noManifest;
  const entry = findEntry(root, manifest);
  const fix = `Set "bbmc": { "name": "..." } in ${shownPath(file)}.`;
  const chosen = manifest.settings.name ?? manifest.name?.replace(/^@[^/]+\//, '');
  const named = chosen === undefined ? nameAfter(basename(root), fix) : { name: checked(chosen, fix), warnings: [] };
  return { ...named, version: manifest.version ?? '0.0.0', root, entry, resources: join(root, 'resources'), manifest };
}

function findEntry(root: string, { settings, main }: Manifest): string {
  // npm's "main" comes last, because it often names the output of another build.
  const usual = ['src/index', 'index'].flatMap((stem) => scriptExtensions.map((extension) => stem + extension));
  const candidates = settings.main ? [settings.main] : [...usual, ...(main ? [main] : [])];
  const entry = candidates.map((candidate) => resolve(root, candidate)).find(isFile);
  if (entry) return entry;
  throw new BbmcError(
    'PLUGIN_NOT_FOUND',
    settings.main
      ? `${settings.main}, which "bbmc.main" names in package.json, is not a file in ${root}.`
      : `There is no plugin in ${root}. Add src/index.ts, or name the main file in package.json: "bbmc": { "main": "..." }.`,
  );
}

/** A file's name was not chosen for Bukkit, so it is adapted where it can be. */
function nameAfter(fileName: string, fix: string): Pick<Project, 'name' | 'warnings'> {
  const problem = problemWithName(fileName);
  if (!problem) return { name: fileName, warnings: [] };
  const plain = plainName(fileName);
  const name = checked(problemWithName(plain) ? fileName : plain, fix);
  return { name, warnings: [`The plugin is named ${name}, because ${problem}.`] };
}

function checked(name: string, fix: string): string {
  const problem = problemWithName(name);
  if (!problem) return name;
  throw new BbmcError('PLUGIN_NAME', `A plugin cannot be named ${JSON.stringify(name)}: ${problem}. ${fix}`);
}
