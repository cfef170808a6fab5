import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';

type Spawning = ChildProcess & { spawn(options: SpawnOptions): unknown };

/** A Worker's end closes its sockets and files, but not its child processes. Returns what ends those not `detached`. */
export function trackChildProcesses(): () => void {
  const children = new Set<ChildProcess>();
  subscribe('child_process', (message) => {
    const child = (message as { process: Spawning }).process;
    const { spawn } = child;
    child.spawn = (options) => {
      if (!options.detached) children.add(child.once('close', () => children.delete(child)));
      return spawn.call(child, options);
    };
  });
  return () => {
    for (const child of children) child.kill();
  };
}
