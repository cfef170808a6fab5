export * from './download/index.js';
export { parseInspect } from './launch/inspect.js';
export { parseJavaArguments } from './launch/java-arguments.js';
export { writeLauncher } from './launch/launcher.js';
export { runServer } from './launch/run-server.js';
export * from './packaging/index.js';
export { mainClassFor } from './plugins/main-class.js';
