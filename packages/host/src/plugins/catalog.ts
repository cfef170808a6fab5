import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { BbmcError } from '@bbmc/native';
import type { Log } from '../java-side.js';
import {
  type BuiltPlugin,
  createPluginBuilder,
  type PluginBuilder,
  pruneUnpacked,
  type UnpackedPlugin,
  unpackPluginJar,
} from '../packaging/index.js';
import { shippedFile } from '../shipped-files.js';
import { companionJar, companionName } from './bootstrap-companion.js';
import { hostPluginJar, hostPluginName } from './host-plugin.js';
import { minimumApi, withApiVersion } from './minimum-api.js';
import { PluginsFolder } from './plugins-folder.js';
import { linkSuppliedPackages } from './supplied-packages.js';

/** A plugin that the host builds: a path given to `bbmc dev`, or a loose script. */
interface Source {
  readonly name: string;
  readonly path: string;
  readonly builder: PluginBuilder;
  /** A build that has not been run yet. */
  unused: BuiltPlugin | undefined;
}

export interface PluginCode extends UnpackedPlugin {
  readonly jar: string;
}

/** Knows where each plugin's code comes from, and gets its newest version ready to import. */
export class Catalog {
  readonly plugins: PluginsFolder;
  log: Log = (_, text) => void process.stderr.write(`${text}\n`);
  readonly #scripts: string;
  readonly #work: string;
  readonly #minimumApi: string | undefined;
  readonly #sources = new Map<string, Source>();
  #onSave: ((name: string) => void) | undefined;

  constructor(folder: string, serverArgs: readonly string[], scriptsFolder: string) {
    this.plugins = new PluginsFolder(folder, serverArgs);
    this.#scripts = resolve(folder, scriptsFolder);
    this.#work = join(folder, '.bbmc');
    this.#minimumApi = minimumApi(folder, serverArgs);
  }

  /** Any mistake in these stops the start. */
  async addSources(paths: readonly string[]): Promise<void> {
    for (const path of new Set(paths.map((each) => resolve(each)))) await this.#add(path);
  }

