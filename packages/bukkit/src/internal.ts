export { type RunningPlugin, type StartOptions, startPlugin } from './plugin/start.js';
