import { existsSync } from 'node:fs';
import { basename, delimiter, resolve } from 'node:path';
import { MavenError } from '@bbmc/maven';
import { type Library, localLibraries, paperRepositories, resolveLibraries } from '@bbmc/maven/internal';
import { BbmcError, findJdk } from '@bbmc/native';
import { brigadier, paperApi, serverRoots, unused, withoutPom } from './roots.js';

export const mockbukkitJava = 21;

export interface Availability {
  readonly available: boolean;
  /** Why not, and how to change that. Empty when it is available. */
  readonly reason: string;
}

/** Whether `mockbukkit` can start with no download. */
export function mockbukkitAvailable(): Availability {
  try {
    localJars(givenClasspath());
    findJdk({ minVersion: mockbukkitJava });
    return { available: true, reason: '' };
  } catch (error) {
    if (error instanceof BbmcError) return { available: false, reason: error.message };
    throw error;
  }
}

/** The class path of the Paper API, MockBukkit and their libraries. No repository is asked once they are all here. */
export async function mockbukkitJars(download: boolean): Promise<string[]> {
  const given = givenClasspath();
  try {
    return localJars(given);
  } catch (error) {
    if (!download || !(error instanceof BbmcError) || error.code !== 'MOCKBUKKIT_UNAVAILABLE') throw error;
  }
  try {
    const roots = rootsBeside(given);
    const first = await resolveLibraries(roots, optionsBeside(given));
    return joined(given, lacksPom(first) ? await resolveLibraries(mended(roots), optionsBeside(given)) : first);
  } catch (error) {
    if (error instanceof MavenError && error.code === 'MAVEN_OFFLINE') {
      error.message += '\nThe sandbox needs no download: use --server sandbox.';
    }
    throw error;
  }
}

function localJars(given: string[]): string[] {
  const roots = rootsBeside(given);
  if (roots.every((root) => holds(given, root))) return given;
  let libraries: Library[];
  try {
    libraries = localLibraries(roots, optionsBeside(given));
    if (lacksPom(libraries)) libraries = localLibraries(mended(roots), optionsBeside(given));
  } catch (error) {
    throw error instanceof MavenError && error.code === 'MAVEN_OFFLINE' ? lacking(error.artifact ?? 'a jar') : error;
  }
  const partial = libraries.find((each) => !each.described && ![paperApi, brigadier].includes(each.coordinates));
  if (partial) throw lacking(`the POM of ${partial.coordinates}`);
  return joined(given, libraries);
}

const rootsBeside = (given: string[]) => [...(given.length > 0 ? withoutPom : [paperApi]), ...serverRoots];
const optionsBeside = (given: string[]) => ({
  exclude: unused,
  repositories: given.length > 0 ? {} : paperRepositories,
});

/** As after `mvn install:install-file`, which makes up a POM with no dependencies. */
function lacksPom(libraries: readonly Library[]): boolean {
  const has = (start: string) => libraries.some(({ coordinates }) => coordinates.startsWith(start));
  return has(paperApi) && !has('com.mojang:brigadier:');
}

const mended = (roots: string[]) => [paperApi, brigadier, ...withoutPom, ...roots.filter((root) => root !== paperApi)];

function joined(given: string[], libraries: readonly Library[]): string[] {
  return [...given, ...libraries.filter(({ coordinates }) => !holds(given, coordinates)).map(({ file }) => file)];
}

/** Whether one of the jars is that library, in any version. */
function holds(jars: string[], coordinates: string): boolean {
  return jars.some((jar) => basename(jar).replace(/-\d.*/, '') === coordinates.split(':')[1]);
}

function givenClasspath(): string[] {
  const entries = (process.env.BBMC_PAPER_API ?? '').split(delimiter).filter(Boolean);
  const absent = entries.find((entry) => !existsSync(entry));
  if (absent) {
    throw new BbmcError('PAPER_API', `BBMC_PAPER_API names ${absent}, which does not exist. Correct it, or unset it.`);
  }
  return entries.map((entry) => resolve(entry));
}

function lacking(what: string): BbmcError {
  const fromPaper = what === paperApi || what === brigadier;
  const manually = fromPaper ? ', or set BBMC_PAPER_API to a class path of the Paper API and Brigadier' : '';
  return new BbmcError(
    'MOCKBUKKIT_UNAVAILABLE',
    `The mockbukkit server lacks ${what}. Run "bbmc dev --server mockbukkit" once to download its jars${manually}.`,
  );
}
