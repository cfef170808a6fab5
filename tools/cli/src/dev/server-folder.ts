import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';

/**
 * Makes the folder in which a development server keeps its world and its plugins' data: `.bbmc/SERVER` in the
 * project, or `.bbmc/NAME/SERVER` beside a single file.
 */
export function makeDefaultFolder(plugin: string, server: string): string {
  const isFile = statSync(plugin).isFile();
  const top = resolve(isFile ? dirname(plugin) : plugin, '.bbmc');
  const folder = join(top, isFile ? basename(plugin, extname(plugin)) : '', server);
  mkdirSync(folder, { recursive: true });
  writeIfMissing(join(top, '.gitignore'), '*\n');
  return folder;
}

/** A server listens on every network by default, which nobody expects of one for development. */
export function keepToThisMachine(folder: string): void {
  writeIfMissing(join(folder, 'server.properties'), 'server-ip=127.0.0.1\nmotd=bbmc dev\n');
}

function writeIfMissing(file: string, text: string): void {
  if (!existsSync(file)) writeFileSync(file, text);
}
