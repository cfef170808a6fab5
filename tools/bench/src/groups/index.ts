import { arrays } from './arrays.js';
import { blocks } from './blocks.js';
import { callbacks } from './callbacks.js';
import { calls } from './calls.js';
import { collections } from './collections.js';
import { computing } from './computing.js';
import { dropIn } from './drop-in.js';
import { events } from './events.js';
import { generators } from './generators.js';
import { getters } from './getters.js';
import type { Group } from './group.js';
import { growth } from './growth.js';
import { idle } from './idle.js';
import { loopback } from './loopback.js';
import { mix } from './mix.js';
import { sizes } from './sizes.js';
import { starting } from './starting.js';

export const GROUPS = {
  calls,
  events,
  getters,
  callbacks,
  computing,
  arrays,
  collections,
  blocks,
  generators,
  mix,
  loopback,
  idle,
  starting,
  'drop-in': dropIn,
  growth,
  sizes,
} satisfies Record<string, Group>;
