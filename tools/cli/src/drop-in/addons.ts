import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { currentPlatform } from '@bbmc/host/internal';
import { addonPath } from '@bbmc/native/internal';
import { cliFolder } from '../this-package.js';

/** The file of the addon for each platform that it has been built for. */
export function builtAddons(): Map<string, string> {
  const folder = join(cliFolder, 'addons');
  const names = existsSync(folder) && !isOutdated(folder) ? readdirSync(folder) : [];
  const crossBuilt = names
    .filter((name) => name.endsWith('.node'))
    .map((name): [string, string] => [basename(name, '.node'), join(folder, name)]);
  // A cross-built one goes first, since it loads on older systems than this machine's own.
  return new Map([...new Map([[currentPlatform(), addonPath()], ...crossBuilt])].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** In a clone, whose addon may have changed since the others were cross-built. */
function isOutdated(folder: string): boolean {
  const stamp = join(folder, 'made-beside.sha256');
  const own = () => createHash('sha256').update(readFileSync(addonPath())).digest('hex');
  return existsSync(stamp) && readFileSync(stamp, 'utf8') !== own();
}
