import { type StartServerOptions, startServer, type TestPlayer, type TestServer } from '@bbmc/testing';
import { mockbukkitAvailable } from '@bbmc/testing/internal';
import { afterAll, beforeAll, beforeEach } from 'vitest';

const mockbukkit = mockbukkitAvailable();

/** One server, with Steve on it, for all the tests of a suite. They are skipped where it cannot run. */
export function sharedServer(
  kind: 'sandbox' | 'mockbukkit',
  options: () => StartServerOptions | Promise<StartServerOptions>,
) {
  const runs = kind === 'sandbox' || mockbukkit.available;
  const shared = {
    server: undefined as unknown as TestServer,
    steve: undefined as unknown as TestPlayer,
    /** Runs a scenario of the plugin, does `meanwhile`, and gives the scenario's result. */
    async scenario(name: string, meanwhile?: () => Promise<unknown>) {
      await shared.server.run(`scenario ${name}`);
      await meanwhile?.();
      const line = await shared.server.nextLog(`outcome of ${name}: `);
      const { value, error } = JSON.parse(line.slice(line.indexOf('{')));
      if (error) throw new Error(error);
      return value;
    },
  };
  beforeAll(async () => {
    if (!runs) return;
    shared.server = await startServer({ server: kind, ...(await options()) });
    shared.steve = await shared.server.join('Steve');
  });
  beforeEach(({ skip }) => skip(!runs, mockbukkit.reason));
  afterAll(() => shared.server?.stop());
  return shared;
}
