import { existsSync, mkdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { BbmcError } from '@bbmc/native';
import { hostFolder } from '../shipped-files.js';
import { writeForwardingPackage } from './forwarding-package.js';

const names = ['@bbmc/bukkit', '@bbmc/java', '@bbmc/general', '@bbmc/native'];

/** The packages that bundles leave out, each with the folder of the host's own copy. */
export function suppliedPackages(): Map<string, string> {
  const { resolve } = createRequire(import.meta.url);
  return new Map(
    names.map((name) => {
      const folder = (resolve.paths(name) ?? []).map((modules) => join(modules, name)).find(existsSync);
      if (folder) return [name, realpathSync(folder)];
      const problem = `${name}, which bbmc supplies to plugins, is missing from its installation at ${hostFolder}.`;
      throw new BbmcError('INSTALLATION', `${problem} Install bbmc again.`);
    }),
  );
}

/** Makes them importable under a folder. Links cost a plugin nothing, where a loader hook would cost it a thread. */
export function linkSuppliedPackages(folder: string): void {
  const modules = join(folder, 'node_modules');
  const supplied = suppliedPackages();
  try {
    mkdirSync(join(modules, '@bbmc'), { recursive: true });
    for (const [name, target] of supplied) {
      const link = join(modules, name);
      if (existsSync(link) && realpathSync(link) === target) continue;
      // A backup that was restored may have put a copy in the link's place.
      rmSync(link, { recursive: true, force: true });
      try {
        symlinkSync(target, link, 'junction');
      } catch {
        writeForwardingPackage(target, link);
      }
    }
  } catch (cause) {
    const problem = `bbmc cannot write to ${modules}: ${(cause as Error).message}`;
    throw new BbmcError('SERVER_FOLDER', `${problem}\nThe server's folder must be writable.`, { cause });
  }
}
