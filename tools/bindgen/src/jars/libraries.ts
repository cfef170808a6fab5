// Which of bbmc's own declarations the types of some jars refer to, and what of the jars is then left out.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type ApiType, packageOf } from '../api/model.js';
import { referencesOf } from '../api/references.js';
import { type Library, loadLibrary } from '../modules/library.js';

const BUKKIT_CLASS = /^(org\.bukkit|org\.spigotmc|io\.papermc\.paper|com\.destroystokyo\.paper)\./;

/** An input of which some or all classes were not declared. */
export interface SkippedInput {
  /** The jar, folder or module. */
  input: string;
  /** Why, in words for the user. */
  reason: string;
}

/**
 * The libraries that the classes have a use for. That of Bukkit also has Adventure, Brigadier and a little of Guava, which
 * other servers use too. They are a reason only in a project that depends on it.
 */
export function librariesFor(types: readonly ApiType[], manifests: readonly string[], out: string): Library[] {
  const named = [...referencesOf(types)];
  const wantsBukkit = named.some((name) => BUKKIT_CLASS.test(name)) || dependsOnBukkit(resolve(out));
  return manifests
    .map(loadLibrary)
    .filter(({ exports }) => wantsBukkit || !exports.has('org.bukkit.Bukkit'))
    .filter(({ javadoc }) => named.some((name) => javadoc.has(packageOf(name))));
}

/** Being installed is not enough, since the `bbmc` command brings it into every project. */
function dependsOnBukkit(folder: string): boolean {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return dirname(folder) !== folder && dependsOnBukkit(dirname(folder));
  // Without its zeros, a file in UTF-16 reads like any other. One with a syntax error still says what it depends on.
  return /"@bbmc\/bukkit"\s*:/.test(readFileSync(file, 'latin1').replaceAll('\0', ''));
}

/** @param declared those of `api` that get declarations, which are all that no library has */
export function skippedInputs(
  inputs: readonly string[],
  api: readonly ApiType[],
  declared: readonly ApiType[],
  libraries: readonly Library[],
): SkippedInput[] {
  const own = new Set(declared);
  return [...new Set(inputs)].flatMap((input) => {
    const held = api.filter(({ origin }) => origin === input);
    if (held.length === 0)
      return [
        {
          input,
          reason: 'nothing was written for it, since it holds no public class, or only those of an earlier input',
        },
      ];
    const left = held.filter((type) => !own.has(type));
    const homes = left.flatMap(({ name }) => libraries.flatMap(({ exports }) => exports.get(name)?.[0] ?? []));
    const packages = [...new Set(homes.map((specifier) => specifier.split('/', 2).join('/')))].join(' and ');
    const share = left.length === held.length ? 'all' : `${left.length}`;
    return left.length > 0
      ? [{ input, reason: `${share} of its classes were left out, since ${packages} declares them` }]
      : [];
  });
}
