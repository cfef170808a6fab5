import { inspect } from 'node:util';
import { BbmcError } from '@bbmc/native';
import { paint } from './colour.js';
import { UsageError } from './usage-error.js';

/** Prints why a command failed, and returns the exit code. Only a bug in bbmc itself gets a stack. */
export function reportFailure(error: unknown): number {
  // The system's own refusals, such as a full disk, already name their cause and the file.
  const explained = error instanceof BbmcError || (error instanceof Error && 'syscall' in error);
  const text = explained ? error.message : `This is a bug in bbmc.\n${inspect(error)}`;
  console.error(`${paint('red', 'error:', 2)} ${text}`);
  return error instanceof UsageError ? 2 : 1;
}
