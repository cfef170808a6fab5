import {
  Bukkit,
  defineEvent,
  EntityScheduler,
  fillBlocks,
  GlobalRegionScheduler,
  Location,
  Material,
  RegionScheduler,
  readBlocks,
  ScheduledTask,
} from '@bbmc/bukkit';
import { implement, type JavaClass } from '@bbmc/general';
import { describeMethods } from '@bbmc/general/internal';
import type { JavaRunnable } from '@bbmc/java/lang';
import type { JavaConsumer } from '@bbmc/java/util/function';
import { failureOf, scenarios } from './scenarios.js';

// Folia is known by a class of this name, and an event is the shortest way to make one.
defineEvent('io.papermc.paper.threadedregions.RegionizedServer', {});

const calls: string[] = [];
const submitted: { at: Location | undefined; run(): void; retire(): void }[] = [];

/** A Java object of one of Paper's scheduler interfaces that records its calls. MockBukkit's own cannot cancel. */
function recording(type: JavaClass, label: string) {
  const record =
    (name: string) =>
    (_plugin: unknown, ...args: unknown[]) => {
      const at = args[0] instanceof Location ? (args.shift() as Location) : undefined;
      const place = at ? [`y=${at.getY()}`] : [];
      const [work, retired] = args as [JavaConsumer<ScheduledTask>, JavaRunnable];
      calls.push([`${label}.${name}`, ...place, ...args.filter((arg) => typeof arg === 'bigint')].join(' '));
      const task = implement(ScheduledTask, {
        cancel: () => calls.push(`${label} cancelled`) && ScheduledTask.CancelledState.CANCELLED_BY_CALLER,
        getOwningPlugin: () => null,
        isRepeatingTask: () => false,
        getExecutionState: () => null,
      } as never);
      submitted.push({ at, run: () => work.accept(task), retire: () => retired.run() });
      return task;
    };
  const names = describeMethods(type).filter((method) => method.abstract);
  return () => implement(type, Object.fromEntries(names.map(({ name }) => [name, record(name)])));
}

/** Stands for the thread that is ticking. Each region is two chunks wide, and the global one owns none. */
let region: number | undefined;

Object.assign(Bukkit, {
  isOwnedByCurrentRegion: (_world: unknown, chunkX: number) => chunkX >> 1 === region,
  getGlobalRegionScheduler: recording(GlobalRegionScheduler, 'global'),
  getRegionScheduler: recording(RegionScheduler, 'region'),
});

export default scenarios({
  routing({ after, every }, steve) {
    Object.defineProperty(steve, 'getScheduler', { value: recording(EntityScheduler, 'entity') });
    calls.length = submitted.length = 0;
    for (const at of [undefined, steve.getLocation(), steve]) {
      after(0, () => calls.push('ran'), { at });
      every(20, (work) => work.cancel(), { at, delay: 5 });
    }
    const [lost] = submitted.splice(4, 1);
    for (const { run } of submitted) run();
    lost?.retire();
    lost?.run();
    return calls;
  },

  blocksAtOnce(_, steve) {
    const world = steve.getWorld();
    region = 0;
    fillBlocks(world, [0, 80, 0], [31, 80, 0], Material.GLASS);
    const refusals = [
      failureOf(() => fillBlocks(world, [0, 80, 0], [32, 80, 0], Material.DIRT)),
      failureOf(() => readBlocks(world, [-1, 80, 0], [0, 80, 0])),
    ];
    return [...refusals, readBlocks(world, [0, 80, 0], [31, 80, 0]).count(Material.GLASS)];
  },

  async blocksSpread({ blocks }, steve) {
    const world = steve.getWorld();
    const chunks = [0, 1, 2, 3];
    for (const x of chunks) world.loadChunk(x, 0);
    const filled = () => chunks.filter((x) => world.getBlockAt(x * 16 + 15, 90, 0).getType() === Material.GLASS);
    calls.length = submitted.length = 0;
    const job = blocks.fill(world, [0, 90, 0], [63, 90, 0], Material.GLASS, { millisPerTick: 1000 });
    const [global] = submitted.splice(0);
    global?.run();
    const steps = [`global: ${filled()}`];
    for (const { at, run } of submitted.reverse()) {
      run();
      steps.push(`chunk ${at?.getChunk().getX()}: ${filled()}`);
    }
    await job;
    global?.run();
    return [...steps, calls.filter((call) => call.endsWith('cancelled')).length];
  },
});
