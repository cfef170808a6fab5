import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Platform } from '../platforms.js';
import { type Manifest, root } from '../repository.js';
import type { Contents } from './tarball.js';

export const platformPackageName = ({ id }: Platform) => `@bbmc/native-${id}`;

/** The package of one binary. A package manager installs only the one whose `os`, `cpu` and `libc` fit. */
export function platformPackage(platform: Platform, binary: string, native: Manifest): [Manifest, Contents] {
  const { id, os, cpu, libc } = platform;
  const name = platformPackageName(platform);
  const manifest = {
    name,
    version: native.version,
    description: `The binary of @bbmc/native for ${id}`,
    license: native.license,
    engines: native.engines,
    type: 'commonjs',
    main: 'bbmc.node',
    files: ['bbmc.node', 'NOTICE.md'],
    os: [os],
    cpu: [cpu],
    ...(libc && { libc: [libc] }),
  };
  const readme = `# ${name}\n\n${manifest.description}. It is installed with that package, and has no use alone.\n`;
  const files: Contents = new Map([
    ['bbmc.node', readFileSync(binary)],
    ['NOTICE.md', readFileSync(join(root, 'packages', 'native', 'NOTICE.md'))],
    ['README.md', Buffer.from(readme)],
  ]);
  return [manifest, files];
}
