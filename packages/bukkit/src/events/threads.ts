import type { JavaClass } from '@bbmc/general';
import { isFolia } from '../server/flavour.js';

const serverPackages = /^(org\.bukkit|org\.spigotmc|io\.papermc\.paper|com\.destroystokyo\.paper)\./;

// The server's events whose constructors can mark them as asynchronous, by name or by package. Paper's ServerEvent and
// its subclasses are asynchronous whenever they are made off the server thread.
const sometimesAsynchronous = new RegExp(
  [
    'Async',
    String.raw`\.event\.(server|profile|connection|brigadier)\.`,
    String.raw`\.(PlayerConnectionClose|PlayerHandshake|PlayerPreLogin|GenericGame|RegionizedServerInit)Event$`,
  ].join('|'),
);

/**
 * Whether events of a class may be fired off the server thread. A plugin with no such handler keeps V8 to that thread,
 * which makes each of its calls faster. Nothing is known of other plugins' events, so they count as such.
 */
export function firesOnAnyThread(type: JavaClass): boolean {
  return isFolia() || !serverPackages.test(type.className) || sometimesAsynchronous.test(type.className);
}
