import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { chooseServer } from '../../src/vitest/default-server.js';
import { onMockbukkit } from '../both-servers.js';

beforeEach(() => void vi.stubEnv('BBMC_TEST_SERVER', ''));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('the default is the sandbox, and the environment overrides the configuration', async () => {
  expect(await chooseServer()).toBe('sandbox');
  vi.stubEnv('BBMC_TEST_SERVER', 'sandbox');
  expect(await chooseServer('mockbukkit')).toBe('sandbox');
});

test('without the jars, auto falls back to the sandbox and says why, and mockbukkit fails', async () => {
  vi.stubEnv('BBMC_PAPER_API', 'no-such.jar');
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(await chooseServer('auto')).toBe('sandbox');
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/run on the sandbox.*(no-such\.jar|21)/));
  await expect(chooseServer('mockbukkit')).rejects.toThrow(/no-such\.jar|21/);
});

onMockbukkit(() => {
  test('auto is mockbukkit', async () => {
    expect(await chooseServer('auto')).toBe('mockbukkit');
  });
});
