import {
  Bukkit,
  defineEvent,
  EntityScheduler,
  GlobalRegionScheduler,
  Location,
  RegionScheduler,
  ScheduledTask,
} from '@bbmc/bukkit';
import { implement, type JavaClass } from '@bbmc/general';
import { describeMethods } from '@bbmc/general/internal';
import type { JavaRunnable } from '@bbmc/java/lang';
import type { JavaConsumer } from '@bbmc/java/util/function';
import { scenarios } from './scenarios.js';

// Folia is known by a class of this name, and an event is the shortest way to make one.
defineEvent('io.papermc.paper.threadedregions.RegionizedServer', {});

const calls: string[] = [];
const submitted: { run(): void; retire(): void }[] = [];

/** A Java object of one of Paper's scheduler interfaces that records its calls. MockBukkit's own cannot cancel. */
function recording(type: JavaClass, label: string) {
  const record =
    (name: string) =>
    (_plugin: unknown, ...args: unknown[]) => {
      const place = args[0] instanceof Location ? [`y=${(args.shift() as Location).getY()}`] : [];
      const [work, retired] = args as [JavaConsumer<ScheduledTask>, JavaRunnable];
      calls.push([`${label}.${name}`, ...place, ...args.filter((arg) => typeof arg === 'bigint')].join(' '));
      const task = implement(ScheduledTask, {
        cancel: () => calls.push(`${label} cancelled`) && ScheduledTask.CancelledState.CANCELLED_BY_CALLER,
        getOwningPlugin: () => null,
        isRepeatingTask: () => false,
        getExecutionState: () => null,
      } as never);
      submitted.push({ run: () => work.accept(task), retire: () => retired.run() });
      return task;
    };
  const names = describeMethods(type).filter((method) => method.abstract);
  return () => implement(type, Object.fromEntries(names.map(({ name }) => [name, record(name)])));
}

Object.assign(Bukkit, {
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
});
