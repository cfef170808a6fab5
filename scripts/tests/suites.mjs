// `npm test` and `npm run test:all`.
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { nodeExecutable, testedNodes } from '../../tools/build/src/npm.mjs';
import { quickSuite } from '../../tools/build/src/quick-suite.mjs';
import { exitOnFailure, turbo, turboOutput } from '../workspace.mjs';
import { failureLines } from './failures.mjs';
import { machineDigest, mockbukkitParts } from './machine.mjs';
import { clearReports, countLine, gatherReports, reportedSuites, results } from './reports.mjs';

/** @typedef {'quick' | 'slow' | 'all'} Suite */

// This many packages run at once, each with this many files. Tests wait a lot, so that makes two processes for each core.
const width = `${Math.ceil(Math.sqrt(2 * availableParallelism()))}`;

/**
 * The quick suite, or every test of the packages that the arguments choose.
 * @param {string[]} args for turbo
 * @returns {Promise<number>} the exit code
 */
export function test(args) {
  return run([filtersIn(args).length > 0 ? 'all' : 'quick'], args);
}

/**
 * Every test. With `--after-quick`, the quick suite's results are those that `npm test` has just left.
 * @param {string[]} args for turbo
 * @returns {Promise<number>} the exit code
 */
export async function testAll(args) {
  const forTurbo = args.filter((arg) => arg !== '--after-quick');
  if (forTurbo.length === args.length) return run(filtersIn(args).length > 0 ? ['all'] : ['quick', 'slow'], args);
  if (reportedSuites().includes('quick')) return run(['slow'], forTurbo, ['quick']);
  console.error('--after-quick counts the results of "npm test", and there are none. Run that first.');
  return 1;
}

/**
 * @param {Suite[]} suites
 * @param {string[]} args
 * @param {Suite[]} earlier those that have run already, and count too
 * @returns {Promise<number>}
 */
async function run(suites, args, earlier = []) {
  clearReports(earlier);
  let code = 0;
  for (const suite of suites) code = (await runSuite(suite, args)) || code;

  const tests = results();
  const failures = tests.filter(({ status }) => status === 'failed');
  for (const line of failureLines(failures)) console.log(line);
  if (code !== 0 && failures.length === 0) console.log('The run failed outside its tests. The reason is above.');
  console.log(countLine(tests));
  return code || Number(failures.length > 0);
}

/**
 * @param {Suite} suite
 * @param {string[]} args
 * @returns {Promise<number>}
 */
async function runSuite(suite, args) {
  const ownFilters = suite === 'quick' ? Object.keys(quickSuite).map((folder) => `--filter=./${folder}`) : [];
  const build = ['build', ...ownFilters, ...filtersIn(args)];
  // The jars are found by the code that is being tested, so it is built before turbo takes the tests' hashes.
  exitOnFailure(turbo([...build, '--output-logs=errors-only']));
  /** @type {{ tasks: { package: string }[] }} */
  const { tasks } = JSON.parse(turboOutput([...build, '--dry-run=json']));
  const mockbukkit = tasks.some((task) => task.package === '@bbmc/testing') ? await mockbukkitParts() : [];
  // The other Nodes are installed here, because two packages would otherwise do so at the same time.
  const nodes = ['node', ...(suite === 'quick' ? [] : testedNodes.map(nodeExecutable))];

  const env = {
    BBMC_SUITE: suite,
    BBMC_MACHINE: machineDigest(nodes, mockbukkit),
    TEST_WORKERS: process.env.TEST_WORKERS ?? width,
    TURBO_CONCURRENCY: process.env.TURBO_CONCURRENCY ?? width,
  };
  const code = turbo(['test', '--continue', ...ownFilters, ...args], { env });
  gatherReports(suite);
  return code;
}

/**
 * @param {string[]} args
 * @returns {string[]} those that choose packages
 */
function filtersIn(args) {
  const options = /** @type {const} */ ({ filter: { type: 'string', short: 'F', multiple: true } });
  const { filter = [], affected } = parseArgs({ args, options, strict: false }).values;
  return [...filter.map((value) => `--filter=${value}`), ...(affected ? ['--affected'] : [])];
}
