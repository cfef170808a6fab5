import { type ApiType, packageOf, supertypeNames } from '../api/model.js';
import { referencesOf } from '../api/references.js';
import { isVisible, readTypes } from '../classfiles/read-api.js';
import type { Input, ReadOptions } from '../classfiles/reader.js';
import { valueClasses } from '../java-types/values.js';
import { OBJECT } from '../signatures/model.js';

export interface Dependencies {
  types: ApiType[];
  /** The classes that the given types name, and that were found nowhere. */
  missing: string[];
}

/**
 * Reads the classes that some types name, with their supertypes, and so on for `depth` steps in all.
 * @param isKnown whether a class is declared already
 */
export function readDependencies(
  given: readonly ApiType[],
  classpath: readonly Input[],
  isKnown: (name: string) => boolean,
  depth: number,
  options: ReadOptions,
): Dependencies {
  const read = new Map<string, ApiType>();
  const found = new Map<string, ApiType>();
  const asked = new Set(given.map(({ name }) => name));
  const named = referencesOf(given);
  let wanted = [...named, OBJECT, 'java.lang.Class', ...valueClasses.keys()];
  for (let step = 1; wanted.length > 0; step++) {
    const names = [...new Set(wanted)].filter((name) => !asked.has(name) && !isKnown(name));
    for (const name of names) asked.add(name);
    const only = names.filter((name) => !read.has(name)).flatMap(filesFor);
    if (only.length > 0)
      for (const [name, type] of readTypes(classpath, { ...options, only: [...new Set(only)] })) read.set(name, type);
    const added = names.flatMap((name) => read.get(name) ?? []);
    for (const type of added) found.set(type.name, type);
    const next = step < depth ? referencesOf(added.filter((type) => isVisible(type, read))) : [];
    wanted = [...added.flatMap((type) => [...supertypeNames(type), ...(type.outer ? [type.outer] : [])]), ...next];
  }
  const own = new Set(given.map(({ name }) => name));
  return {
    types: [...found.values()],
    missing: [...named].filter((name) => !own.has(name) && !found.has(name) && !isKnown(name)).sort(),
  };
}

/** The starts of the paths that hold a class, its enclosing classes, and the nullness defaults of its package. */
function filesFor(name: string): string[] {
  const path = name.replace(/(?<=[^.])\$[^.]*$/, '').replaceAll('.', '/');
  const files = [`${path}.class`, `${path}$`, `${packageOf(name).replaceAll('.', '/')}/package-info.class`];
  return files.filter((file) => !/[\r\n]/.test(file));
}
