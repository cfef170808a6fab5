import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { BbmcError } from '@bbmc/native';

/** Runs another platform's Node on this machine. */
export interface Emulator {
  /** The command that stands for `node`. */
  readonly node: readonly [string, ...string[]];
  readonly env: NodeJS.ProcessEnv;
  /** Ends whatever the emulator left running. */
  close(): void;
}

export function requirePrograms(programs: readonly string[], debianPackages: string): void {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const missing = programs.find((name) => !['/', ...folders].some((folder) => existsSync(join(folder, name))));
  if (missing) throw new BbmcError('RELEASE', `${missing} is missing. On Debian: apt-get install ${debianPackages}`);
}
