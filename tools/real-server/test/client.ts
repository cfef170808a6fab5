import { execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const version = '4.39.0';
const folder = fileURLToPath(new URL(`../.cache/mineflayer-${version}/`, import.meta.url));

/** Mineflayer is half a gigabyte, so it is installed when this suite runs and is no dependency of the workspace. */
export function loadMineflayer() {
  if (!existsSync(`${folder}node_modules/.package-lock.json`)) {
    mkdirSync(folder, { recursive: true });
    const flags = '--prefix . --ignore-scripts --no-audit --no-fund --loglevel=error';
    execSync(`npm install ${flags} mineflayer@${version}`, { cwd: folder, stdio: 'inherit' });
  }
  return createRequire(folder)('mineflayer');
}
