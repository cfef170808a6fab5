/**
 * The vitest configuration of every package. `npm test` adds up the JSON reports.
 * @param {import('vitest/node').InlineConfig} [overrides]
 * @returns {import('vitest/config').ViteUserConfig}
 */
export function testConfig(overrides = {}) {
  return {
    test: {
      include: ['test/**/*.test.ts'],
      // A process can start only one JVM, so each file gets a process of its own.
      pool: 'forks',
      maxWorkers: 2,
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
