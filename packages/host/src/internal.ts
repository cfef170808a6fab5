export * from './download/index.js';
export * from './packaging/index.js';
export { mainClassFor } from './plugins/main-class.js';
