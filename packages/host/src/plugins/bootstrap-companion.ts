import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { hostFolder, shippedFile } from '../shipped-files.js';
import { mainClassFor } from './main-class.js';

/** The same as in bbmc.host.bootstrap.Bootstraps. */
export const companionName = 'bbmc-bootstrap';

/**
 * The jar through which Paper lets the host into its bootstrap phase. Which server it is cannot be told before the
 * start, so the jar is also a plugin that does nothing, for those that read only plugin.yml.
 */
export function companionJar(): Uint8Array {
  const { className, bytes } = mainClassFor(companionName);
  const { version } = JSON.parse(readFileSync(join(hostFolder, 'package.json'), 'utf8'));
  const common = `name: ${companionName}
version: "${version}"
main: ${className}
description: Runs the bootstraps of TypeScript plugins
load: STARTUP
folia-supported: true
`;
  const forPaper = 'api-version: "1.19"\nbootstrapper: bbmc.plugin.Bootstrapper\nhas-open-classloader: true\n';
  return zipSync({
    'plugin.yml': Buffer.from(`${common}api-version: "1.13"\n`),
    'paper-plugin.yml': Buffer.from(common + forPaper),
    [`${className.replaceAll('.', '/')}.class`]: bytes,
    'bbmc/plugin/Bootstrapper.class': readFileSync(shippedFile('java/Bootstrapper.class')),
  });
}
