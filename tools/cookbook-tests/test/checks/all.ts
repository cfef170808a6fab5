import type { Check } from '../trial.js';
import { node } from './node.js';
import { otherPlugins } from './other-plugins.js';
import { players } from './players.js';
import { screens } from './screens.js';
import { world } from './world.js';

/** By the heading of their recipe. */
export const checks: Record<string, Check> = { ...players, ...screens, ...world, ...otherPlugins, ...node };
