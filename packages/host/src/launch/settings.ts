import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { BbmcError } from '@bbmc/native';
import { readOwnersFile } from './owners-file.js';

const defaults = {
  'watchdog-seconds': 8,
  'start-seconds': 5,
  'stop-seconds': 5,
  'bootstrap-seconds': 30,
  'plugin-heap-mb': 512,
  'generator-isolates': 0,
  'scripts-folder': 'scripts',
  eval: 'false',
  // Only bbmc.jar and the launcher use these, in Settings.java.
  node: '',
  'node-download': 'true',
  'node-mirror': '',
  'cache-folder': '',
  'server-jar': '',
  bbmc: '',
};

export type Settings = Readonly<typeof defaults>;

/** The least and the most that each number may be. */
const ranges: Readonly<Record<string, readonly [number, number]>> = {
  'watchdog-seconds': [0, 3600],
  'start-seconds': [0, 3600],
  'stop-seconds': [0, 3600],
  'bootstrap-seconds': [0, 3600],
  'plugin-heap-mb': [32, 1024 * 1024],
  'generator-isolates': [0, 1024],
};

/** Reads the folder's `bbmc.properties`, and then `-Dbbmc.KEY=VALUE` options, which win. */
export function readSettings(folder: string, jvmOptions: readonly string[]): Settings {
  const settings: Record<string, string | number> = { ...defaults };
  const set = (where: string, line: string) => {
    const refuse = (problem: string) => new BbmcError('SETTINGS', `${where}: ${problem}`);
    const [, key = '', text = ''] = /^([^=:\s]+)\s*[=:]\s*(.*)$/.exec(line) ?? [];
    if (!key) throw refuse(`expected KEY=VALUE, and found "${line.slice(0, 80)}".`);
    if (!Object.hasOwn(defaults, key))
      throw refuse(`there is no setting "${key}". There are: ${Object.keys(defaults).join(', ')}.`);
    const value = text.replace(/^"(.*)"$/, '$1');
    const range = ranges[key];
    if (range && !(/^\d+(\.\d+)?$/.test(value) && Number(value) >= range[0] && Number(value) <= range[1])) {
      throw refuse(`${key} must be a number from ${range[0]} to ${range[1]}, not "${value}".`);
    }
    if ((key === 'eval' || key === 'node-download') && !/^(true|false|)$/.test(value)) {
      throw refuse(`${key} must be true or false, not "${value}".`);
    }
    settings[key] = range ? Number(value) : value || defaults[key as keyof Settings];
  };

  const file = join(folder, 'bbmc.properties');
  const lines = existsSync(file) ? readOwnersFile(file).split('\n') : [];
  for (const [index, line] of lines.entries()) {
    if (!/^\s*([#!]|$)/.test(line)) set(`${file}:${index + 1}`, line.trim());
  }
  for (const option of jvmOptions) {
    // Other parts of bbmc have properties of their own.
    const key = /^-Dbbmc\.([^=]+)=/.exec(option)?.[1];
    if (key && Object.hasOwn(defaults, key)) set(option, option.slice('-Dbbmc.'.length));
  }
  return settings as Settings;
}
