import type { ChunkGenerator } from '#api';
import { PluginDefinitionError } from '../errors.js';

/** The world that a generator is being made for. */
export interface GeneratedWorld {
  readonly name: string;
  /** What follows the colon in `generator: Plugin:id`. */
  readonly id: string | undefined;
  readonly seed: bigint;
  readonly minHeight: number;
  /** One above its highest block. */
  readonly maxHeight: number;
}

/** What a generator module exports as its default. */
export interface GeneratorDefinition<Data = unknown> {
  readonly setUp: (world: GeneratedWorld, data: Data) => ChunkGenerator;
}

/** What `plugin.worldGenerator` passes on to a generator module. */
export interface GeneratorOptions<Data> {
  /** The module's settings. Each isolate gets a copy, in which Java objects, such as materials, are the same ones. */
  readonly data: Data;
}

const definitions = new WeakSet<object>();

/**
 * Declares a generator that runs on every core, in a module of its own that `plugin.worldGenerator` is given. `setUp`
 * runs for each world in each isolate, so it must make the same generator every time.
 *
 * ```ts
 * export default defineGenerator((world, settings: Settings) => new Hills(world.seed, settings));
 * ```
 */
export function defineGenerator<Data = unknown>(setUp: GeneratorDefinition<Data>['setUp']): GeneratorDefinition<Data> {
  if (typeof setUp !== 'function') {
    throw new PluginDefinitionError('defineGenerator takes a function: defineGenerator((world) => new MyGenerator()).');
  }
  const definition = { setUp };
  definitions.add(definition);
  return definition;
}

export function isGenerator(value: unknown): value is GeneratorDefinition {
  return definitions.has(value as object);
}
