import { createHash } from 'node:crypto';
import { isBuiltin } from 'node:module';
import { basename, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import { codeFolder } from '../jar/format.js';
import { isLitter, listFolder } from '../project/files.js';
import { findInstalled, type Installed, isEsModule, isNative } from './installed.js';
import { layOut, type Placed } from './layout.js';

/** Something that the bundle loads from disk. */
export interface Unbundled {
  readonly name: string;
  readonly isNative: boolean;
  /** Each file's path, by its name in the jar. */
  readonly files: ReadonlyMap<string, string>;
}

/** What a compiler reads or leaves behind. It is most of an addon's package, and holds the paths of this machine. */
const compilerFiles =
  /^(\.deps|obj|obj\.target|node_gyp_bins|Makefile)$|\.(c|cc|cpp|h|hpp|o|a|obj|lib|exp|pdb|iobj|ipdb|gypi?|mk|Makefile|vcxproj|sln|d\.[cm]?ts)$/;

/**
 * Keeps out of the bundle what cannot be in one: addons, the packages that have them, and the packages named in
 * `bbmc.external`. They find their files by path, so they go into the jar whole, or in development stay where they are.
 */
export class NativeDependencies {
  readonly #used = new Map<string, () => Unbundled>();
  readonly #met = new Set<string>();
  readonly #nativeFolders = new Map<string, boolean>();
  readonly #root: string;
  readonly #external: readonly string[];
  readonly #inPlace: boolean;

  constructor(root: string, external: readonly string[], inPlace: boolean) {
    this.#root = root;
    this.#external = external;
    this.#inPlace = inPlace;
  }

  readonly plugin: Plugin = {
    name: 'native',
    setup: (build) => {
      build.onResolve({ filter: /^[^.#/\\]/ }, (args) => this.#resolvePackage(build, args));
      build.onLoad({ filter: /./, namespace: 'native' }, ({ path }) => requiring(path));
      build.onLoad({ filter: /\.node$/, namespace: 'file' }, ({ path }) => requiring(this.#placeAddon(path)));
    },
  };

  clear(): void {
    this.#used.clear();
    this.#met.clear();
  }

  /** Whether the last build imports the package from disk. */
  imports(name: string): boolean {
    return this.#met.has(name);
  }

  /** What the last build needs beside its bundle. */
  list(): Unbundled[] {
    const used = [...this.#used].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, describe]) => describe());
    return this.#inPlace ? used : [...used, ...this.#sharedTree()];
  }

  /** In development, what lets code find the packages of `bbmc.external` by name: their folders. */
  links(): Record<string, string> {
    return Object.fromEntries(this.#inPlace ? this.#listed().map(({ name, folder }) => [name, folder]) : []);
  }

  /** The names in `bbmc.external` that stand for no package. */
  missing(): string[] {
    return this.#external.filter((name) => !findInstalled(name, this.#root) && !this.#met.has(name));
  }

  async #resolvePackage(build: PluginBuild, args: OnResolveArgs): Promise<OnResolveResult | undefined> {
    const { path, importer, kind, resolveDir, pluginData } = args;
    if (pluginData || kind === 'entry-point' || isBuiltin(path)) return undefined;
    const installed = findInstalled(path.split('/', path.startsWith('@') ? 2 : 1).join('/'), resolveDir);
    if (!installed || !(this.#external.includes(installed.name) || this.#isNative(installed))) return undefined;
    const { path: file } = await build.resolve(path, { importer, kind, resolveDir, pluginData: this });
    if (!file) return undefined;
    this.#met.add(installed.name);

    const target = this.#inPlace ? file : this.#placePackage(installed, file);
    if (kind === 'require-call' || !isEsModule(file)) return { path: target, namespace: 'native' };
    return { path: this.#inPlace ? pathToFileURL(file).href : target, external: true };
  }

  #isNative(installed: Installed): boolean {
    const native = this.#nativeFolders.get(installed.folder) ?? isNative(installed);
    this.#nativeFolders.set(installed.folder, native);
    return native;
  }

  /**
   * The packages of `bbmc.external` share the node_modules beside the bundle, where any code finds them by name. Any
   * other gets a tree of its own, so that its place depends on nothing else that the bundler meets.
   */
  #placePackage(installed: Installed, file: string): string {
    const inside = `node_modules/${installed.name}/${relative(installed.folder, file).replaceAll(sep, '/')}`;
    if (this.#listed().some(({ name, folder }) => name === installed.name && folder === installed.folder)) {
      return `./${inside}`;
    }
    const tree = `packages/${this.#idOf(installed.folder)}`;
    this.#used.set(tree, () => {
      const skip = this.#external.includes(installed.name) ? undefined : compilerFiles;
      const files = filesOf(layOut([installed], `${codeFolder}/${tree}`), skip);
      return { name: installed.name, isNative: this.#isNative(installed), files };
    });
    return `./${tree}/${inside}`;
  }

  #listed(): Installed[] {
    return [...new Set(this.#external)].sort().flatMap((name) => findInstalled(name, this.#root) ?? []);
  }

  /** Each listed package, with the files of the shared tree that it needs. */
  #sharedTree(): Unbundled[] {
    const listed = this.#listed();
    const placed = layOut(listed, codeFolder);
    return listed.map((installed) => {
      const needed = new Set(layOut([installed], '').map(({ folder }) => folder));
      const files = filesOf(placed.filter(({ folder }) => needed.has(folder)));
      return { name: installed.name, isNative: this.#isNative(installed), files };
    });
  }

  #placeAddon(file: string): string {
    if (this.#inPlace) return file;
    const at = `addons/${this.#idOf(file)}/${basename(file)}`;
    this.#used.set(at, () => ({
      name: basename(file),
      isNative: true,
      files: new Map([[`${codeFolder}/${at}`, file]]),
    }));
    return `./${at}`;
  }

  #idOf(path: string): string {
    return createHash('sha256').update(relative(this.#root, path).replaceAll(sep, '/')).digest('hex').slice(0, 8);
  }
}

function filesOf(packages: readonly Placed[], unwanted?: RegExp): Map<string, string> {
  const skip = (name: string) => name === 'node_modules' || isLitter(name) || unwanted?.test(name) === true;
  return new Map(
    packages.flatMap(({ folder, at }) =>
      [...listFolder(folder, skip).files].map(([name, path]) => [`${at}/${name}`, path] as const),
    ),
  );
}

function requiring(path: string) {
  return { contents: `module.exports = __bbmcRequire(${JSON.stringify(path)});` };
}
