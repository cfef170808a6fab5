import '../internal.js';

export { completeCommand } from '../commands/complete.js';
