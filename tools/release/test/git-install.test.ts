import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { root } from '../src/repository.js';
import { userMachine } from './user-machine.js';

const git = spawnSync('git', ['rev-parse', '--git-common-dir', 'HEAD'], { cwd: root, encoding: 'utf8' });

test.skipIf(git.status !== 0)('npm install of the last commit gives a bbmc that runs a one-file plugin', async () => {
  const [gitFolder, commit] = git.stdout.split('\n');
  const repository = dirname(resolve(root, gitFolder!));
  const hello = readFileSync(join(root, 'examples/hello/src/index.ts'), 'utf8');
  const { sh } = (await userMachine({ compilers: true }))('app', { 'package.json': '{}', 'hello.ts': hello });

  // With the repository's build cache, the install compiles only what differs from the checkout.
  const cache = join(repository, '.turbo', 'cache');
  await sh(`TURBO_CACHE_DIR="${cache}" npm install "git+${pathToFileURL(repository)}#${commit}"`);
  const log = await sh(
    'node_modules/.bin/bbmc dev hello.ts --server sandbox',
    'sim join Steve\nsim break Steve 0 64 0\n',
  );
  expect(log).toContain('was cancelled');
  expect(await sh('node_modules/.bin/bbmc create next')).toContain('Created next');
});
