import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { BbmcError } from '@bbmc/native';

/** `npm run` passes on its own settings, such as its prefix, which would steer a nested install. */
export function envWithoutNpm(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/i.test(name)));
}

/** Runs a program to its end and gives its output, which is shown only if it fails. */
export function run(command: string, args: readonly string[], options: SpawnSyncOptions = {}): string {
  // On Windows npm is a script, which only a shell can start.
  const shell = command === 'npm' && process.platform === 'win32';
  const quoted = shell ? args.map((arg) => `"${arg}"`) : args;
  const result = spawnSync(command, quoted, { env: envWithoutNpm(), maxBuffer: 2 ** 28, shell, ...options });
  if (result.error) throw new BbmcError('RELEASE', `${command} could not be started: ${result.error.message}`);
  if (result.status === 0) return `${result.stdout ?? ''}`;
  const output = `${result.stdout ?? ''}${result.stderr ?? ''}`;
  throw new BbmcError(
    'RELEASE',
    `${command} ${args.join(' ')} ended with ${result.signal ?? result.status}\n${output}`,
  );
}
