import { basename, dirname } from 'node:path';
import { quickSuite } from './quick-suite.mjs';

const everyTest = ['test/**/*.test.ts'];

/**
 * @param {string | undefined} suite `quick` or `slow`, which share out the package's files between them
 * @returns {import('vitest/node').InlineConfig}
 */
function filesOf(suite) {
  const quick = quickSuite[`${basename(dirname(process.cwd()))}/${basename(process.cwd())}`] ?? [];
  if (suite === 'quick') return { include: quick };
  if (suite === 'slow') return { include: everyTest, exclude: ['**/node_modules/**', ...quick], passWithNoTests: true };
  return { include: everyTest };
}

/**
 * The vitest configuration of every package. The root's test scripts set the variables, and add up the JSON reports.
 * @param {import('vitest/node').InlineConfig} [overrides]
 * @returns {import('vitest/config').ViteUserConfig}
 */
export function testConfig(overrides = {}) {
  return {
    test: {
      ...filesOf(process.env.BBMC_SUITE),
      // A process can start only one JVM, so each file gets a process of its own.
      pool: 'forks',
      maxWorkers: Number(process.env.TEST_WORKERS ?? 2),
      testTimeout: 120_000,
      hookTimeout: 300_000,
      // The built packages must load once and as they do for users, not through Vite.
      server: { deps: { external: [/[\\/](packages|tools)[\\/][^\\/]+[\\/](dist|generated)[\\/]/] } },
      reporters: ['default', 'json'],
      outputFile: { json: `.reports/${process.env.BBMC_REPORT ?? 'tests'}.json` },
      ...overrides,
    },
  };
}
