import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Runs a tool to its end and returns what it printed. */
export function runTool(command: string, args: readonly string[], cwd: string, env: NodeJS.ProcessEnv = {}): string {
  // `npm run` passes on its own settings, such as its prefix, which would steer a nested npm.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/i.test(name));
  // With the running Node's own headers, node-gyp downloads nothing.
  const prefix = dirname(dirname(process.execPath));
  const headers = existsSync(join(prefix, 'include', 'node', 'node_api.h')) ? { npm_config_nodedir: prefix } : {};
  const run = spawnSync(command, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), ...headers, JOBS: 'max', ...env },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    shell: command === 'npm' && process.platform === 'win32',
  });
  if (run.status === 0) return run.stdout;
  throw new Error(`${command} ${args.join(' ')} failed.\n${run.error?.message ?? `${run.stdout}${run.stderr}`}`);
}
