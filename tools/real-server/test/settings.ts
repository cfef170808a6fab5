import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { jdkHome } from '@bbmc/build/jdk';

export const patience = { timeout: 60_000 };

/** A path that the user gave in a variable, from the root of the repository. */
function pathIn(variable: string) {
  const value = process.env[variable];
  if (!value) return undefined;
  const path = resolve(fileURLToPath(new URL('../../..', import.meta.url)), value);
  if (!existsSync(path)) throw new Error(`${variable} names ${path}, which does not exist.`);
  return path;
}

const jar = pathIn('BBMC_SERVER_JAR');
if (!jar) throw new Error("Set BBMC_SERVER_JAR to a server's jar.");
export const serverJar = jar;
/** A folder to start from, such as one with an eula.txt that its owner has accepted. */
export const serverTemplate = pathIn('BBMC_SERVER_FOLDER');
export const proxyJar = pathIn('BBMC_BUNGEECORD_JAR');

export const java = join(jdkHome(), 'bin', 'java');

export const folderOf = (name: string) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
export const bbmcScript = join(folderOf('@bbmc/cli'), 'bin', 'bbmc.js');
export const bbmc = (...args: string[]) => execFileSync(process.execPath, [bbmcScript, ...args]);
