import { setMaxListeners } from 'node:events';
import { type JavaObject, SharedJNIEnv } from '@bbmc/general';
import type { JavaPlugin } from '#api';
import { PluginDefinitionError } from '../errors.js';
import { listenToExports } from '../events/exported.js';
import { offerExtensions } from '../extending/exported.js';
import { containAnnotatedHandlers } from '../extending/listeners.js';
import { isGenerator } from '../generators/define.js';
import type { GeneratorHost } from '../generators/open.js';
import type { PluginContext } from './context.js';
import { createContext, type Hooks } from './create-context.js';
import { isBootstrap, isDefinition } from './define.js';
import { PluginFiles } from './files.js';
import { Lifetime, type Report } from './lifetime.js';
import type { PluginModule } from './module.js';

export interface StartOptions {
  name: string;
  /** The server's `JavaPlugin`, already enabled. */
  javaPlugin: JavaObject;
  module: PluginModule;
  /** Where its jar is unpacked. */
  folder: string;
  generators: GeneratorHost;
  report: Report;
}

export interface RunningPlugin {
  /** Settles when the plugin's set-up has. A failure is not passed to `report`. */
  readonly ready: Promise<void>;
  /** What `definePlugin` is given. */
  context(): PluginContext;
  /** Runs the plugin's `onDisable` hooks and saves its stores. It never rejects. */
  disable(): Promise<void>;
  /** Removes all that the plugin registered through this package. The host removes what it gave Bukkit directly. */
  dispose(): void;
  generator(worldName: string, id: string | null): JavaObject | null;
  biomeProvider(worldName: string, id: string | null): JavaObject | null;
}

/** Runs a plugin's module, on the server thread. All before its first `await` has happened when this returns. */
export function startPlugin({ name, javaPlugin, module, folder, generators, report }: StartOptions): RunningPlugin {
  const life = new Lifetime(name, javaPlugin as JavaPlugin, report);
  const files = new PluginFiles(life, folder);
  const hooks: Hooks = { onDisable: [], disabling: new AbortController() };
  setMaxListeners(0, hooks.disabling.signal);

  let made: PluginContext | undefined;
  const context = () => {
    made ??= createContext(life, files, hooks, generators);
    return made;
  };

  const setUp = async () => {
    const definition = module.default;
    if (isGenerator(definition)) {
      throw new PluginDefinitionError(
        `${name} is a generator module, which a plugin gives to plugin.worldGenerator. ` +
          'Among loose scripts, start its name with _ so that it is not taken for a plugin.',
      );
    }
    if (definition !== undefined && !isDefinition(definition)) {
      throw new PluginDefinitionError(`The default export of ${name} must be definePlugin((plugin) => { ... }).`);
    }

    containAnnotatedHandlers(life);
    const extensions = offerExtensions(life, module);
    const handlers = listenToExports(life, module, new SharedJNIEnv());
    if (definition) await definition.setUp(context());
    else if (handlers + extensions === 0 && !isBootstrap(module.bootstrap)) {
      throw new PluginDefinitionError(
        `${name} has nothing to run. Add: export default definePlugin((plugin) => { ... });`,
      );
    }
  };

  const runHooks = async () => {
    hooks.disabling.abort();
    for (let hook = hooks.onDisable.pop(); hook; hook = hooks.onDisable.pop()) {
      const pending = life.guard('an onDisable hook', hook)();
      if (pending) await pending;
    }
    files.closeStores();
  };

  let disabled: Promise<void> | undefined;
  return {
    ready: setUp(),
    context,
    disable() {
      disabled ??= runHooks();
      return disabled;
    },
    dispose() {
      hooks.disabling.abort();
      life.end();
    },
    generator: (worldName, id) => hooks.generator?.(worldName, id || undefined) ?? null,
    biomeProvider: (worldName, id) => hooks.biomeProvider?.(worldName, id || undefined) ?? null,
  };
}
