export { mainClassFor } from './plugins/main-class.js';
