import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test.each([
  ["Node's own thread", ['--seed', '1']],
  ['a Java thread', ['--seed', '1001', '--hosted']],
])("generated threaded programs give what Java's rules require, with the event loop on %s", async (_, options) => {
  const run = promisify(execFile)(process.execPath, ['test/stress/main.mjs', '--programs', '25', ...options]);
  expect(await run).toEqual({ stdout: expect.stringMatching(/^25 programs/), stderr: '' });
});
