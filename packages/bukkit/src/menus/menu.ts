import {
  InventoryClickEvent,
  InventoryCloseEvent,
  InventoryDragEvent,
  InventoryOpenEvent,
  Player,
  PlayerQuitEvent,
} from '#api';
import { periodOf, Stage } from '../displays/stage.js';
import type { RedrawOptions } from '../displays/types.js';
import { InvalidValueError } from '../errors.js';
import type { Lifetime } from '../plugin/lifetime.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import { ownClass } from '../server/own-classes.js';
import type { MenuContent, PluginMenu } from './types.js';
import { type MenuGuard, Visit } from './visit.js';

const guards = new WeakMap<Stage, MenuGuard>();

function guardOf(stage: Stage): MenuGuard {
  const known = guards.get(stage);
  if (known) return known;
  const guard: MenuGuard = new (ownClass('MenuGuard'))(stage.screens);
  const refused = [InventoryClickEvent, InventoryDragEvent, InventoryOpenEvent];
  stage.register(guard, guard.first, 'LOWEST', refused);
  stage.register(guard, guard.last, 'MONITOR', [...refused, InventoryCloseEvent]);
  stage.register(guard, guard.last, 'LOWEST', [PlayerQuitEvent]);
  guards.set(stage, guard);
  return guard;
}

export function addMenu<Args extends unknown[]>(
  life: Lifetime,
  scheduler: Scheduler,
  draw: (player: Player, ...args: Args) => MenuContent,
  options?: RedrawOptions,
): PluginMenu<Args> {
  const period = periodOf('menu', draw, options);
  const stage = Stage.of(life, scheduler);
  const guard = guardOf(stage);
  const visits = new Set<Visit>();
  const each = (player: Player | undefined, work: (visit: Visit) => void) => {
    for (const visit of [...visits]) {
      if (!player || visit.player === player) stage.withPlayer(visit.player, () => work(visit));
    }
  };
  return {
    open(player, ...args) {
      if (!(player instanceof Player)) throw new InvalidValueError(`Only a player can open a menu, not ${player}.`);
      stage.withPlayer(player, () => {
        // Paper would count the window as open, and not show it.
        if (!player.isOnline() || player.isDead() || player.isSleeping()) return;
        new Visit({ stage, guard, visits, period, player, draw: () => draw(player, ...args) }).start();
      });
    },
    refresh: (player) => each(player, (visit) => visit.redraw()),
    close: (player) => each(player, (visit) => visit.close()),
  };
}
