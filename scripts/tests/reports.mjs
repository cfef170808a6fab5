// vitest leaves its reports in each package. They are gathered in the root's .reports, one folder for each suite.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { root } from '../workspace.mjs';

/** @typedef {{ report: string, file: string, name: string, status: 'passed' | 'failed' | 'skipped', cause: string }} Result */
/** @typedef {{ fullName: string, status: string, failureMessages: string[] | null }} ReportedTest */

const gathered = join(root, '.reports');

/** @returns {{ name: string, folder: string }[]} */
function reportFolders() {
  return ['packages', 'tools', 'examples']
    .flatMap((group) =>
      readdirSync(join(root, group)).map((name) => ({
        name: `${group}-${name}`,
        folder: join(root, group, name, '.reports'),
      })),
    )
    .filter(({ folder }) => existsSync(folder));
}

/** @param {string[]} kept the suites whose reports stay */
export function clearReports(kept) {
  for (const { folder } of reportFolders()) rmSync(folder, { recursive: true });
  for (const suite of reportedSuites()) if (!kept.includes(suite)) rmSync(join(gathered, suite), { recursive: true });
}

/** @param {string} suite the one that has just run */
export function gatherReports(suite) {
  mkdirSync(join(gathered, suite), { recursive: true });
  for (const { name, folder } of reportFolders()) {
    for (const file of readdirSync(folder)) renameSync(join(folder, file), join(gathered, suite, `${name}-${file}`));
  }
}

/** @returns {string[]} */
export function reportedSuites() {
  return existsSync(gathered) ? readdirSync(gathered) : [];
}

/** @returns {Result[]} every test of the gathered reports. A file that failed outside its tests counts as one. */
export function results() {
  return reportedSuites().flatMap((suite) =>
    readdirSync(join(gathered, suite)).flatMap((report) => resultsIn(join(gathered, suite), report)),
  );
}

/**
 * @param {string} folder
 * @param {string} report
 * @returns {Result[]}
 */
function resultsIn(folder, report) {
  /** @type {{ testResults: { name: string, status: string, message: string, assertionResults: ReportedTest[] }[] }} */
  const { testResults } = JSON.parse(readFileSync(join(folder, report), 'utf8'));
  return testResults.flatMap(({ name: path, status: outcome, message, assertionResults }) => {
    const file = relative(root, path).replaceAll('\\', '/');
    /** @type {Result[]} */
    const tests = assertionResults.map(({ fullName: name, status, failureMessages }) => ({
      ...{ report, file, name, cause: failureMessages?.[0] ?? '' },
      status: status === 'passed' || status === 'failed' ? status : 'skipped',
    }));
    const failedOutside = outcome === 'failed' && !tests.some(({ status }) => status === 'failed');
    if (failedOutside) tests.push({ report, file, name: 'outside its tests', status: 'failed', cause: message });
    return tests;
  });
}

/**
 * @param {Result[]} tests
 * @returns {string}
 */
export function countLine(tests) {
  return ['passed', 'failed', 'skipped']
    .map((outcome) => `${tests.filter(({ status }) => status === outcome).length} ${outcome}`)
    .join(', ');
}
