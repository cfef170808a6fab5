// bbmc's handlers and loops, written with `when`, `read` and `reader`. Helpers.java gives other engines the same.
import {
  AsyncPlayerChatEvent,
  BlockBreakEvent,
  Material,
  Player,
  PlayerMoveEvent,
  type PluginContext,
} from '@bbmc/bukkit';
import { reader } from '@bbmc/general';
import type { CrowdSum } from '../workloads/getters.js';
import { fiveCallsOf, handlers } from '../workloads/handlers.js';
import { mixHandlers } from '../workloads/mix.js';

/** By the name of the plain handler that each replaces. */
export const betterHandlers: Record<string, (plugin: PluginContext) => unknown> = {
  fiveCalls: ({ on }) =>
    on(BlockBreakEvent, (event, { player, block }) => fiveCallsOf(event, player.name, block.y), {
      read: { player: { name: true }, block: { y: true } },
    }),
  falling: ({ on }) =>
    on(BlockBreakEvent, handlers.empty, { when: { block: { type: [Material.SAND, Material.GRAVEL] } } }),
  sinking: ({ on }) => on(PlayerMoveEvent, handlers.empty, { when: { to: { y: { below: 0 } } } }),
  move: ({ on }) =>
    on(PlayerMoveEvent, (event, { to, player }) => mixHandlers.moveTo(event, to.x, to.z, player.name), {
      read: { to: { x: true, z: true }, player: { name: true } },
    }),
  chat: ({ on }) =>
    on(AsyncPlayerChatEvent, (event, { message, player }) => mixHandlers.chatOf(event, message, player.name), {
      read: { message: true, player: { name: true } },
    }),
};

export function throughReader(): CrowdSum {
  const crowd = reader(Player, { location: { x: true, y: true, z: true, yaw: true }, health: true, foodLevel: true });
  let columns: ReturnType<typeof crowd.readAll> | undefined;
  return (players) => {
    columns = crowd.readAll(players, columns);
    const { location, health, foodLevel } = columns;
    const { x, y, z, yaw } = location;
    let sum = 0;
    for (let i = 0; i < x.length; i++) {
      const place = (x[i] as number) + (y[i] as number) + (z[i] as number) + (yaw[i] as number);
      sum += place + (health[i] as number) + (foodLevel[i] as number);
    }
    return sum;
  };
}
