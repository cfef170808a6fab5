import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { OutputError } from '../errors.js';

const MANIFEST = 'bbmc-types.json';
const FORMAT = 1;

/** Replaces what an earlier run wrote to a folder, and touches nothing else in it. */
export function replaceGenerated(folder: string, files: ReadonlyMap<string, string>): void {
  const earlier = earlierFiles(folder);
  const foreign = [...files.keys()].find((file) => !earlier.includes(file) && existsSync(join(folder, file)));
  if (foreign) throw new OutputError(folder, `it holds ${foreign}, which bbmc did not write`);
  try {
    const write = (file: string, text: string) => {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), text);
    };
    for (const file of earlier) if (!files.has(file)) rmSync(join(folder, file), { force: true });
    // The list goes first, so that a run that is cut short leaves no file that the next one takes for the user's.
    write(MANIFEST, `${JSON.stringify({ format: FORMAT, files: [...files.keys()].sort() }, null, 2)}\n`);
    for (const [file, text] of files) write(file, text);
  } catch (error) {
    throw new OutputError(folder, error instanceof Error ? error.message : String(error));
  }
}

function earlierFiles(folder: string): string[] {
  const file = join(folder, MANIFEST);
  if (!existsSync(file)) return [];
  try {
    const { format, files } = JSON.parse(readFileSync(file, 'utf8'));
    if (format === FORMAT)
      return files.filter((path: string) => resolve(folder, path).startsWith(resolve(folder) + sep));
  } catch {
    // The error below says so.
  }
  throw new OutputError(folder, `its ${MANIFEST} is damaged, or is from a newer bbmc`);
}
