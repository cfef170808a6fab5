import { execFileSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { env, startParityServer } from './server.js';

const exitCodes = {
  returns: 0,
  throws: 1,
  exits: 7,
  terminated: 1,
  orphans: 8,
  commonjs: 0,
  hooked: 9,
  starting: 'all',
};

// Node aborts the process if a Worker ends with a request in the pool that is not Node's own.
test.skipIf(process.platform === 'win32')('Workers end in every way while libuv’s pool is held up', async () => {
  const server = await startParityServer({ UV_THREADPOOL_SIZE: '1' });
  const pipe = join(env.TMPDIR, 'pipe');
  execFileSync('mkfifo', [pipe]);
  await server.run(`occupy ${pipe}`);

  let writer: number;
  try {
    for (const [name, code] of Object.entries(exitCodes)) {
      await server.run(`brief ${name}`);
      expect(await server.nextLog(`${name} ended`, { timeout: 90_000 })).toBe(`[parity] ${name} ended with ${code}`);
    }
    expect(server.log).not.toContain('[parity] the pool is free');
  } finally {
    writer = openSync(pipe, 'r+');
  }
  await server.nextLog('the pool is free');
  closeSync(writer);
  await server.stop();
});
