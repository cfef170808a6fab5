import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { pluginManifest } from '../packaging/index.js';
import { hostFolder } from '../shipped-files.js';
import { mainClassFor } from './main-class.js';

export const hostPluginName = 'bbmc';

/** The jar of the plugin that stands for the host: it gives the host the server, and owns the `/bbmc` command. */
export function hostPluginJar(): Uint8Array {
  const { className, bytes } = mainClassFor(hostPluginName);
  const { version } = JSON.parse(readFileSync(join(hostFolder, 'package.json'), 'utf8'));
  const description = `name: ${hostPluginName}
version: "${version}"
main: ${className}
description: Runs TypeScript plugins on Node.js
api-version: "1.13"
load: STARTUP
folia-supported: true
commands:
  bbmc:
    description: Lists, reloads, enables, disables and profiles TypeScript plugins
    permission: bbmc.admin
permissions:
  bbmc.admin:
    description: Allows /bbmc
    default: op
`;
  return zipSync({
    'META-INF/MANIFEST.MF': Buffer.from(pluginManifest),
    'plugin.yml': Buffer.from(description),
    [`${className.replaceAll('.', '/')}.class`]: bytes,
  });
}
