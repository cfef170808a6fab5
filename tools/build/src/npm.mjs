// Packages that are too big to be dependencies of the workspace. Each is installed into .cache/ when a test needs it.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * @param {string} name
 * @param {string | number} version
 * @returns {string} the package's folder
 */
function installed(name, version) {
  const prefix = fileURLToPath(new URL(`../../../.cache/${name}-${version}`, import.meta.url));
  // npm writes this file last.
  if (!existsSync(join(prefix, 'node_modules', '.package-lock.json'))) {
    mkdirSync(prefix, { recursive: true });
    writeFileSync(join(prefix, 'package.json'), '{ "private": true }\n');
    const flags = '--prefix . --ignore-scripts --no-audit --no-fund --loglevel=error';
    execSync(`npm install ${flags} ${name}@${version}`, { cwd: prefix, stdio: 'inherit' });
  }
  return join(prefix, 'node_modules', name);
}

/** The oldest and the newest Node, and Node 24, whose collector has a fault that the addon guards against. */
export const testedNodes = [20, 24, 26];

/**
 * @param {number} major
 * @returns {string} the path of that Node, which is installed from npm unless it is the one running
 */
export function nodeExecutable(major) {
  const { platform, arch, versions, execPath } = process;
  if (versions.node.startsWith(`${major}.`)) return execPath;
  const windows = platform === 'win32';
  const system = windows ? 'win' : platform === 'darwin' && arch === 'arm64' ? 'bin-darwin' : platform;
  return join(installed(`node-${system}-${arch}`, major), 'bin', windows ? 'node.exe' : 'node');
}

/** A Minecraft client. With the data of every version it is half a gigabyte. */
export function loadMineflayer() {
  return createRequire(import.meta.url)(installed('mineflayer', '4.39.0'));
}
