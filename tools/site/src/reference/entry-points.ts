import { join, posix } from 'node:path';
import ts from 'typescript';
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
  /** The absolute path of its declarations. */
  file: string;
}

export const isGenerated = (file: string): boolean => /\/generated\/(declarations|api)\//.test(file);

/** Those of every published package, but for `/internal` and the generated subpaths. */
export function entryPoints(files: Files): EntryPoint[] {
  const folders = ['packages', 'tools'].flatMap((parent) => files.list(parent).map((name) => `${parent}/${name}`));
  return folders.flatMap((folder) => {
    if (!files.kindOf(`${folder}/package.json`)) return [];
    const manifest = JSON.parse(files.text(`${folder}/package.json`));
    if (manifest.private) return [];
    return Object.entries<{ types?: string }>(manifest.exports ?? {}).flatMap(([subpath, { types }]) => {
      if (!types || /^\.\/internal|\*/.test(subpath)) return [];
      const specifier = posix.join(manifest.name, subpath);
      const slug = specifier.replace(/^@[^/]+\//, '').replaceAll('/', '-');
      const description = subpath === '.' ? manifest.description : '';
      return [{ specifier, slug, description, folder, file: join(files.root, folder, types) }];
    });
  });
}

export function programOf(entries: EntryPoint[], root: string): ts.Program {
  return ts.createProgram(
    entries.map(({ file }) => file),
    {
      target: ts.ScriptTarget.ES2023,
      lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
      module: ts.ModuleKind.NodeNext,
      strict: true,
      typeRoots: [join(root, 'node_modules', '@types')],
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
