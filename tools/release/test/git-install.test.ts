import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { root } from '../src/repository.js';
import { expectEverythingImported, importsEverything } from './every-import.js';
import { userMachine } from './user-machine.js';

const git = spawnSync('git', ['rev-parse', '--git-common-dir', 'HEAD'], { cwd: root, encoding: 'utf8' });

test.skipIf(git.status !== 0)(
  'npm install of the last commit gives a bbmc that runs one-file plugins, with every import',
  async () => {
    const [gitFolder, commit] = git.stdout.split('\n');
    const repository = dirname(resolve(root, gitFolder!));
    const hello = readFileSync(join(root, 'examples/hello/src/index.ts'), 'utf8');
    const files = { 'package.json': '{}', 'hello.ts': hello, 'everything.ts': importsEverything };
    const { sh } = (await userMachine({ compilers: true }))('app', files);

    // With the repository's build cache, the install compiles only what differs from the checkout.
    const cache = join(repository, '.turbo', 'cache');
    await sh(`TURBO_CACHE_DIR="${cache}" npm install "git+${pathToFileURL(repository)}#${commit}"`);
    const log = await sh(
      'node_modules/.bin/bbmc dev hello.ts everything.ts --server sandbox',
      'sim join Steve\nsim break Steve 0 64 0\n',
    );
    expect(log).toContain('was cancelled');
    expectEverythingImported(log);
    expect(await sh('node_modules/.bin/bbmc create next')).toContain('Created next');
  },
);
