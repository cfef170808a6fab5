import { confined } from '@bbmc/general/internal';
import { JavaRunnable } from '@bbmc/java/lang';
import { Bukkit, Entity, Player, type Plugin } from '#api';
import type { Job } from './scheduler.js';

export function scheduleOnBukkit(plugin: Plugin, { delay: wanted, period, at, run, retire }: Job): () => void {
  // Paper runs a task with no delay in the same tick if a task scheduled it, so a chain of them would never end.
  const delay = Math.max(wanted, 1);
  const runnable = confined(JavaRunnable, at instanceof Entity ? () => (isGone(at) ? retire() : run()) : run);
  const scheduler = Bukkit.getScheduler();
  const task =
    period === undefined
      ? scheduler.runTaskLater(plugin, runnable, delay)
      : scheduler.runTaskTimer(plugin, runnable, delay, period);
  return () => task.cancel();
}

// A player is not valid between dying and respawning, but is still there.
function isGone(entity: Entity): boolean {
  return entity instanceof Player ? !entity.isOnline() : !entity.isValid();
}
