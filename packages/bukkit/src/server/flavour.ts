import { hasClass } from '@bbmc/general/internal';

let folia: boolean | undefined;

/** Folia has no one server thread: each region ticks on a thread of its own. */
export function isFolia(): boolean {
  folia ??= hasClass('io.papermc.paper.threadedregions.RegionizedServer');
  return folia;
}

/**
 * Whether this server's class has a member that the declarations promise. Spigot and older servers lack some. Ask an
 * instance: a class and its prototype have no members until their first use.
 */
export function supports<T extends object>(object: T, member: keyof T): boolean {
  return member in object;
}
