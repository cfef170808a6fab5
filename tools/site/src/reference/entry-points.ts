import { join, posix } from 'node:path';
import ts from 'typescript';
import { repository } from '../folders.js';
import type { Files } from '../pages/files.js';

/** Something that users import from. */
export interface EntryPoint {
  /** As in an import: `@bbmc/testing/vitest`. */
  specifier: string;
  /** Its folder in the reference: `testing-vitest`. */
  slug: string;
  description: string;
  /** The package's folder in the repository. */
  folder: string;
  /** The absolute path of its source. */
  file: string;
}

export const isGenerated = (file: string): boolean => /\/generated\/(declarations|api)\//.test(file);

/** Every hand-written one of every published package, internal ones too. */
function allEntryPoints(files: Files): EntryPoint[] {
  const folders = ['packages', 'tools'].flatMap((parent) => files.list(parent).map((name) => `${parent}/${name}`));
  return folders.flatMap((folder) => {
    if (!files.kindOf(`${folder}/package.json`)) return [];
    const manifest = JSON.parse(files.text(`${folder}/package.json`));
    if (manifest.private) return [];
    return Object.entries<{ types?: string }>(manifest.exports ?? {}).flatMap(([subpath, { types = '' }]) => {
      const name = /^\.\/dist\/(.+)\.d\.ts$/.exec(types)?.[1];
      if (!name) return [];
      const specifier = posix.join(manifest.name, subpath);
      const slug = specifier.replace(/^@[^/]+\//, '').replaceAll('/', '-');
      const description = subpath === '.' ? manifest.description : '';
      return [{ specifier, slug, description, folder, file: join(files.root, folder, 'src', `${name}.ts`) }];
    });
  });
}

export const entryPoints = (files: Files): EntryPoint[] =>
  allEntryPoints(files).filter(({ specifier }) => !/\/internal\b/.test(specifier));

/** Of the source. One package's import of another leads to source too. */
export function programOf(files: Files): ts.Program {
  return ts.createProgram(
    entryPoints(files).map(({ file }) => file),
    {
      target: ts.ScriptTarget.ES2023,
      lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
      module: ts.ModuleKind.NodeNext,
      strict: true,
      typeRoots: [join(repository, 'node_modules', '@types')],
      paths: Object.fromEntries(allEntryPoints(files).map(({ specifier, file }) => [specifier, [file]])),
    },
  );
}

export interface Export {
  name: string;
  /** What the name stands for, after all re-exports. */
  symbol: ts.Symbol;
  generated: boolean;
}

/** What the compiler says that a file exports. */
export function exportsOf(program: ts.Program, file: string): Export[] {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  return (module ? checker.getExportsOfModule(module) : []).map((each) => {
    const symbol = each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
    return {
      name: each.name,
      symbol,
      generated: isGenerated(symbol.declarations?.[0]?.getSourceFile().fileName ?? ''),
    };
  });
}
