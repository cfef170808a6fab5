import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const defaultVersion = /^api-version: "1\.13"$/m;

/** The `minimum-api` of the server's `bukkit.yml`, below which it refuses a plugin, if that is above bbmc's default. */
export function minimumApi(serverFolder: string, serverArgs: readonly string[]): string | undefined {
  const option = /(?:^|\0)(?:-b|--?bukkit-settings)[=\0]([^\0]+)/.exec(serverArgs.join('\0'));
  const file = resolve(serverFolder, option?.[1] ?? 'bukkit.yml');
  const text = existsSync(file) ? readFileSync(file, 'utf8').replace(/#.*/g, '') : '';
  const version = /\bminimum-api['"]?\s*:\s*['"]?(\d+\.\d+(?:\.\d+)?)/.exec(text)?.[1];
  return version && version.localeCompare('1.13', 'en', { numeric: true }) > 0 ? version : undefined;
}

/** For the jars that the host makes on the spot. One whose author chose a version keeps it. */
export function withApiVersion(jar: Uint8Array, version: string | undefined): Uint8Array {
  if (version === undefined) return jar;
  const files = unzipSync(jar);
  const description = strFromU8(files['plugin.yml'] as Uint8Array).replace(defaultVersion, `api-version: "${version}"`);
  return zipSync({ ...files, 'plugin.yml': strToU8(description) }, { level: 0 });
}
