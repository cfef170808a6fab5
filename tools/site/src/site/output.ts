// The folder that a site is built into may be anybody's. A list in it names the files of the last build, and only those
// are ever replaced or removed.
import {
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { SiteError } from '../errors.js';

const LIST = '.bbmc-site';
const exists = (path: string) => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** The files of the last build there. It throws if the folder is not one to build into. */
export function lastBuildIn(out: string): string[] {
  let names: string[];
  try {
    names = readdirSync(out);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT') return [];
    throw new SiteError(`${out} cannot be used as a folder (${message}). Give --out another.`, { cause });
  }
  if (names.includes(LIST)) {
    const lines = readFileSync(join(out, LIST), 'utf8').split(/\r?\n/);
    return lines.filter((line) => line && !line.split(/[\\/]/).includes('..'));
  }
  const other = names.find((name) => !name.startsWith('.'));
  if (other === undefined) return [];
  throw new SiteError(
    `${out} holds files that are not the site's, such as ${other}. Give --out a new or empty folder.`,
  );
}

export function replaceSite(built: string, out: string): void {
  const old = new Set(lastBuildIn(out));
  const files = readdirSync(built, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(built, join(parentPath, name)).replaceAll('\\', '/'));
  const taken = files.find((file) => !old.has(file) && exists(join(out, file)));
  if (taken) throw new SiteError(`The site has a ${taken}, and ${out} has one of somebody else's. Move that away.`);

  // Both builds are listed meanwhile, so that a run that is cut short leaves nothing unaccounted for.
  const record = (names: string[]) => writeFileSync(join(out, LIST), `${[...new Set(names)].sort().join('\n')}\n`);
  mkdirSync(out, { recursive: true });
  record([...old, ...files]);
  for (const file of old) remove(out, file);
  for (const file of files) {
    mkdirSync(dirname(join(out, file)), { recursive: true });
    copyFileSync(join(built, file), join(out, file));
  }
  record(files);
}

/** With the folders that it leaves empty. */
function remove(out: string, file: string): void {
  if (!exists(join(out, file))) return;
  rmSync(join(out, file));
  for (
    let folder = dirname(file);
    folder !== '.' && readdirSync(join(out, folder)).length === 0;
    folder = dirname(folder)
  ) {
    rmdirSync(join(out, folder));
  }
}
