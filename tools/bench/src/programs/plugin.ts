// bbmc's contestant on a server: an ordinary plugin, which also takes requests from the driver.
import { GCProfiler } from 'node:v8';
import { definePlugin, type EventClass, fillBlocks, Material, readBlocks } from '@bbmc/bukkit';
import { importClass } from '@bbmc/general';
import { confined, currentRealm } from '@bbmc/general/internal';
import { startEcho } from '../contestants/echo.js';
import { betterHandlers, throughReader } from '../contestants/with-helpers.js';
import { type BlockAccess, blockWorkloads, byBlock } from '../workloads/blocks.js';
import { type JavaValue, usesHelpers } from '../workloads/bridge.js';
import { computing } from '../workloads/computing.js';
import { crowdWorkloads, dismissingHandlers, oneByOne } from '../workloads/getters.js';
import { handlers, takeHandled } from '../workloads/handlers.js';
import { mixHandlers, takeBorderCrossings } from '../workloads/mix.js';

const inBulk: BlockAccess = {
  countAir: (world, bottom, side) =>
    readBlocks(world, [0, bottom, 0], [side - 1, bottom + side - 1, side - 1]).count(Material.AIR),
  fill: (world, west, side, material) =>
    fillBlocks(world, [west, 0, 0], [west + side - 1, side - 1, side - 1], material),
};

const collections = new GCProfiler();
const probes = {
  entries: () => (currentRealm() as JavaValue).supervision.entries(),
  residentMemory: () => process.memoryUsage.rss(),
  processorNanos: () => (process.cpuUsage().user + process.cpuUsage().system) * 1000,
  watchCollections() {
    collections.start();
    return 0;
  },
  longestCollection: () => collections.stop().statistics.reduce((most, { cost }) => Math.max(most, cost * 1000), 0),
};

export default definePlugin(async (plugin) => {
  const variant = process.env.BENCH_VARIANT;
  const port = variant === 'echo' ? await startEcho() : 0;
  const bridge = { type: importClass };
  const allHandlers = { ...handlers, move: mixHandlers.move, chat: mixHandlers.chat, ...dismissingHandlers(bridge) };
  const better = usesHelpers(bridge) ? betterHandlers : {};
  const workloads = {
    ...blockWorkloads(bridge, usesHelpers(bridge) ? inBulk : byBlock),
    ...crowdWorkloads(bridge, usesHelpers(bridge) ? throughReader() : oneByOne),
    ...computing,
    ...probes,
    takeHandled,
    takeBorderCrossings,
    echoPort: () => port,
  };
  const script = confined('bbmc.bench.Script', {
    run: (name: keyof typeof workloads, count: number) => workloads[name](count),
    listen: (type: string, name: keyof typeof allHandlers) =>
      better[name]?.(plugin) ?? plugin.on(importClass(type) as EventClass, allHandlers[name]),
  });
  importClass('bbmc.bench.Script').HOSTED.add(script);
});
