// A generator module, in one of its isolates.
import { inspect } from 'node:util';
import { ChunkGenerator } from '#api';
import { PluginDefinitionError } from '../errors.js';
import type { PluginModule } from '../plugin/module.js';
import { type PackedData, unpackData } from './data.js';
import { type GeneratedWorld, isGenerator } from './define.js';

/** Checks what a module exports, and returns what makes its generator for a world. */
export function loadGenerator(module: PluginModule, data: PackedData): (world: GeneratedWorld) => ChunkGenerator {
  const definition = module.default;
  if (!isGenerator(definition)) {
    throw new PluginDefinitionError(
      'The default export of a generator module must be defineGenerator((world) => new MyGenerator()).',
    );
  }
  return (world) => {
    // What one world's generator does to its settings must not depend on which worlds this isolate has seen.
    const generator: unknown = definition.setUp(world, unpackData(data));
    if (generator instanceof ChunkGenerator) return generator;
    throw new PluginDefinitionError(
      generator instanceof Promise
        ? 'The function of defineGenerator cannot be async. Await what it needs at the top of the module.'
        : `The function of defineGenerator must return a ChunkGenerator, not ${inspect(generator, { depth: 0 })}.`,
    );
  };
}
