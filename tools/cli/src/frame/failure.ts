import { inspect } from 'node:util';
import { explainsItself } from '@bbmc/native/internal';
import { paint } from './colour.js';
import { UsageError } from './usage-error.js';

/** Prints why a command failed, and returns the exit code. Only a bug in bbmc itself gets a stack. */
export function reportFailure(error: unknown): number {
  const text = explainsItself(error) ? error.message : `This is a bug in bbmc.\n${inspect(error)}`;
  console.error(`${paint('red', 'error:', 2)} ${text}`);
  return error instanceof UsageError ? 2 : 1;
}
