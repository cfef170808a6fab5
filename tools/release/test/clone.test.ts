import { join } from 'node:path';
import { test } from 'vitest';
import { root } from '../src/repository.js';
import { expectEverythingImported, importsEverything } from './every-import.js';
import { userMachine } from './user-machine.js';

test("with a clone's command, a plugin outside the clone imports every package and subpath", async () => {
  const { sh } = (await userMachine())('app', { 'everything.ts': importsEverything });
  expectEverythingImported(
    await sh(`node "${join(root, 'tools/cli/bin/bbmc.js')}" dev everything.ts --server sandbox`),
  );
});
