import { mkdirSync } from 'node:fs';
import { format } from 'node:util';
import { type BiomeProvider, Bukkit, type ChunkGenerator, type Event } from '#api';
import { cooldownsOf } from '../commands/cooldown.js';
import { commandsOf } from '../commands/register.js';
import type { persistentKey } from '../data/persistent.js';
import { listen, nextEvent } from '../events/listen.js';
import type { GeneratorHost } from '../generators/open.js';
import { openChannel } from '../messaging/channel.js';
import type { ProxyConnection } from '../messaging/proxy.js';
import { loadPart } from '../parts/load.js';
import { Scheduler } from '../scheduler/scheduler.js';
import type { PluginContext, WorldSupplier } from './context.js';
import type { PluginFiles } from './files.js';
import type { Lifetime } from './lifetime.js';
import { addPermission, addRecipe, provideService } from './registrations.js';

/** What a plugin leaves for the host to call. */
export interface Hooks {
  readonly onDisable: (() => unknown)[];
  readonly disabling: AbortController;
  generator?: WorldSupplier<ChunkGenerator>;
  biomeProvider?: WorldSupplier<BiomeProvider>;
}

/** No member needs `this`, so a plugin may destructure its context. */
export function createContext(
  life: Lifetime,
  files: PluginFiles,
  hooks: Hooks,
  generators: GeneratorHost,
): PluginContext {
  const { name, plugin } = life;
  const scheduler = new Scheduler(life);
  const cooldown = cooldownsOf(() => files.store('bbmc-cooldowns'));
  let blocks: PluginContext['blocks'] | undefined;
  let proxy: ProxyConnection | undefined;

  function worldGenerator(module: URL, options?: unknown): ChunkGenerator;
  function worldGenerator(supplier: WorldSupplier<ChunkGenerator>): void;
  function worldGenerator(source: URL | WorldSupplier<ChunkGenerator>, options?: unknown): ChunkGenerator | undefined {
    if (typeof source === 'function') {
      hooks.generator = source;
      return undefined;
    }
    life.assertRunning('load a generator');
    const generatorFor = loadPart('generators').openGenerator(generators, source, options);
    hooks.generator = (_, id) => generatorFor(id);
    return generatorFor();
  }

  return {
    name,
    java: plugin,
    get dataFolder() {
      const { folder } = files;
      mkdirSync(folder, { recursive: true });
      return folder;
    },
    log: {
      info: (...parts) => plugin.getLogger().info(format(...parts)),
      warn: (...parts) => plugin.getLogger().warning(format(...parts)),
      error: (...parts) => plugin.getLogger().severe(format(...parts)),
    },
    signal: hooks.disabling.signal,
    onDisable: (hook) => void hooks.onDisable.push(hook),

    on: (type, handler, options) => listen(life, type, handler as (event: Event) => unknown, options),
    next: (type, options) => nextEvent(life, type, options),
    emit(event) {
      Bukkit.getPluginManager().callEvent(event);
      return event;
    },

    command: commandsOf(life, scheduler, cooldown),
    cooldown,
    permission: (permission, options) => addPermission(life, permission, options),

    after: (ticks, work, options) => scheduler.after(ticks, work, options),
    every: (ticks, work, options) => scheduler.every(ticks, work, options),
    delay: (ticks, options) => scheduler.delay(ticks, options?.signal),
    onServerThread: (code, options) => scheduler.call(code, options),

    get blocks() {
      blocks ??= loadPart('blocks').openBlockJobs(life, scheduler, hooks.disabling.signal);
      return blocks;
    },

    config: (schema, fileName = 'config.yml') => files.config(schema, fileName),
    messages: (texts, options) => loadPart('languages').openMessages(life, files, texts, options),
    store: (storeName, options) => files.store(storeName, options),
    dataKey: <T>(key: string, kind: Parameters<typeof persistentKey>[2]) =>
      loadPart('data').persistentKey<T>(plugin, key, kind),

    menu: (draw, options) => loadPart('menus').addMenu(life, scheduler, draw, options),
    sidebar: (draw, options) => loadPart('displays').addSidebar(life, scheduler, draw, options),
    bossBar: (draw, options) => loadPart('displays').addBossBar(life, scheduler, draw, options),

    channel: (channel) => openChannel(life, channel),
    get proxy() {
      proxy ??= loadPart('proxy').openProxy(life);
      return proxy;
    },

    service: (type) => (Bukkit.getServicesManager().load(type as never) ?? undefined) as never,
    provide: (type, provider, rank) => provideService(life, type, provider, rank),
    recipe: (recipe) => addRecipe(life, recipe),

    worldGenerator,
    biomeProvider(supplier) {
      hooks.biomeProvider = supplier;
    },
  };
}
