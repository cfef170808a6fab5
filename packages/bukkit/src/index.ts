export * from '#api';
export { fillBlocks, readBlocks, type WriteBlocksOptions, writeBlocks } from './blocks/bulk.js';
export type { BlockSpec } from './blocks/palette.js';
export type { BlockJobOptions, BlockJobs } from './blocks/types.js';
export { type BlockTriple, BlockVolume } from './blocks/volume.js';
export { arg } from './commands/arg.js';
export type { CommandArgument } from './commands/argument.js';
export type { PlayerCooldown } from './commands/cooldown.js';
export type { CommandCall, CommandHandler, CommandOptions, PluginCommandHandle } from './commands/types.js';
export type { PluginConfig } from './config/file.js';
export type { ConfigSchema, ConfigValue, Setting } from './config/schema.js';
export { setting } from './config/setting.js';
export type { PersistentKey } from './data/persistent.js';
export type { DataStore } from './data/store.js';
export type { BossBarContent, PlayerDisplay, RedrawOptions, SidebarContent } from './displays/types.js';
export {
  BlocksError,
  CommandError,
  InvalidValueError,
  PluginDefinitionError,
  PluginFileError,
  ProxyError,
} from './errors.js';
export { defineEvent } from './events/define.js';
export type { EventClass, ListenOptions, NextOptions, Unsubscribe } from './events/types.js';
export { defineGenerator, type GeneratedWorld, type GeneratorDefinition } from './generators/define.js';
export { fillChunk } from './generators/fill.js';
export { item } from './items/lazy-item.js';
export type { ItemLiteral, ShownText } from './items/types.js';
export type { Messages } from './languages/types.js';
export type { MenuButton, MenuClick, MenuContent, PluginMenu } from './menus/types.js';
export type { MessageChannel } from './messaging/channel.js';
export type { ProxyConnection } from './messaging/proxy.js';
export type { PluginContext } from './plugin/context.js';
export {
  type BootstrapDefinition,
  type BootstrapFiles,
  defineBootstrap,
  definePlugin,
  type PluginDefinition,
} from './plugin/define.js';
export type { ScheduledWork } from './scheduler/scheduler.js';
export { message } from './text/message.js';
