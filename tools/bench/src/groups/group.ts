import type { Jdk } from '@bbmc/native';
import type { Contestant } from '../contestants/contestant.js';
import type { Effort } from '../measure/race.js';
import type { Results } from '../measure/results.js';

export interface Plan {
  readonly effort: Effort;
  /** Also leaves out what is slow to set up. */
  readonly quick: boolean;
  /** Oldest first. Only calls are measured on each. */
  readonly jdks: readonly Jdk[];
  /** The newest. */
  readonly jdk: Jdk;
  /** The contestants that take part in this run. */
  admit(...contestants: Contestant[]): Contestant[];
}

export type Group = (plan: Plan) => Promise<Results>;
