import { type ApiType, packageOf } from '../api/model.js';
import {
  type DeclarationOptions,
  type Declarations,
  type Declared,
  declarationFiles,
  groupBy,
} from './declaration-files.js';
import { type Exported, entryFiles } from './entry-files.js';
import { libraryManifest } from './library.js';
import { memberTable } from './member-table.js';

export interface PackageOptions extends DeclarationOptions {
  /** The npm package, which exports `./*` from `generated/api/*`. */
  name: string;
  /** The way from `generated/` to the API index. */
  index: string;
  subpathOf(type: ApiType): string;
  /** What `generated/root.js` exports. */
  root(classes: Declared[]): Exported[];
  /** A module that every entry imports. */
  setUp?: string;
}

/** The `generated/` folder of one of bbmc's own packages. */
export function packageFiles(options: PackageOptions): Declarations {
  const { name, subpathOf, setUp, javadocUrl } = options;
  const declarations = declarationFiles(options);
  const { classes } = declarations;
  const exports = new Map(
    classes.map((each) => [each.type.name, [`${name}/${subpathOf(each.type)}`, each.name] as const]),
  );
  const javadoc = new Map(
    classes.flatMap(({ type }) => {
      const url = javadocUrl?.(type);
      return url ? [[packageOf(type.name), url] as const] : [];
    }),
  );
  const files = new Map([
    ...[...declarations.files].map(([file, text]) => [`declarations/${file}`, text] as const),
    ...[...groupBy(classes, ({ type }) => subpathOf(type))].flatMap(([path, group]) =>
      entryFiles(`api/${path}`, group, setUp),
    ),
    ...entryFiles('root', options.root(classes), setUp),
    ['members.json', memberTable(options.types, declarations.hierarchy)],
    ['library.json', libraryManifest(options.index, { exports, javadoc })],
  ]);
  return { ...declarations, files };
}
