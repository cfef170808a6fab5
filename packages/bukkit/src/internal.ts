// Both index.ts and some parts use these. Reached from here too, they do not become files of their own.
import './blocks/box.js';
import './commands/kinds/online.js';
import './config/schema.js';
import './server/materials.js';
import './text/message.js';

export { eventClassFile } from './events/class-file.js';
export type { GeneratorHost } from './generators/open.js';
export { loadPart } from './parts/load.js';
export { runBootstrap } from './plugin/bootstrap.js';
export { type RunningPlugin, type StartOptions, startPlugin } from './plugin/start.js';
export { linkAsPlugin } from './server/linkage.js';
