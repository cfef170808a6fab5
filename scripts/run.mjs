// The root scripts. Each one installs and builds what it needs first.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test, testAll } from './tests/suites.mjs';
import { exitOnFailure, install, pnpm, root, turbo } from './workspace.mjs';

const [script = '', ...args] = process.argv.slice(2);

/**
 * Builds a package, then runs one of its files in this process, so that the terminal and signals reach it directly.
 * @param {string} name
 * @param {string} file
 * @returns {Promise<undefined>}
 */
async function buildAndRun(name, file) {
  exitOnFailure(turbo(['build', `--filter=${name}`, '--output-logs=errors-only'], { quiet: true }));
  process.chdir(process.env.INIT_CWD ?? '.');
  process.argv = [process.execPath, join(root, file), ...args];
  await import(pathToFileURL(join(root, file)).href);
  return undefined;
}

/** @type {Record<string, () => number | Promise<number | undefined>>} */
const scripts = {
  start: () => buildAndRun('@bbmc/cli', 'scripts/demo.mjs'),
  bbmc: () => buildAndRun('@bbmc/cli', 'tools/cli/bin/bbmc.js'),
  bench: () => buildAndRun('@bbmc/bench', 'tools/bench/dist/main.js'),
  soak: () => buildAndRun('@bbmc/soak', 'tools/soak/dist/main.js'),
  release: () => buildAndRun('@bbmc/release', 'tools/release/dist/main.js'),
  docs: () => buildAndRun('@bbmc/site', 'tools/site/dist/main.js'),
  build: () => turbo(['build', ...args]),
  check: () =>
    turbo([
      'lint:all',
      'lint:docs',
      'typecheck:java',
      'typecheck:scripts',
      'typecheck',
      '--continue',
      '--output-logs=errors-only',
      ...args,
    ]),
  pnpm: () => pnpm(args),
  'test:server': () =>
    turbo(['build', '--filter=@bbmc/cli', '--output-logs=errors-only']) ||
    pnpm(['--filter=@bbmc/real-server', 'suite']),
  format() {
    install();
    const inNode = (/** @type {string} */ file) => pnpm(['exec', 'node', `scripts/${file}`]);
    return inNode('clang-format.mjs') || inNode('java-style.mjs') || pnpm(['exec', 'biome', 'check', '--write', '.']);
  },
  test: () => test(args),
  'test:all': () => testAll(args),
};

const run = scripts[script];
if (!run) throw new Error(`There is no script "${script}". There are: ${Object.keys(scripts).join(', ')}.`);
const code = await run();
if (code !== undefined) process.exitCode = code;
