import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFolder } from '@bbmc/host/internal';
import { cliFolder, isPublished, version } from '../this-package.js';
import { vendorPackages } from './vendor.js';

export const toolVersions = { '@types/node': '^20.19.0', typescript: '~7.1.2', vitest: '~4.1.12' } as const;

/** Every file of a new project, by its path in it. */
export async function projectFiles(name: string): Promise<Map<string, string | Uint8Array>> {
  const files = new Map<string, string | Uint8Array>();
  for (const [path, file] of listFolder(join(cliFolder, 'template'), () => false).files) {
    // npm leaves some files whose names start with a dot out of a package.
    files.set(path.replace(/^_/, '.'), readFileSync(file));
  }

  const ours: Record<string, string> = {};
  const platforms: Record<string, string> = {};
  if (isPublished) {
    // Plugins import the bridge and the JDK's classes too, and so does what `bbmc types` writes.
    for (const part of ['bukkit', 'cli', 'general', 'java', 'testing']) ours[`@bbmc/${part}`] = `^${version}`;
  } else {
    for (const vendored of await vendorPackages()) {
      files.set(`vendor/${vendored.fileName}`, vendored.tarball);
      (vendored.forOnePlatform ? platforms : ours)[vendored.name] = `file:vendor/${vendored.fileName}`;
    }
  }
  return files.set('package.json', packageJson(name, ours, platforms));
}

function packageJson(name: string, ours: Record<string, string>, platforms: Record<string, string>): string {
  const { '@bbmc/bukkit': bukkit, ...tools } = ours;
  const npmName = name.toLowerCase().replace(/^[._-]+/, '');
  const manifest = {
    name: npmName,
    version: '0.1.0',
    private: true,
    type: 'module',
    ...(npmName !== name && { bbmc: { name } }),
    scripts: {
      dev: 'bbmc dev',
      sandbox: 'bbmc dev --server sandbox',
      test: 'vitest run',
      typecheck: 'tsc',
      build: 'bbmc build',
    },
    dependencies: { '@bbmc/bukkit': bukkit },
    devDependencies: Object.fromEntries(Object.entries({ ...tools, ...toolVersions }).sort()),
    ...(Object.keys(platforms).length > 0 && { optionalDependencies: platforms }),
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
