import '../internal.js';

export { makeItem } from '../items/item.js';
