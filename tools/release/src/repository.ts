import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  [field: string]: unknown;
}

export const releaseFolder: string = dirname(createRequire(import.meta.url).resolve('@bbmc/release/package.json'));
export const root: string = join(releaseFolder, '..', '..');

/** A path among the downloads and results that are kept between runs. */
export const cached = (...parts: string[]): string => join(root, '.cache', 'release', ...parts);

export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** The folders of the packages and the tools, which share one version. */
export function packageFolders(): string[] {
  return ['packages', 'tools']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')));
}

export function publishedFolders(): string[] {
  return packageFolders().filter((folder) => !manifestIn(folder).private);
}
