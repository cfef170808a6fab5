import '../internal.js';

export { showTree } from '../commands/brigadier/install.js';
