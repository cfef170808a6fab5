import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { BbmcError } from '@bbmc/native';
import type { BuiltPlugin, PluginBuilder } from './builder.js';
import { infoIn } from './jar/read.js';
import { LatestDependencies } from './watcher.js';

export const isJar = (path: string): boolean => /\.jar$/i.test(path);

/** Stands for a builder where the plugin is a jar already. Replacing the file counts as a save. */
export class PrebuiltPlugin implements PluginBuilder {
  readonly #file: string;
  readonly #dependencies = new LatestDependencies();

  constructor(file: string) {
    this.#file = file;
  }

  async build(): Promise<BuiltPlugin> {
    const file = this.#file;
    this.#dependencies.set({ startedAt: Date.now(), files: new Set([file]), folders: new Set(), searched: new Set() });
    if (!existsSync(file)) throw new BbmcError('PLUGIN_NOT_FOUND', `There is no file ${file}.`);
    const jar = await readFile(file);
    const info = infoIn(jar, file);
    if (!info) {
      const fix = "A Java plugin goes into the plugins folder of the server's own folder.";
      throw new BbmcError('PLUGIN_DAMAGED', `${file} is not a jar that bbmc build made. ${fix}`);
    }
    const { name, version, platforms } = info;
    return { name, version, root: dirname(file), jar, warnings: [], platforms: platforms && [...platforms], ties: [] };
  }

  watch(onChange: () => void): void {
    this.#dependencies.watch(onChange);
  }

  async dispose(): Promise<void> {
    this.#dependencies.unwatch();
  }
}
