import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { Row } from '../measure/results.js';
import { filesIn, inRepository } from '../setup/folders.js';
import { runTool } from '../setup/tool.js';
import type { Group } from './group.js';

const PUBLISHED = [
  ...['native', 'general', 'java', 'bukkit', 'host', 'maven', 'testing'].map((name) => `packages/${name}`),
  'tools/bindgen',
  'tools/cli',
];
const [ALONE, WHOLE] = ['alone', 'with its dependencies'];

export const sizes: Group = async () => {
  const known = new Map<string, number>();
  const sizeOf = (folder: string) => {
    if (!known.has(folder)) known.set(folder, installedSize(folder));
    return known.get(folder) as number;
  };
  const rows = PUBLISHED.map((path): Row => {
    const folder = realpathSync(inRepository(path));
    const whole = [...withDependencies(folder, new Set())].reduce((sum, each) => sum + sizeOf(each), 0);
    return { label: manifestIn(folder).name, unit: 'bytes', cells: { [ALONE]: sizeOf(folder), [WHOLE]: whole } };
  });
  return { tables: [{ title: 'Installed size', columns: [ALONE, WHOLE], rows }], limits: [] };
};

function manifestIn(folder: string): { name: string; dependencies?: object; optionalDependencies?: object } {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** One of our own packages holds more than it publishes, so npm is asked. */
function installedSize(folder: string): number {
  if (folder.split(sep).includes('node_modules')) {
    return filesIn(folder).reduce((sum, file) => sum + statSync(file).size, 0);
  }
  const packed = JSON.parse(runTool('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], folder));
  return (Object.values(packed)[0] as { unpackedSize: number }).unpackedSize;
}

/** An optional dependency counts only if it is installed, which is to say on its own platform. */
function withDependencies(folder: string, found: Set<string>): Set<string> {
  if (found.has(folder)) return found;
  found.add(folder);
  const { dependencies, optionalDependencies } = manifestIn(folder);
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const installed = findPackage(name, folder);
    if (installed) withDependencies(installed, found);
  }
  return found;
}

function findPackage(name: string, from: string): string | undefined {
  const candidate = join(from, 'node_modules', name);
  if (existsSync(candidate)) return realpathSync(candidate);
  return dirname(from) === from ? undefined : findPackage(name, dirname(from));
}
