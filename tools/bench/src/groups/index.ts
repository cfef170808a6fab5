import { arrays } from './arrays.js';
import { callbacks } from './callbacks.js';
import { calls } from './calls.js';
import { collections } from './collections.js';
import type { Group } from './group.js';

export const GROUPS: Readonly<Record<string, Group>> = { calls, callbacks, arrays, collections };
