export * from './core.js';
export { eventClassFile } from './events/class-file.js';
export { type RunningPlugin, type StartOptions, startPlugin } from './plugin/start.js';
export { linkAsPlugin } from './server/linkage.js';
