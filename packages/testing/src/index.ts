export { PluginError } from './driver/errors.js';
export type { TestPlayer } from './driver/player.js';
export type { TestServer } from './driver/server.js';
export type { ItemView, MaterialName } from './driver/views.js';
export type { ServerKind } from './servers/simulated-server.js';
export { type StartServerOptions, startServer } from './vitest/start-server.js';
