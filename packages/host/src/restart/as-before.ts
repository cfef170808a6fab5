import { utimes, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { importClass } from '@bbmc/general';

const dayMs = 24 * 60 * 60 * 1000;

/** Scripts find a server with `pgrep java`, or by its jar's name in `ps`. */
export function lookLikeJava([program, ...args]: readonly string[]): void {
  if (program === undefined) return;
  process.title = [program, ...args].join(' ');
  try {
    writeFileSync('/proc/self/comm', basename(program));
  } catch {
    // Only Linux has a name beside the title.
  }
}

/** Has the server read these lines first. */
export function putInputBack(lines: readonly string[]): void {
  if (lines.length === 0) return;
  const System = importClass('java.lang.System');
  const text = new (importClass('java.io.ByteArrayInputStream'))(Buffer.from(`${lines.join('\n')}\n`));
  System.setIn(new (importClass('java.io.SequenceInputStream'))(text, System.in));
}

/** Keeps another server that shares the cache from taking these folders for unused. */
export function keepMarkingUsed(folders: readonly string[]): void {
  setInterval(() => {
    for (const folder of folders) utimes(folder, new Date(), new Date(), () => {});
  }, dayMs).unref();
}
