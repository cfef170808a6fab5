import type { OfflinePlayer, Player } from '#api';
import type { DataStore } from '../data/store.js';
import { PluginDefinitionError } from '../errors.js';
import { formatDuration, parseDuration } from '../text/duration.js';
import { refusal } from './refusal.js';

/** The options of `plugin.cooldown`. */
export interface CooldownOptions {
  /** Players with this permission never wait. */
  bypass?: string;
}

/** A wait that each player has. It runs in real time, also while the player or the server is away. */
export interface PlayerCooldown {
  /** Starts the player's wait. If one is under way, it throws a `CommandError` that says how long is left. */
  use(player: Player): void;
  /** In milliseconds. It is 0 for a player who need not wait. */
  remaining(player: Player): number;
  /** Ends the player's wait. */
  clear(player: OfflinePlayer): void;
}

export type AddCooldown = (name: string, duration: string | number, options?: CooldownOptions) => PlayerCooldown;

/** In milliseconds since 1970, under the key `UUID NAME`. */
interface Wait {
  from: number;
  until: number;
}

const sweepEveryMs = 3_600_000;

/** A duration that a plugin's author gave. */
export function millisecondsOf(duration: string | number, what: string): number {
  const milliseconds = typeof duration === 'string' ? parseDuration(duration) : duration;
  if (milliseconds !== undefined && Number.isFinite(milliseconds) && milliseconds >= 0) return milliseconds;
  throw new PluginDefinitionError(`${what} must be a duration such as '1h30m', or milliseconds, not ${duration}.`);
}

/** Makes a plugin's `cooldown` function. The store is opened when a player first needs it. */
export function cooldownsOf(open: () => DataStore<Wait>): AddCooldown {
  let store: DataStore<Wait> | undefined;
  let nextSweep = 0;
  const waits = () => {
    store ??= open();
    const now = Date.now();
    if (now < nextSweep) return store;
    nextSweep = now + sweepEveryMs;
    for (const [key, { until }] of [...store]) if (!(until > now)) store.delete(key);
    return store;
  };

  return (name, duration, { bypass } = {}) => {
    const length = millisecondsOf(duration, `The cooldown ${name}`);
    const keyOf = (player: OfflinePlayer) => `${player.getUniqueId()} ${name}`;
    const isFree = (player: Player) => length === 0 || (bypass !== undefined && player.hasPermission(bypass));
    const remaining = (player: Player) => {
      const wait = isFree(player) ? undefined : waits().get(keyOf(player));
      // An owner who shortens a cooldown shortens the waits that are under way.
      return wait ? Math.max(0, Math.min(wait.until, wait.from + length) - Date.now()) : 0;
    };
    return {
      remaining,
      use(player) {
        const left = remaining(player);
        if (left > 0) throw refusal('cooldown', { time: formatDuration(Math.ceil(left / 1000) * 1000) });
        const from = Date.now();
        if (!isFree(player)) waits().set(keyOf(player), { from, until: from + length });
      },
      clear: (player) => void waits().delete(keyOf(player)),
    };
  };
}
