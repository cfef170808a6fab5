import { Bukkit, Entity, type Plugin, type ScheduledTask } from '#api';
import type { Job } from './scheduler.js';

export function scheduleOnFolia(plugin: Plugin, job: Job): () => void {
  const task = submit(plugin, job);
  // An entity's scheduler that is already retired returns null, and calls neither function.
  if (!task) job.retire();
  return () => void task?.cancel();
}

function submit(plugin: Plugin, { delay: wanted, period, at, run, retire }: Job): ScheduledTask | null {
  // Folia refuses a delay of 0, by which Bukkit means the next tick.
  const delay = Math.max(wanted, 1);
  const task = (_: ScheduledTask) => run();
  if (at instanceof Entity) {
    const scheduler = at.getScheduler();
    return period === undefined
      ? scheduler.runDelayed(plugin, task, retire, delay)
      : scheduler.runAtFixedRate(plugin, task, retire, delay, period);
  }
  if (at) {
    const scheduler = Bukkit.getRegionScheduler();
    return period === undefined
      ? scheduler.runDelayed(plugin, at, task, delay)
      : scheduler.runAtFixedRate(plugin, at, task, delay, period);
  }
  const scheduler = Bukkit.getGlobalRegionScheduler();
  return period === undefined
    ? scheduler.runDelayed(plugin, task, delay)
    : scheduler.runAtFixedRate(plugin, task, delay, period);
}
