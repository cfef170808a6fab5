import { PluginDefinitionError } from '../errors.js';
import type { PluginContext } from './context.js';

/** What a plugin's module exports as its default. */
export interface PluginDefinition {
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
