import { ownJar } from './own-jar.js';

export const hostPluginName = 'bbmc';

/** The jar of the plugin that stands for the host: it gives the host the server, and owns the `/bbmc` command. */
export function hostPluginJar(): Uint8Array {
  const descriptor = `api-version: "1.13"
commands:
  bbmc:
    description: Lists, reloads, enables, disables and profiles TypeScript plugins
    permission: bbmc.admin
permissions:
  bbmc.admin:
    description: Allows /bbmc
    default: op
`;
  return ownJar({
    name: hostPluginName,
    description: 'Runs TypeScript plugins on Node.js',
    descriptors: { 'plugin.yml': descriptor },
  });
}
