import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { BuildError, type Bundler, bundlerKey, createBundler } from './bundle/bundler.js';
import { checkResourceNames, readFiles, writeJar } from './jar/write.js';
import { commonPlatforms, type Tie, tieOf } from './native/ties.js';
import { isJar, PrebuiltPlugin } from './prebuilt.js';
import { isLitter, listFolder } from './project/files.js';
import { loadProject, nearestPackageJson, type Project } from './project/load.js';
import { LatestDependencies } from './watcher.js';

export interface BuildOptions {
  /**
   * For a jar that runs only on this machine: its source map names the real files, nothing is compressed, and native
   * dependencies are loaded from where they are installed.
   */
  readonly dev?: boolean;
  /** The entries that make the jar carry a bbmc of its own. */
  readonly runtime?: ReadonlyMap<string, Uint8Array> | undefined;
}

export interface BuiltPlugin {
  readonly name: string;
  readonly version: string;
  /** The project's folder, or that of its one file. */
  readonly root: string;
  readonly jar: Uint8Array;
  readonly warnings: string[];
  /** Where the jar's native dependencies work, if it has any. */
  readonly platforms: string[] | undefined;
  readonly ties: readonly Tie[];
}

export interface PluginBuilder {
  build(): Promise<BuiltPlugin>;
  /** Calls `onChange` whenever something changes that the latest build, good or failed, depended on. */
  watch(onChange: () => void): void;
  dispose(): Promise<void>;
}

/** Builds a project folder, or one `.ts` or `.js` file, into a plugin jar. */
export async function buildPlugin(path: string, options?: BuildOptions): Promise<BuiltPlugin> {
  const builder = createPluginBuilder(path, options);
  try {
    return await builder.build();
  } finally {
    await builder.dispose();
  }
}

/** For building one plugin again and again. It may keep the process alive until it is disposed. */
export function createPluginBuilder(path: string, { dev = false, runtime }: BuildOptions = {}): PluginBuilder {
  return dev && isJar(path) ? new PrebuiltPlugin(resolve(path)) : new IncrementalBuilder(resolve(path), dev, runtime);
}

class IncrementalBuilder implements PluginBuilder {
  readonly #path: string;
  readonly #dev: boolean;
  readonly #runtime: BuildOptions['runtime'];
  #bundler: { key: string; bundler: Bundler } | undefined;
  readonly #dependencies = new LatestDependencies();
  #idle: Promise<unknown> = Promise.resolve();

  constructor(path: string, dev: boolean, runtime: BuildOptions['runtime']) {
    this.#path = path;
    this.#dev = dev;
    this.#runtime = runtime;
  }

  build(): Promise<BuiltPlugin> {
    const built = this.#idle.then(() => this.#buildAndFollow());
    this.#idle = built.catch(() => {});
    return built;
  }

  watch(onChange: () => void): void {
    this.#dependencies.watch(onChange);
  }

  async dispose(): Promise<void> {
    this.#dependencies.unwatch();
    await this.#idle;
    await this.#bundler?.bundler.dispose();
    this.#bundler = undefined;
  }

  async #buildAndFollow(): Promise<BuiltPlugin> {
    const startedAt = Date.now();
    const isFolder = existsSync(this.#path) && statSync(this.#path).isDirectory();
    const own = ['package.json', 'tsconfig.json', 'resources'].map((name) => join(this.#path, name));
    const files = new Set(isFolder ? own : [this.#path, nearestPackageJson(dirname(this.#path)) ?? this.#path]);
    const folders = new Set<string>();
    let lacksFile = true;
    try {
      const project = await loadProject(this.#path);
      lacksFile = false;
      const resources = project.resources ? listFolder(project.resources, isLitter) : undefined;
      for (const folder of resources?.folders ?? []) folders.add(folder);
      for (const file of resources?.files.values() ?? []) files.add(file);
      return await this.#assemble(project, resources?.files ?? new Map());
    } catch (error) {
      lacksFile ||= error instanceof BuildError && error.unresolved;
      throw error;
    } finally {
      for (const file of this.#bundler?.bundler.inputs ?? []) files.add(file);
      this.#dependencies.set({ startedAt, files, folders, searched: lacksFile ? foldersNear(files) : new Set() });
    }
  }

  async #assemble(project: Project, resources: ReadonlyMap<string, string>): Promise<BuiltPlugin> {
    const { name, version, root } = project;
    const bundler = await this.#bundlerFor(project);
    const bundle = await bundler.run();
    checkResourceNames(resources.keys());
    const unbundled = bundler.natives.list();
    const copied = readFiles(
      name,
      new Map([...resources, ...bundle.copies, ...unbundled.flatMap(({ files }) => [...files])]),
    );
    const ties = unbundled.filter(({ isNative }) => isNative).map((native) => tieOf(native, copied));
    const platforms = commonPlatforms(ties);
    const uncompiled = ties
      .filter((tie) => tie.platforms.length === 0)
      .map((tie) => `${tie.name} has no compiled addon, so it may fail to load. Run: npm rebuild ${tie.name}`);
    const jar = await writeJar(project, new Map([...bundle.files, ...copied]), {
      platforms,
      compress: !this.#dev,
      runtime: this.#runtime,
    });
    return {
      name,
      version,
      root,
      jar,
      platforms,
      ties,
      warnings: [...project.warnings, ...bundle.warnings, ...uncompiled],
    };
  }

  async #bundlerFor(project: Project): Promise<Bundler> {
    const key = bundlerKey(project);
    if (this.#bundler?.key !== key) {
      const bundler = await createBundler(project, this.#dev);
      await this.#bundler?.bundler.dispose();
      this.#bundler = { key, bundler };
    }
    return this.#bundler.bundler;
  }
}

/** Where a file that is missing would most likely be made: beside the others, or one folder further down. */
function foldersNear(files: ReadonlySet<string>): Set<string> {
  const beside = [...new Set([...files].map((file) => dirname(file)))].filter((folder) => existsSync(folder));
  const below = beside.flatMap((folder) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((child) => child.isDirectory() && !child.name.startsWith('.'))
      .slice(0, 100)
      .map((child) => join(folder, child.name)),
  );
  return new Set([...beside, ...below]);
}
