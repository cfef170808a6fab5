import { BbmcError, findJdk } from '@bbmc/native';
import { mockbukkitAvailable, mockbukkitJars, mockbukkitJava } from '../servers/mockbukkit/jars.js';
import type { ServerKind } from '../servers/simulated-server.js';

/** Carries the choice from vitest's configuration to its workers. A user can set it too. */
export const serverVariable = 'BBMC_TEST_SERVER';

export function defaultServer(): ServerKind {
  return (process.env[serverVariable] || 'sandbox') as ServerKind;
}

/** Runs once, before the tests, so that no test waits for a download. */
export async function chooseServer(configured = 'sandbox'): Promise<string> {
  const wanted = process.env[serverVariable] || configured;
  if (wanted !== 'auto' && wanted !== 'mockbukkit') return wanted;
  try {
    findJdk({ minVersion: mockbukkitJava });
    if (!mockbukkitAvailable().available) {
      console.log('bbmc is getting the jars of the mockbukkit server. It does that once.');
      await mockbukkitJars(true);
    }
    return 'mockbukkit';
  } catch (error) {
    if (wanted !== 'auto' || !(error instanceof BbmcError)) throw error;
    const [reason] = error.message.split('\n');
    console.warn(
      `The tests run on the sandbox, which has less of the API, because mockbukkit cannot be had: ${reason}`,
    );
    return 'sandbox';
  }
}
