import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';

type Spawning = ChildProcess & { spawn(options: SpawnOptions): unknown };

/** A Worker's end closes its sockets and files, but not its child processes. This keeps those not `detached`. */
export function trackChildProcesses(): ReadonlySet<ChildProcess> {
  const children = new Set<ChildProcess>();
  subscribe('child_process', (message) => {
    const child = (message as { process: Spawning }).process;
    const { spawn } = child;
    child.spawn = (options) => {
      const result = spawn.call(child, options);
      if (child.pid && !options.detached) children.add(child.once('exit', () => children.delete(child)));
      return result;
    };
  });
  return children;
}
