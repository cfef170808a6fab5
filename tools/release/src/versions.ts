import { readFileSync, writeFileSync } from 'node:fs';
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
