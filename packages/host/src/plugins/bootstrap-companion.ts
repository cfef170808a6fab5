import { readFileSync } from 'node:fs';
import { shippedFile } from '../shipped-files.js';
import { ownJar } from './own-jar.js';

/** The same as in bbmc.host.bootstrap.Bootstraps. */
export const companionName = 'bbmc-bootstrap';

/**
 * The jar through which Paper lets the host into its bootstrap phase. Which server it is cannot be told before the
 * start, so the jar is also a plugin that does nothing, for those that read only plugin.yml.
 */
export function companionJar(): Uint8Array {
  return ownJar({
    name: companionName,
    description: 'Runs the bootstraps of TypeScript plugins',
    descriptors: {
      'plugin.yml': 'api-version: "1.13"\n',
      'paper-plugin.yml': 'api-version: "1.19"\nbootstrapper: bbmc.plugin.Bootstrapper\nhas-open-classloader: true\n',
    },
    files: { 'bbmc/plugin/Bootstrapper.class': readFileSync(shippedFile('java/Bootstrapper.class')) },
  });
}
