export { UnreadableInputError } from './errors.js';
