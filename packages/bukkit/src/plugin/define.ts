import type { JavaPath } from '@bbmc/java/nio/file';
import type { BootstrapContext } from '#api';
import { PluginDefinitionError } from '../errors.js';
import type { PluginContext } from './context.js';

/** What a plugin's module exports as its default. */
export interface PluginDefinition {
  /** The function that `definePlugin` was given. */
  readonly setUp: (plugin: PluginContext) => unknown;
}

const definitions = new WeakSet<object>();

/**
 * Declares a plugin. `setUp` runs when the server enables it, and may be async.
 *
 * ```ts
 * export default definePlugin((plugin) => {
 *   plugin.on(PlayerJoinEvent, (event) => event.getPlayer().sendMessage('Welcome'));
 * });
 * ```
 */
export function definePlugin(setUp: (plugin: PluginContext) => unknown): PluginDefinition {
  if (typeof setUp !== 'function') {
    throw new PluginDefinitionError('definePlugin takes a function: definePlugin((plugin) => { ... }).');
  }
  const definition = { setUp };
  definitions.add(definition);
  return definition;
}

export function isDefinition(value: unknown): value is PluginDefinition {
  return definitions.has(value as object);
}

/** What a bootstrap has besides Paper's context. */
export interface BootstrapFiles {
  /** Where a file or folder of the project's `resources/` is, such as a data pack. It throws if there is none. */
  resource(name: string): JavaPath;
}

/** What a plugin's module exports as `bootstrap`. */
export interface BootstrapDefinition {
  /** The function that `defineBootstrap` was given. */
  readonly run: (context: BootstrapContext, files: BootstrapFiles) => unknown;
}

const bootstraps = new WeakSet<object>();

/**
 * Declares what runs in Paper's bootstrap phase, before any world exists, to add enchantments, dialogs, tags and data
 * packs. `run` may be async. It gets a copy of the module of its own, so it shares no variables with the plugin.
 *
 * ```ts
 * export const bootstrap = defineBootstrap((context, files) => {
 *   context.getLifecycleManager().registerEventHandler(LifecycleEvents.DATAPACK_DISCOVERY, (event) => {
 *     event.registrar().discoverPack(files.resource('pack'), 'main');
 *   });
 * });
 * ```
 */
export function defineBootstrap(run: BootstrapDefinition['run']): BootstrapDefinition {
  if (typeof run !== 'function') {
    throw new PluginDefinitionError('defineBootstrap takes a function: defineBootstrap((context) => { ... }).');
  }
  const definition = { run };
  bootstraps.add(definition);
  return definition;
}

export function isBootstrap(value: unknown): value is BootstrapDefinition {
  return bootstraps.has(value as object);
}
