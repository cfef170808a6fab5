import { ClassNotFoundError, importClass, MissingMemberError } from '@bbmc/general';

let folia: boolean | undefined;

export function hasClass(name: string): boolean {
  try {
    importClass(name);
    return true;
  } catch (error) {
    if (error instanceof ClassNotFoundError) return false;
    throw error;
  }
}

/** Folia has no one server thread: each region ticks on a thread of its own. */
export function isFolia(): boolean {
  folia ??= hasClass('io.papermc.paper.threadedregions.RegionizedServer');
  return folia;
}

/** Uses a member that Spigot or an older server may lack, and gives `undefined` there. */
export function optional<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch (error) {
    if (error instanceof MissingMemberError) return undefined;
    throw error;
  }
}
