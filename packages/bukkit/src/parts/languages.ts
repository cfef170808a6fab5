import '../internal.js';

export { openMessages } from '../languages/messages.js';
