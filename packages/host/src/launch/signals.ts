import { constants } from 'node:os';
import { loadAddon } from '@bbmc/native/internal';
import { type Host, hostClass } from '../java-side.js';

/** Node owns the process's signals, so it does for them what `java` would. */
export function handleSignals(host: Host, ignored: readonly string[]): void {
  let stopping = false;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    if (ignored.includes(signal)) continue;
    process.on(signal, () => {
      // A second one must not cut the saving of the world short.
      if (stopping) return;
      stopping = true;
      const exitCode = 128 + constants.signals[signal];
      loadAddon().overrideExitCode(exitCode);
      host.stop(exitCode);
    });
  }
  process.on(process.platform === 'win32' ? 'SIGBREAK' : 'SIGQUIT', () => {
    process.stdout.write(hostClass('bbmc.host.server.Signals').threadDump());
  });
}
