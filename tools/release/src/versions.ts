import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BbmcError } from '@bbmc/native';

/** Gives every package in these folders one version. */
export function setVersion(folders: readonly string[], version: string): void {
  if (!/^\d+\.\d+\.\d+(-[\w.]+)?$/.test(version)) {
    throw new BbmcError('RELEASE', `"${version}" is not a version such as 1.2.3 or 1.2.3-beta.1.`);
  }
  for (const file of folders.map((folder) => join(folder, 'package.json'))) {
    writeFileSync(file, readFileSync(file, 'utf8').replace(/"version": "[^"]*"/, `"version": "${version}"`));
  }
}

/** The pages' commands name tarballs in full, so that they can be copied. */
export function renameTarballs(docs: string, version: string): void {
  const pages = readdirSync(docs, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.md'));
  for (const file of pages.map((page) => join(docs, page))) {
    const text = readFileSync(file, 'utf8');
    const renamed = text.replace(/\b(bbmc-[a-z]+-)\d[\w.-]*\.tgz/g, (_, name) => `${name}${version}.tgz`);
    if (renamed !== text) writeFileSync(file, renamed);
  }
}
