// Runs the tests on the oldest Node and JDK and on the newest ones, or with --all on every pair. The quick suite runs on
// the present pair alone. A warning from -Xcheck:jni fails the run. Other arguments go to vitest.
import { spawn } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { installedJdks, jdkHome } from '@bbmc/build/jdk';
import { nodeExecutable, testedNodes } from '@bbmc/build/npm';

const vitest = join(dirname(createRequire(import.meta.url).resolve('vitest/package.json')), 'vitest.mjs');

/**
 * @param {number} node
 * @param {{ home: string, version: number }} jdk
 * @param {string | undefined} suite
 * @param {string[]} args
 * @returns {Promise<boolean>} whether it passed
 */
function run(node, jdk, suite, args) {
  console.log(`Node ${node}, JDK ${jdk.version}`);
  const env = { ...process.env, JAVA_HOME: jdk.home, BBMC_SUITE: suite, BBMC_REPORT: `node${node}-jdk${jdk.version}` };
  const child = spawn(nodeExecutable(node), [vitest, 'run', ...args], { env, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
      process.stdout.write(chunk);
    });
  }
  return new Promise((resolve) => {
    child.on('close', (code) => {
      const warned = /WARNING in native method|WARNING: JNI|FATAL ERROR in native/.test(output);
      if (warned) console.error('-Xcheck:jni printed a warning, which fails the run.');
      resolve(code === 0 && !warned);
    });
  });
}

const jdks = installedJdks();
const all = process.argv.includes('--all');
const rest = process.argv.slice(2).filter((arg) => arg !== '--all');
const suite = process.env.BBMC_SUITE;
const presentNode = Number.parseInt(process.versions.node, 10);
const presentJdk = jdks.find(({ home }) => home === realpathSync(jdkHome()));
if (!presentJdk) throw new Error(`The tests need a JDK 17 or newer, and ${jdkHome()} is not one.`);

// A Node that is newer than those listed runs too, and counts as one of the newest.
for (const node of new Set([...testedNodes, 22, presentNode].sort((a, b) => a - b))) {
  for (const jdk of jdks) {
    const present = node === presentNode && jdk === presentJdk;
    const oldest = node === testedNodes[0] && jdk === jdks[0];
    const newest = node >= 24 && jdk === jdks.at(-1);
    const whole = suite === 'quick' ? present : all || oldest || newest;
    // Only Node 22 needs the guard around JSON.stringify.
    const guardOnly = !whole && suite !== 'quick' && node === 22 && jdk === jdks[0] && rest.length === 0;
    if (!whole && !guardOnly) continue;
    // Only the present pair has had the quick files already.
    if (!(await run(node, jdk, present ? suite : 'all', whole ? rest : ['stringify', 'stress']))) process.exitCode = 1;
  }
}
