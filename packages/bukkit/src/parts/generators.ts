import '../internal.js';

export { loadGenerator } from '../generators/load.js';
export { openGenerator } from '../generators/open.js';
