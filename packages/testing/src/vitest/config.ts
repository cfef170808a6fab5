import { relative } from 'node:path';
import type { Plugin } from 'vitest/config';
import type { ServerKind } from '../servers/simulated-server.js';
import { chooseServer, serverVariable } from './default-server.js';

/** A server takes seconds to start, and much longer on a busy machine. */
const timeout = 60_000;

/** What plugins are built from. Other data files may be reports that the run itself has just written. */
const input = /\.[cm]?[jt]sx?$|(^|\/)(src|resources)\//;
const output = /(^|\/)(node_modules|dist|coverage|\.[^./][^/]*)\//;

/** A first sieve. What only looks like one, in a comment or a string, does no harm. */
const decorator = /(?:^|[\s;{}])@(?:[\w$]+\.)?(?:annotation|java(?:Class|Constructor|Field|Method))\(/;

/** The options of the vitest plugin. */
export interface BbmcOptions {
  /**
   * The server of each `startServer` that names none. `auto` is `mockbukkit`, whose jars are downloaded once, or the
   * sandbox where they or a JDK 21 cannot be had. The environment variable `BBMC_TEST_SERVER` overrides it.
   */
  readonly server?: ServerKind | 'auto' | undefined;
}

/**
 * Sets vitest up for `startServer`: longer timeouts, and a new run in watch mode when a plugin's source changes. It also
 * compiles bbmc's decorators, which Vite leaves as they are and Node cannot run.
 * @example
 * export default defineConfig({ plugins: [bbmc()] });
 */
export function bbmc(options: BbmcOptions = {}): Plugin {
  return {
    name: 'bbmc',
    config: async ({ test }) => ({
      test: {
        testTimeout: test?.testTimeout ?? timeout,
        hookTimeout: test?.hookTimeout ?? timeout,
        env: { [serverVariable]: await chooseServer(options.server) },
      },
    }),
    async transform(code, id) {
      if (!/\.[cm]?[jt]sx?$/.test(id) || !decorator.test(code)) return undefined;
      const { transform } = await import('esbuild');
      const lowered = await transform(code, { supported: { decorators: false }, sourcefile: id, sourcemap: true });
      return { code: lowered.code, map: lowered.map };
    },
    configureVitest({ vitest, project }) {
      // Tests do not import the plugin, so vitest cannot know by itself that they depend on it.
      function testsToRun(file: string): string[] | undefined {
        const path = relative(project.config.root, file).replaceAll('\\', '/');
        if (!input.test(path) || output.test(path) || project.matchesTestGlob(file)) return undefined;
        return vitest.state.getFilepaths();
      }
      vitest.config.watchTriggerPatterns = [
        ...(vitest.config.watchTriggerPatterns ?? []),
        { pattern: /./, testsToRun },
      ];
    },
  };
}
