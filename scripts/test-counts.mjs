import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.mjs';

/** @returns {string[]} */
function reportFolders() {
  return ['packages', 'tools', 'examples']
    .map((group) => join(root, group))
    .filter((group) => existsSync(group))
    .flatMap((group) => readdirSync(group).map((name) => join(group, name, '.reports')))
    .filter((folder) => existsSync(folder));
}

export function clearReports() {
  for (const folder of reportFolders()) rmSync(folder, { recursive: true });
}

/** @returns {string} the sum of every vitest report, in which a file that failed outside its tests counts once */
export function countLine() {
  let [passed, failed, skipped] = [0, 0, 0];
  for (const folder of reportFolders()) {
    for (const name of readdirSync(folder)) {
      /** @type {{ testResults: { status: string, assertionResults: { status: string }[] }[] }} */
      const report = JSON.parse(readFileSync(join(folder, name), 'utf8'));
      for (const { status, assertionResults: tests } of report.testResults) {
        const good = tests.filter((test) => test.status === 'passed').length;
        const bad = tests.filter((test) => test.status === 'failed').length;
        passed += good;
        failed += bad || Number(status === 'failed');
        skipped += tests.length - good - bad;
      }
    }
  }
  return `${passed} passed, ${failed} failed, ${skipped} skipped`;
}
