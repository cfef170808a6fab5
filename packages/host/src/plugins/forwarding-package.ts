import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** What stands for a link on a disk that has none: a package whose every module exports the real one's names. */
export function writeForwardingPackage(real: string, folder: string): void {
  const { name, exports } = JSON.parse(readFileSync(join(real, 'package.json'), 'utf8'));
  const write = (file: string, text: string) => {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  };
  write('package.json', JSON.stringify({ name, type: 'module', exports }));
  for (const { default: target } of Object.values<{ default?: string }>(exports)) {
    for (const file of target ? filesOf(target, real) : []) {
      write(file, `export * from ${JSON.stringify(pathToFileURL(join(real, file)).href)};\n`);
    }
  }
}

function filesOf(target: string, real: string): string[] {
  const [folder = target, ending] = target.split('*');
  if (ending === undefined) return [target];
  return readdirSync(join(real, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));
}
