import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface Listing {
  /** Each file's path, by its name within the folder, which has `/` on every system. */
  readonly files: Map<string, string>;
  readonly folders: string[];
}

/** Everything under a folder, in the same order on every machine. Links are followed, but not in a circle. */
export function listFolder(root: string, skip: (name: string) => boolean): Listing {
  const listing: Listing = { files: new Map(), folders: [] };
  const visit = (folder: string, prefix: string, above: readonly string[]) => {
    const real = realpathSync(folder);
    if (above.includes(real)) return;
    listing.folders.push(folder);
    for (const name of readdirSync(folder).sort()) {
      const path = join(folder, name);
      const stats = skip(name) || !existsSync(path) ? undefined : statSync(path);
      if (stats?.isDirectory()) visit(path, `${prefix}${name}/`, [...above, real]);
      else if (stats?.isFile()) listing.files.set(prefix + name, path);
    }
  };
  if (existsSync(root) && statSync(root).isDirectory()) visit(root, '', []);
  return listing;
}

/** What systems, editors and version control leave in a folder. */
export function isLitter(name: string): boolean {
  return /^(\.git.*|\.DS_Store|Thumbs\.db|desktop\.ini|\..*\.sw.|.*~)$/.test(name);
}
