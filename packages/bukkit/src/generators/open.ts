// A generator module, from the side of the plugin that names it.
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { JavaObject } from '@bbmc/general';
import type { ChunkGenerator } from '#api';
import { PluginDefinitionError } from '../errors.js';
import { type PackedData, packData } from './data.js';

/** Starts isolates for a plugin. */
export interface GeneratorHost {
  isPluginsOwn(object: JavaObject): boolean;
  /** Gives null if the module cannot be loaded, having logged why. */
  open(file: string, data: PackedData): { generator(id: string | null): unknown } | null;
}

const example = "plugin.worldGenerator(new URL('./terrain.ts', import.meta.url))";

/** Loads a module, and returns what gives its generator for the worlds of an id. */
export function openGenerator(host: GeneratorHost, url: URL, options: unknown): (id?: string) => ChunkGenerator {
  if (!(url instanceof URL) || url.protocol !== 'file:') {
    throw new PluginDefinitionError(`worldGenerator takes a function or the URL of a file, as in ${example}.`);
  }
  const file = fileURLToPath(url);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new PluginDefinitionError(
      `The generator module ${url.pathname.split('/').at(-1)} is not in the plugin. Check that the file exists, and ` +
        `write its name out so that the build finds it: ${example}.`,
    );
  }
  const { data, ...others } = Object(options);
  const [other] = Object.keys(others);
  if (other !== undefined || (options !== undefined && typeof options !== 'object')) {
    throw new PluginDefinitionError(
      `worldGenerator has no option ${other ?? String(options)}. Pass the module's settings as { data: settings }.`,
    );
  }
  const module = host.open(
    file,
    packData(data, (object) => host.isPluginsOwn(object)),
  );
  if (!module) throw new PluginDefinitionError('The generator module could not be loaded. The error above says why.');
  return (id) => module.generator(id ?? null) as ChunkGenerator;
}
