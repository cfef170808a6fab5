export { bbmc } from './vitest/config.js';
