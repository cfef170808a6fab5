import { readFile } from 'node:fs/promises';
import { BbmcError } from '@bbmc/native';
import { unzipSync } from 'fflate';
import { problemWithName } from '../project/name.js';
import { isRecord } from '../project/settings.js';
import { formatVersion, infoName } from './format.js';

/** A jar's bbmc.json. */
export interface PluginInfo {
  readonly format: number;
  readonly name: string;
  readonly version: string;
  /** Where its native dependencies work, if it has any. */
  readonly platforms?: readonly string[];
}

const largestInfo = 2 ** 16;

/** What a bbmc plugin's jar says of itself. Any other file gives nothing, and is the server's to judge. */
export async function readPluginJar(file: string): Promise<PluginInfo | undefined> {
  return infoIn(await readFile(file), file);
}

export function infoIn(jar: Uint8Array, file: string): PluginInfo | undefined {
  let listed = false;
  let info: unknown;
  try {
    const found = unzipSync(jar, {
      filter({ name, originalSize }) {
        listed ||= name === infoName;
        return name === infoName && originalSize <= largestInfo;
      },
    });
    info = JSON.parse(new TextDecoder().decode(found[infoName]));
  } catch {
    if (!listed) return undefined;
  }
  if (!isRecord(info) || !Number.isInteger(info.format)) throw damaged(file, `its ${infoName} cannot be read`);
  const { name, version, platforms } = info;
  const format = info.format as number;
  if (format > formatVersion) {
    throw new BbmcError(
      'PLUGIN_FORMAT',
      `${file} was built by a newer bbmc: its format is ${format}, and this one reads up to ${formatVersion}. Upgrade bbmc.`,
    );
  }
  if (typeof name !== 'string' || problemWithName(name) || typeof version !== 'string') {
    throw damaged(file, `its ${infoName} has no valid name and version`);
  }
  return { format, name, version, ...(Array.isArray(platforms) && { platforms: platforms.map(String) }) };
}

export function damaged(file: string, problem: string): BbmcError {
  return new BbmcError('PLUGIN_DAMAGED', `${file} cannot be loaded: ${problem}. Build or download it again.`);
}
