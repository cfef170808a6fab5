import type { JavaObject } from '@bbmc/general';
import { Bukkit, EventPriority, HandlerList, type Player, PlayerQuitEvent, PluginDisableEvent } from '#api';
import { InvalidValueError, PluginDefinitionError } from '../errors.js';
import type { EventClass } from '../events/types.js';
import type { Lifetime } from '../plugin/lifetime.js';
import type { ScheduledWork, Scheduler } from '../scheduler/scheduler.js';
import { isFolia } from '../server/flavour.js';
import { ownClass } from '../server/own-classes.js';
import type { RedrawOptions } from './types.js';

/** bbmc.bukkit.Screens */
export interface Screens extends JavaObject {
  hasEnded(): boolean;
  end(): void;
  remove(removal: JavaObject): void;
}

const stages = new WeakMap<Lifetime, Stage>();

/** What a plugin's menus, sidebars and boss bars share. */
export class Stage {
  readonly life: Lifetime;
  readonly scheduler: Scheduler;
  readonly screens: Screens;

  static of(life: Lifetime, scheduler: Scheduler): Stage {
    life.assertRunning('show menus or bars');
    if (!stages.has(life)) stages.set(life, new Stage(life, scheduler));
    return stages.get(life) as Stage;
  }

  private constructor(life: Lifetime, scheduler: Scheduler) {
    this.life = life;
    this.scheduler = scheduler;
    this.screens = new (ownClass('Screens'))(life.plugin);
    this.register(this.screens, this.screens, 'LOWEST', [PluginDisableEvent]);
    this.register(this.screens, this.screens, 'MONITOR', [PlayerQuitEvent]);
    life.own(() => this.screens.end());
  }

  /** Has a listener that is written in Java receive events. */
  register(listener: JavaObject, executor: JavaObject, priority: 'LOWEST' | 'MONITOR', types: EventClass[]): void {
    for (const type of types as (typeof PlayerQuitEvent)[]) {
      const manager = Bukkit.getPluginManager();
      manager.registerEvent(
        type.class,
        listener as never,
        EventPriority[priority],
        executor as never,
        this.life.plugin,
      );
    }
    this.life.own(() => {
      // No window may outlast its guard.
      this.screens.end();
      HandlerList.unregisterAll(listener as never);
    });
  }

  /** Runs now if this thread may touch the player, and else at the next tick. Once the plugin stops, it does not run. */
  withPlayer(player: Player, work: () => void): void {
    if (this.screens.hasEnded()) return;
    if (isFolia() ? Bukkit.isOwnedByCurrentRegion(player) : Bukkit.isPrimaryThread()) work();
    else this.scheduler.after(0, work, { at: player });
  }

  repeat(player: Player, period: number | undefined, work: () => void): ScheduledWork | undefined {
    return period === undefined ? undefined : this.scheduler.every(period, work, { at: player });
  }
}

/** Checks what a menu or a display is declared with, and gives the ticks between its drawings. */
export function periodOf(what: string, draw: unknown, { every = 20 }: RedrawOptions = {}): number | undefined {
  if (typeof draw !== 'function') {
    throw new PluginDefinitionError(`plugin.${what} takes a function that draws it: (player) => ({ title, ... }).`);
  }
  if (every === false) return undefined;
  if (Number.isInteger(every) && every >= 1 && every < 2 ** 31) return every;
  throw new InvalidValueError(`every must be a whole number of ticks from 1, or false, not ${every}.`);
}

/** What a drawing function gave, if it can be shown. */
export function checkedContent<T extends object>(content: T, what: string): T {
  if (content instanceof Promise) {
    content.catch(() => {});
    throw new PluginDefinitionError(`${what} cannot be drawn by an async function. Load its data, then call refresh.`);
  }
  if (typeof content === 'object' && content) return content;
  throw new PluginDefinitionError(`${what} is drawn by a function that returns { title, ... }, not ${content}.`);
}
