import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { JdkNotFoundError } from '../errors.js';
import { childrenOf, homeSubfolders, installFolders, javaExecutable, librarySubpaths } from './places.js';

/** An installed JDK or JRE. */
export interface Jdk {
  /** Its folder, as `JAVA_HOME` would name it. */
  readonly home: string;
  /** The feature release, such as 17. */
  readonly version: number;
  /** The path of the `java` command. */
  readonly java: string;
  /** The path of the JVM's shared library. */
  readonly library: string;
}

/** Where `findJdk` looks, and what it accepts. */
export interface FindJdkOptions {
  /** Use this Java home and no other. */
  readonly home?: string | undefined;
  /** The oldest release that will do. The default, and the least, is 17. */
  readonly minVersion?: number | undefined;
  /** Where `JAVA_HOME` and `PATH` are read. The default is `process.env`. */
  readonly env?: NodeJS.ProcessEnv | undefined;
}

/**
 * Finds Java: `JAVA_HOME` if it is set, else the first on `PATH` that is new enough, else the newest in the system's
 * usual places. A wrong `JAVA_HOME` is an error, because running on another Java would hide the mistake.
 */
export function findJdk({ home, minVersion = 17, env = process.env }: FindJdkOptions = {}): Jdk {
  const least = Math.max(minVersion, 17);
  // Windows users often type the quotes into the variable.
  const chosen = home ?? env.JAVA_HOME?.trim().replace(/^"(.*)"$/, '$1');
  if (chosen) {
    const jdk = inspect(chosen, least);
    if (typeof jdk !== 'string') return jdk;
    const [what, fix] = home ? ['The Java home', ''] : ['JAVA_HOME', ', or unset it'];
    throw new JdkNotFoundError(`${what} cannot be used:`, `Point it at the folder of Java ${least} or newer${fix}.`, [
      `${chosen}: ${jdk}`,
    ]);
  }

  const tried = ['JAVA_HOME: not set'];
  const commands = (env.PATH ?? env.Path ?? '').split(delimiter).map((folder) => join(folder, javaExecutable));
  const onPath = new Set(commands.filter((file) => existsSync(file)).map((file) => realpathSync(file)));
  if (onPath.size === 0) tried.push(`PATH: no ${javaExecutable}`);
  for (const command of onPath) {
    const jdk = inspect(dirname(dirname(command)), least);
    if (typeof jdk !== 'string') return jdk;
    tried.push(`${command}: ${jdk}`);
  }

  const folders = installFolders(env);
  const installed = folders.flatMap(childrenOf).map((folder) => inspect(folder, least));
  const [newest] = installed.filter((jdk) => typeof jdk !== 'string').sort((a, b) => b.version - a.version);
  if (newest) return newest;
  tried.push(`${folders.join(', ')}: none there`);
  throw new JdkNotFoundError(
    `Java ${least} or newer was not found. Looked at:`,
    'Install a JDK, or set JAVA_HOME to the folder of one.',
    tried,
  );
}

/** The Java in a folder, or what is wrong with the folder. */
function inspect(folder: string, least: number): Jdk | string {
  if (!existsSync(folder)) return 'no such folder';
  const home = homeSubfolders.map((inner) => join(folder, inner)).find((at) => existsSync(join(at, 'release')));
  if (!home) return `not a Java home, which has a "release" file and bin/${javaExecutable}`;
  const version = Number(/^JAVA_VERSION="?(?:1\.)?(\d+)/m.exec(readFileSync(join(home, 'release'), 'utf8'))?.[1]);
  if (Number.isNaN(version)) return 'its "release" file names no Java version';
  if (version < least) return `Java ${version} is too old`;
  const subpaths = librarySubpaths();
  const library = subpaths.map((subpath) => join(home, subpath)).find((file) => existsSync(file));
  if (!library) return `${subpaths[0]} is missing`;
  return { home: realpathSync(home), version, java: join(home, 'bin', javaExecutable), library };
}
