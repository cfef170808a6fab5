import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { pluginManifest } from '../packaging/index.js';
import { hostFolder } from '../shipped-files.js';
import { mainClassFor } from './main-class.js';

export interface OwnPlugin {
  readonly name: string;
  readonly description: string;
  /** What each of its descriptors has, by file name, after the lines that all have. */
  readonly descriptors: Readonly<Record<string, string>>;
  readonly files?: Readonly<Record<string, Uint8Array>>;
}

/** The jar of a plugin that the host adds to the server for its own sake. */
export function ownJar({ name, description, descriptors, files }: OwnPlugin): Uint8Array {
  const { className, bytes } = mainClassFor(name);
  const { version } = JSON.parse(readFileSync(join(hostFolder, 'package.json'), 'utf8'));
  const common = `name: ${name}
version: "${version}"
main: ${className}
description: ${description}
load: STARTUP
folia-supported: true
`;
  return zipSync({
    'META-INF/MANIFEST.MF': Buffer.from(pluginManifest),
    ...Object.fromEntries(Object.entries(descriptors).map(([file, rest]) => [file, Buffer.from(common + rest)])),
    [`${className.replaceAll('.', '/')}.class`]: bytes,
    ...files,
  });
}
