import type { GetterSelection, GetterValues, JavaObject } from '@bbmc/general';
import type { BiomeProvider, ChunkGenerator, Event, JavaPlugin, Keyed, Player, Recipe } from '#api';
import type { BlockJobs } from '../blocks/types.js';
import type { CooldownOptions, PlayerCooldown } from '../commands/cooldown.js';
import type { AddCommand } from '../commands/types.js';
import type { PluginConfig } from '../config/file.js';
import type { ConfigSchema, ConfigValue } from '../config/schema.js';
import type { StoreOptions } from '../data/migrations.js';
import type { PersistentKey, PersistentKinds } from '../data/persistent.js';
import type { DataStore } from '../data/store.js';
import type { BossBarContent, DrawDisplay, PlayerDisplay, RedrawOptions, SidebarContent } from '../displays/types.js';
import type { EventClass, GetterOptions, ListenOptions, NextOptions, Unsubscribe } from '../events/types.js';
import type { GeneratorOptions } from '../generators/define.js';
import type { LanguageOptions, Messages, MessageTexts } from '../languages/types.js';
import type { MenuContent, PluginMenu } from '../menus/types.js';
import type { MessageChannel } from '../messaging/channel.js';
import type { ProxyConnection } from '../messaging/proxy.js';
import type { RepeatOptions, ScheduledWork, ScheduleOptions } from '../scheduler/scheduler.js';
import type { PermissionOptions, ServiceClass, ServiceRank } from './registrations.js';

/** Writes to the server's log under the plugin's name. Arguments are formatted as by `console.log`. */
export interface PluginLog {
  /** Logs at the level `INFO`. */
  info(...parts: unknown[]): void;
  /** Logs a warning. */
  warn(...parts: unknown[]): void;
  /** Logs an error. */
  error(...parts: unknown[]): void;
}

/** Supplies something for a world. `id` is what follows the colon in `generator: Plugin:id`. */
export type WorldSupplier<T> = (worldName: string, id: string | undefined) => T | null | undefined;

/** What a plugin is written with. Whatever is registered through it is removed when the plugin is disabled. */
export interface PluginContext {
  /** The plugin's name, as the server knows it. */
  readonly name: string;
  /** The server's object for this plugin, for the Bukkit methods that take a `Plugin`. */
  readonly java: JavaPlugin;
  /** The absolute path of the plugin's own folder, which exists once this has been read. */
  readonly dataFolder: string;
  /** Writes to the server's log under the plugin's name. */
  readonly log: PluginLog;
  /** Aborts when the plugin is disabled. Pass it to `fetch`, timers and servers. */
  readonly signal: AbortSignal;

  /** Runs when the plugin is disabled or reloaded, the last added first. It may be async. */
  onDisable(hook: () => unknown): void;

  /** Handles an event, on the thread that fires it and before the server goes on. */
  on<E extends Event, const S extends GetterSelection<E> | undefined = undefined>(
    type: EventClass<E>,
    handler: (event: E, values: NoInfer<GetterValues<E, S>>) => unknown,
    options?: ListenOptions & GetterOptions<E, S>,
  ): Unsubscribe;
  /** Waits for the next event of a class. It rejects if `signal` aborts, and never ends if the plugin is disabled. */
  next<E extends Event>(type: EventClass<E>, options?: NextOptions<E>): Promise<E>;
  /** Fires an event at every plugin, and returns it as they left it. */
  emit<E extends Event>(event: E): E;

  /** Adds a command, with typed arguments, completion and subcommands if wanted. */
  readonly command: AddCommand;
  /** A wait, as `'1h30m'` or milliseconds, that each player has under this name. It lasts through restarts. */
  cooldown(name: string, duration: string | number, options?: CooldownOptions): PlayerCooldown;
  /** Declares a permission, and returns its name. */
  permission<N extends string>(name: N, options?: PermissionOptions): N;

  /** Runs once, some ticks from now. A second has 20 ticks, and 0 means the next one. */
  after(ticks: number, work: (work: ScheduledWork) => unknown, options?: ScheduleOptions): ScheduledWork;
  /** Runs again and again, until it is cancelled. */
  every(ticks: number, work: (work: ScheduledWork) => unknown, options?: RepeatOptions): ScheduledWork;
  /** Waits for some ticks. It rejects if `signal` aborts, and never ends if the plugin is disabled. */
  delay(ticks: number, options?: { signal?: AbortSignal }): Promise<void>;
  /** Runs on the server thread at the next tick, from any thread, and gives the result. */
  onServerThread<T>(code: () => T, options?: ScheduleOptions): Promise<Awaited<T>>;

  /** Reads and writes large boxes of blocks over several ticks. */
  readonly blocks: BlockJobs;

  /** Reads a YAML file of the data folder, `config.yml` unless named, and adds the settings that it lacks. */
  config<S extends ConfigSchema>(schema: S, fileName?: string): PluginConfig<ConfigValue<S>>;
  /** Declares the plugin's messages. The files of `lang/` in the data folder reword and translate them. */
  messages<const T extends MessageTexts>(texts: T, options?: LanguageOptions): Messages<T>;
  /** Opens the store that is kept in the data folder as `NAME.json`. */
  store<T>(name: string, options?: StoreOptions<T>): DataStore<T>;
  /** A key for data that Minecraft saves with items, entities and chunks. */
  dataKey<K extends keyof PersistentKinds>(name: string, kind: K): PersistentKey<PersistentKinds[K]>;
  dataKey<T>(name: string, kind: 'json'): PersistentKey<T>;

  /** Declares a chest menu. `draw` gives what a player sees, and runs again after each click. */
  menu<Args extends unknown[] = []>(
    draw: (player: Player, ...args: Args) => MenuContent,
    options?: RedrawOptions,
  ): PluginMenu<Args>;
  /** Gives each player a sidebar. Only the lines that change are sent again. */
  sidebar(draw: DrawDisplay<SidebarContent>, options?: RedrawOptions): PlayerDisplay;
  /** Gives each player a boss bar. */
  bossBar(draw: DrawDisplay<BossBarContent>, options?: RedrawOptions): PlayerDisplay;

  /** Opens a channel of plugin messages, named as `namespace:name`. */
  channel(name: string): MessageChannel;
  /** Talks to the network's BungeeCord or Velocity. */
  readonly proxy: ProxyConnection;

  /** The best provider of another plugin's service, if there is one. */
  service<T extends JavaObject>(type: ServiceClass<T>): T | undefined;
  /** Offers a service to other plugins. The returned function withdraws it. */
  provide<T extends JavaObject>(type: ServiceClass<T>, provider: NoInfer<T>, rank?: ServiceRank): () => void;
  /** Adds a recipe. The returned function removes it. */
  recipe(recipe: Recipe & Keyed): () => void;

  /**
   * Loads a module that exports `defineGenerator`, to generate the worlds that name this plugin on every core. The
   * result can also be given to a `WorldCreator`. It throws if the module cannot be loaded.
   */
  worldGenerator<Data = unknown>(module: URL, options?: GeneratorOptions<Data>): ChunkGenerator;
  /** Supplies the generator of worlds that name this plugin. Threads take turns in one that the plugin itself makes. */
  worldGenerator(supplier: WorldSupplier<ChunkGenerator>): void;
  /** Supplies the biome provider of worlds that name this plugin. */
  biomeProvider(supplier: WorldSupplier<BiomeProvider>): void;
}
