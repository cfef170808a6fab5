// Runs the tests on the oldest Node and JDK and on the newest ones, or with --all on every pair. A warning from
// -Xcheck:jni fails the run. Other arguments go to vitest.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { installedJdks } from '@bbmc/build/jdk';
import { nodeExecutable } from '@bbmc/build/npm';

const NODES = [20, 22, 24, 26];
const vitest = join(dirname(createRequire(import.meta.url).resolve('vitest/package.json')), 'vitest.mjs');

/**
 * @param {number} node
 * @param {{ home: string, version: number }} jdk
 * @param {string[]} args
 * @returns {Promise<boolean>} whether it passed
 */
function run(node, jdk, args) {
  console.log(`Node ${node}, JDK ${jdk.version}`);
  const env = { ...process.env, JAVA_HOME: jdk.home, BBMC_REPORT: `node${node}-jdk${jdk.version}` };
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
for (const node of NODES) {
  for (const jdk of jdks) {
    const oldest = node === NODES[0] && jdk === jdks[0];
    // Node 24's collector has a fault that the addon guards against, and that no other shows.
    const newest = node >= 24 && jdk === jdks.at(-1);
    if ((all || oldest || newest) && !(await run(node, jdk, rest))) process.exitCode = 1;
  }
}
