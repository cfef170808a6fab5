import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, join, resolve } from 'node:path';
import { BbmcError, findJdk } from '@bbmc/native';
import { cacheFolder } from '../../download/cache.js';
import { type Artifact, apiArtifacts, libraryArtifacts, pathOf } from './artifacts.js';
import { downloadArtifact } from './download.js';

export const mockbukkitJava = 21;

export interface Availability {
  readonly available: boolean;
  /** Why not, and how to change that. Empty when it is available. */
  readonly reason: string;
}

/** Whether `mockbukkit` can start with no download. */
export function mockbukkitAvailable(): Availability {
  try {
    refuseMissing(locate().missing);
    findJdk({ minVersion: mockbukkitJava });
    return { available: true, reason: '' };
  } catch (error) {
    if (error instanceof BbmcError) return { available: false, reason: error.message };
    throw error;
  }
}

/** The class path of the Paper API, MockBukkit and their libraries. */
export async function mockbukkitJars(download: boolean): Promise<string[]> {
  const { found, missing } = locate();
  if (!download) refuseMissing(missing);
  for (const artifact of missing) found.push(await downloadArtifact(artifact, cached(artifact)));
  return found;
}

function locate(): { found: string[]; missing: Artifact[] } {
  const found = givenClasspath();
  const given = found.map((jar) => basename(jar));
  const isGiven = ({ name }: Artifact) => given.some((jar) => jar.replace(/-\d.*/, '') === name);
  const repository = localRepository();
  const missing: Artifact[] = [];
  for (const artifact of [...(found.length > 0 ? [] : apiArtifacts), ...libraryArtifacts]) {
    if (isGiven(artifact)) continue;
    const jar = [join(repository, pathOf(artifact)), cached(artifact)].find((file) => existsSync(file));
    if (jar) found.push(jar);
    else missing.push(artifact);
  }
  return { found, missing };
}

function givenClasspath(): string[] {
  const entries = (process.env.BBMC_PAPER_API ?? '').split(delimiter).filter(Boolean);
  const absent = entries.find((entry) => !existsSync(entry));
  if (absent) {
    throw new BbmcError('PAPER_API', `BBMC_PAPER_API names ${absent}, which does not exist. Correct it, or unset it.`);
  }
  return entries.map((entry) => resolve(entry));
}

function localRepository(): string {
  const settings = join(homedir(), '.m2', 'settings.xml');
  const xml = existsSync(settings) ? readFileSync(settings, 'utf8').replace(/<!--.*?-->/gs, '') : '';
  const chosen = /<localRepository>(.+?)<\/localRepository>/s.exec(xml)?.[1]?.trim();
  return chosen?.replace(/\$\{user\.home}/, homedir()) ?? join(homedir(), '.m2', 'repository');
}

function cached(artifact: Artifact): string {
  return cacheFolder('maven', pathOf(artifact));
}

function refuseMissing([first, ...others]: Artifact[]): void {
  if (!first) return;
  const more = others.length > 0 ? ` and ${others.length} more` : '';
  const manually = first.fromPaper ? ', or set BBMC_PAPER_API to a class path of the Paper API and Brigadier' : '';
  throw new BbmcError(
    'MOCKBUKKIT_UNAVAILABLE',
    `The mockbukkit server lacks ${basename(pathOf(first))}${more}. ` +
      `Run "bbmc dev --server mockbukkit" once to download its jars${manually}.`,
  );
}
