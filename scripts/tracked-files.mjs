import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/**
 * @param {string[]} patterns
 * @returns {string[]} the files that git has or would add
 */
export function trackedFiles(...patterns) {
  return execFileSync('git', ['ls-files', '-z', '-co', '--exclude-standard', ...patterns])
    .toString()
    .split('\0')
    .filter((file) => existsSync(file));
}
