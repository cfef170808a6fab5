import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A path in tools/bench. This file runs as part of dist/main.js. */
export function shipped(path: string): string {
  return join(fileURLToPath(new URL('..', import.meta.url)), path);
}

export function inRepository(path: string): string {
  return join(shipped('../..'), path);
}

/** A path in the ignored folder that holds all that the benchmark installs, builds and measures. */
export function inCache(...parts: string[]): string {
  return join(inRepository('.cache/bench'), ...parts);
}

export function emptyFolder(folder: string): string {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile())
    .sort();
}

/** A folder that `make` fills, again only when the key or a file under `sources` has changed. */
export function prepared(
  name: string,
  { key = '', sources = [] }: { key?: string; sources?: readonly string[] },
  make: (folder: string) => void,
): string {
  const hash = createHash('sha256').update(key);
  for (const file of sources.flatMap(filesIn)) hash.update(readFileSync(file));
  const [folder, stamp, digest] = [inCache(name), inCache(`${name}.done`), hash.digest('hex')];
  if (existsSync(folder) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return folder;
  console.error(`  preparing ${name}`);
  rmSync(stamp, { force: true });
  make(emptyFolder(folder));
  writeFileSync(stamp, digest);
  return folder;
}
