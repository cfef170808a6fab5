import { findJdk } from '@bbmc/native';
import { packageOf } from '../api/model.js';
import { byText } from '../api/order.js';
import { readTypes, selectApi } from '../classfiles/read-api.js';
import { claim } from '../declarations/identifiers.js';
import { UnreadableInputError } from '../errors.js';
import { BANNER, declarationFiles, groupBy } from '../modules/declaration-files.js';
import { entryFiles } from '../modules/entry-files.js';
import { readDependencies } from './dependencies.js';
import { documentationFor } from './documentation.js';
import { librariesFor, type SkippedInput, skippedInputs } from './libraries.js';
import { knownJavadocUrl } from './links.js';
import { replaceGenerated } from './output-folder.js';

/** What `generateTypes` reads, and where it writes. */
export interface GenerateTypesOptions {
  /** Jars, folders of classes, and names of JDK modules. */
  inputs: readonly string[];
  /** The folder to write to. Only files from an earlier run are replaced. */
  out: string;
  /** Where the classes that the inputs name are looked for, after the JDK. */
  classpath?: readonly string[] | undefined;
  /**
   * Jars or folders of sources, for Javadoc and parameter names. `NAME-sources.jar` beside an input and the JDK's
   * `src.zip` are found anyway, unless this is `false`.
   */
  sources?: readonly string[] | false | undefined;
  /** The root of the inputs' online Javadoc. */
  javadocUrl?: string | undefined;
  /** The `internal/library.json` of `@bbmc/java` and `@bbmc/bukkit`, whose declarations are then used, not repeated. */
  libraries?: readonly string[] | undefined;
  /** The JDK to use. By default one is looked for. */
  javaHome?: string | undefined;
}

/** What `generateTypes` did, and what it could not do. */
export interface GeneratedTypes {
  /** How many classes of the inputs were declared, nested ones too. */
  classes: number;
  /** The npm packages that the generated files import. */
  imports: string[];
  /** The classes that the inputs name and that were not found. They are typed by their names alone. */
  missing: string[];
  /** The inputs of which some or all classes were not declared, and why. */
  skipped: SkippedInput[];
  /** Why the sources of some dependencies, which supply inherited Javadoc, could not be read. */
  unreadableSources: string[];
}

/** Writes declarations for Java classes, which type `importClass`, and a module for each of their packages. */
export function generateTypes(options: GenerateTypesOptions): GeneratedTypes {
  const { inputs, out, classpath = [], javadocUrl } = options;
  const jdk = findJdk({ home: options.javaHome });
  const all = readTypes(inputs, { jdk });
  const api = selectApi(all);
  if (api.length === 0) throw new UnreadableInputError(inputs.join(', '), 'it holds no public class');

  const libraries = librariesFor(api, options.libraries ?? [], out);
  const provided = new Set(
    libraries.flatMap(({ types, exports }) =>
      types.map(({ name }) => name).filter((name) => exports.has(name.replace(/\$.*/, ''))),
    ),
  );
  const own = api.filter(({ name }) => !provided.has(name));
  // With no library, it takes one more step to reach such things as the iterator of a list.
  const depth = libraries.length > 0 ? 2 : 3;
  const isKnown = (name: string) => provided.has(name) || all.has(name);
  const dependencies = readDependencies(own, [{ release: 'current' }, ...classpath], isKnown, depth, { jdk });

  const found = [...own, ...dependencies.types].sort(byText(({ name }) => name));
  const documentation =
    options.sources === false
      ? undefined
      : documentationFor({ ...options, sources: options.sources }, found, libraries, jdk);
  const types = documentation?.types ?? found;
  const { files, classes } = declarationFiles({
    types,
    libraries,
    javadocUrl: (type) =>
      javadocUrl && all.has(type.name) ? javadocUrl.replace(/\/?$/, '/') : knownJavadocUrl(type, jdk),
    prose: documentation?.prose,
  });

  const taken = new Set(['types']);
  const packages = groupBy(
    classes.filter(({ type }) => all.has(type.name)),
    ({ type }) => packageOf(type.name),
  );
  const output = new Map([
    ...[...files].map(([file, text]) => [`declarations/${file}`, text] as const),
    ...[...packages].flatMap(([name, group]) =>
      entryFiles(claim(name.replace(/[^\w.]/g, '_').slice(0, 150) || 'default', taken), group),
    ),
    [
      'types.d.ts',
      [BANNER, ...[...files.keys()].map((file) => `import './declarations/${file.replace(/d\.ts$/, 'js')}';`), ''].join(
        '\n',
      ),
    ],
    // Javadoc is its authors' own text, under their licence.
    ...(documentation ? [['.gitignore', '*\n'] as const] : []),
  ]);
  replaceGenerated(out, output);
  const imports = new Set(
    [...files.values()].flatMap((text) =>
      [...text.matchAll(/^import .*'(@bbmc\/\w+)/gm)].map((match) => `${match[1]}`),
    ),
  );
  return {
    classes: own.length,
    imports: [...imports].sort(),
    missing: dependencies.missing,
    skipped: skippedInputs(inputs, api, own, libraries),
    unreadableSources: documentation?.problems ?? [],
  };
}
