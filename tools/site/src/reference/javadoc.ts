// The generated classes are documented by their own Javadoc. Its addresses come from their hover text.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type ts from 'typescript';
import { type EntryPoint, exportsOf } from './entry-points.js';

export interface GeneratedClass {
  /** What it is imported as, and from where: the package's root if that has it. */
  name: string;
  specifier: string;
  javaName: string;
  /** Libraries that the API only mentions have none. */
  url?: string | undefined;
}

export interface Javadoc {
  classes: GeneratedClass[];
  /** The address for a name that a generated file declares, such as `CreatureSpawnEvent.SpawnReason`. */
  urlOf(file: string, name: string): string | undefined;
}

const CLASS_COMMENT = /\* `([\w.$]+)`\n(?: +\* (?!@see ).*\n)* +\* @see (\S+)/g;
const packageOf = (javaName: string) => javaName.slice(0, javaName.lastIndexOf('.'));
const keyOf = (file: string, name: string) => `${basename(file, '.d.ts').slice(1)} ${name}`;

export function readJavadoc(entries: EntryPoint[], program: ts.Program, root: string): Javadoc {
  const urls = new Map<string, string>();
  const declared = new Map<string, GeneratedClass>();
  for (const { folder, file, specifier } of entries) {
    const generated = join(root, folder, 'generated');
    if (!existsSync(join(generated, 'library.json'))) continue;
    for (const name of readdirSync(join(generated, 'declarations')).filter((each) => each.endsWith('.d.ts'))) {
      const text = readFileSync(join(generated, 'declarations', name), 'utf8');
      for (const [, javaName = '', url = ''] of text.matchAll(CLASS_COMMENT)) urls.set(javaName, url);
    }
    const library: { exports: [string, [string, string]][] } = JSON.parse(
      readFileSync(join(generated, 'library.json'), 'utf8'),
    );
    for (const [javaName, [subpath, name]] of library.exports) {
      declared.set(`${packageOf(javaName)} ${name}`, { name, specifier: subpath, javaName, url: urls.get(javaName) });
    }
    for (const { name, symbol } of exportsOf(program, file)) {
      const found = declared.get(keyOf(symbol.declarations?.[0]?.getSourceFile().fileName ?? '', symbol.name));
      if (found) Object.assign(found, { name, specifier });
    }
  }
  return {
    classes: [...declared.values()].sort((a, b) => a.name.localeCompare(b.name, 'en')),
    urlOf(file, name) {
      const [outer = '', ...nested] = name.split('.');
      return urls.get([declared.get(keyOf(file, outer))?.javaName, ...nested].join('$'));
    },
  };
}
