import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** A path in the cache that all of a user's projects share. Nothing is created. */
export function cacheFolder(...parts: string[]): string {
  const { BBMC_CACHE, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (BBMC_CACHE) return resolve(BBMC_CACHE, ...parts);
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'bbmc', ...parts);
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'bbmc', ...parts);
  return join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'bbmc', ...parts);
}