  /** Puts the host's plugin and a jar for each source and script where the server will find them. */
  async install(): Promise<void> {
    linkSuppliedPackages(this.#work);
    this.plugins.removeGenerated();
    for (const script of this.#looseScripts()) {
      // One broken script must not keep a server down.
      await this.#add(script).catch((error) => this.log('SEVERE', `${script} is not loaded. ${error.message}`));
    }
    this.#generate(hostPluginName, hostPluginJar());
    const installed = this.#sources.size > 0 ? await this.plugins.installed() : new Map();
    for (const [key, source] of this.#sources) {
      if (installed.has(key)) {
        this.log(
          'SEVERE',
          `${source.path} is not loaded: ${installed.get(key)} is also named ${source.name}. Remove one.`,
        );
        this.#sources.delete(key);
        await source.builder.dispose();
      } else if (source.unused) this.#generate(source.name, source.unused.jar);
    }
  }

  /** For a server on which some plugin has a bootstrap. */
  installCompanion(): void {
    this.#generate(companionName, companionJar());
  }

  /** The server did not start. */
  async abandon(): Promise<void> {
    this.plugins.removeGenerated();
    for (const { builder } of this.#sources.values()) await builder.dispose();
  }

  generatedJars(): string[] {
    return [hostPluginName, companionName, ...[...this.#sources.values()].map(({ name }) => name)].map((name) =>
      this.plugins.generatedJar(name),
    );
  }

  watch(onSave: (name: string) => void): void {
    this.#onSave = onSave;
    for (const { name, builder } of this.#sources.values()) builder.watch(() => onSave(name));
  }

  /** The jar of a plugin that was added after the server started. */
  async find(name: string): Promise<string> {
    const jar = (await this.plugins.installed()).get(name.toLowerCase());
    if (jar) return jar;
    const script = [shippedFile('eval/bbmc-eval.js'), ...this.#looseScripts()].find(
      (file) => basename(file, extname(file)).toLowerCase() === name.toLowerCase(),
    );
    if (!script) {
      throw new BbmcError(
        'PLUGIN_NOT_FOUND',
        `There is no bbmc plugin named ${name} in ${this.plugins.path} or ${this.#scripts}.`,
      );
    }
    const source = this.#sources.get(name.toLowerCase()) ?? (await this.#add(script));
    this.#generate(source.name, (source.unused ?? (await this.#build(source.builder))).jar);
    return this.plugins.generatedJar(source.name);
  }

  /** `lastJar` is where the plugin was last loaded from. */
  async newestCode(name: string, lastJar: string): Promise<PluginCode> {
    const source = this.#sources.get(name.toLowerCase());
    const jar = source ? await this.#rebuild(source) : await this.#installedJar(name, lastJar);
    const code = await unpackPluginJar(jar, this.#folderOf(name));
    if (code.name !== name) {
      throw new BbmcError(
        'PLUGIN_RENAMED',
        `${jar} now holds the plugin ${code.name}, and not ${name}. Restart the server.`,
      );
    }
    if (code.warning) this.log('WARNING', `${name}: ${code.warning}`);
    return { ...code, jar };
  }

  /** Removes the plugin's unpacked versions, except those in use. */
  prune(name: string, inUse: Iterable<string>): Promise<void> {
    return pruneUnpacked(this.#folderOf(name), inUse);
  }

  #generate(name: string, jar: Uint8Array): void {
    this.plugins.generate(name, withApiVersion(jar, this.#minimumApi));
  }

  #folderOf(name: string): string {
    return join(this.#work, 'plugins', `${name}.d`);
  }

  async #installedJar(name: string, lastJar: string): Promise<string> {
    // An upgrade often comes under another file name.
    const jar = existsSync(lastJar) ? lastJar : (await this.plugins.installed()).get(name.toLowerCase());
    if (!jar) throw new BbmcError('PLUGIN_NOT_FOUND', `${lastJar} is gone, and no other jar there holds ${name}.`);
    return jar;
  }

  async #rebuild(source: Source): Promise<string> {
    const { unused } = source;
    source.unused = undefined;
    const built = unused ?? (await this.#build(source.builder));
    if (built.name !== source.name) {
      throw new BbmcError(
        'PLUGIN_RENAMED',
        `${source.name} is now named ${built.name}. That needs a restart of the server.`,
      );
    }
    const jar = join(this.#folderOf(source.name), 'built.jar');
    mkdirSync(this.#folderOf(source.name), { recursive: true });
    writeFileSync(jar, built.jar);
    return jar;
  }

  async #build(builder: PluginBuilder): Promise<BuiltPlugin> {
    const built = await builder.build();
    for (const warning of built.warnings) this.log('WARNING', warning);
    return built;
  }

  async #add(path: string): Promise<Source> {
    const builder = createPluginBuilder(path, { dev: true });
    try {
      const unused = await this.#build(builder);
      const { name } = unused;
      const isOwn = [hostPluginName, companionName].includes(name.toLowerCase());
      const taken = isOwn ? 'bbmc itself' : this.#sources.get(name.toLowerCase())?.path;
      if (taken) throw new BbmcError('PLUGIN_NAME_TAKEN', `${path} and ${taken} are both named ${name}. Rename one.`);
      const source = { name, path, builder, unused };
      this.#sources.set(name.toLowerCase(), source);
      if (this.#onSave) builder.watch(() => this.#onSave?.(name));
      return source;
    } catch (error) {
      await builder.dispose();
      throw error;
    }
  }

  /** Names that start with `_` or `.` are for modules that scripts import. */
  #looseScripts(): string[] {
    const names = existsSync(this.#scripts) ? readdirSync(this.#scripts).sort() : [];
    return names.filter((name) => /^[^_.].*(?<!\.d)\.[cm]?[jt]s$/.test(name)).map((name) => join(this.#scripts, name));
  }
}
