import { commandTable } from './command-table.js';
import { dispatch } from './frame/dispatch.js';
import { reportFailure } from './frame/failure.js';

/** Runs one command line. It sets the exit code and leaves the process to end by itself, so that no output is cut. */
export async function main(args: readonly string[]): Promise<void> {
  try {
    const code = await dispatch(commandTable, args);
    if (code !== undefined) process.exitCode = code;
  } catch (error) {
    process.exitCode = reportFailure(error);
  }
}
