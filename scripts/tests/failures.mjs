// The end of a run's output is often all that is kept of it, so it says why tests failed and not only which.
import { stripVTControlCharacters } from 'node:util';

/** @typedef {import('./reports.mjs').Result} Result */

/** Of each file. When its server dies, every later test fails for the same reason. */
const mostNames = 5;
const mostCauseLines = 16;
const longestLine = 240;

/**
 * @param {Result[]} failures
 * @returns {string[]} for each file in each report, the first test that failed with its cause, and then the others
 */
export function failureLines(failures) {
  const placeOf = (/** @type {Result} */ { file, report }) => `${file} (${report})`;
  return [...new Set(failures.map(placeOf))].flatMap((place) => {
    const tests = failures.filter((failure) => placeOf(failure) === place);
    const names = tests.slice(0, mostNames).map(({ name }) => `Failed: ${place}: ${name}`);
    if (tests.length > mostNames) names.push(`Failed: ${place}: ${tests.length - mostNames} more`);
    return names.toSpliced(1, 0, ...causeLines(tests[0]?.cause ?? ''));
  });
}

/**
 * @param {string} cause
 * @returns {string[]}
 */
function causeLines(cause) {
  return stripVTControlCharacters(cause)
    .split('\n')
    .filter((line) => line.trim() !== '' && !/^\s+at .*node_modules/.test(line))
    .slice(0, mostCauseLines)
    .map((line) => `    ${line.slice(0, longestLine)}`);
}
