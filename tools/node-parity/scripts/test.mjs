// Runs the tests on the oldest Node and on the newest. Arguments go to vitest.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { nodeExecutable } from '@bbmc/build/npm';

const vitest = fileURLToPath(new URL('vitest.mjs', import.meta.resolve('vitest/package.json')));

for (const major of [20, 26]) {
  console.log(`Node ${major}`);
  const env = { ...process.env, BBMC_REPORT: `node${major}` };
  const args = [vitest, 'run', ...process.argv.slice(2)];
  if (spawnSync(nodeExecutable(major), args, { env, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
