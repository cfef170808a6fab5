import { implement, importClass, startJvm } from '@bbmc/general';
import { confined } from '@bbmc/general/internal';
import { bridgeWorkloads, serve, settings } from '../contestants/serve.js';
import { liveObjectWorkloads } from '../workloads/live-objects.js';

const { variant, ...jvm } = settings();
const env = startJvm(jvm);
// While Java holds a callback that any thread may call, each call gives up V8's lock.
if (variant === 'shared')
  importClass('java.lang.System')
    .getProperties()
    .put(
      'kept',
      implement('java.lang.Runnable', () => {}),
    );

await serve({
  ...bridgeWorkloads({
    type: importClass,
    consumer: (handler) => (variant === 'confined' ? confined : implement)('java.util.function.Consumer', handler),
    fire: (Signal, method, consumer, count) => Signal[method](consumer, count),
  }),
  ...liveObjectWorkloads({ type: importClass }),
  sleepers(rounds) {
    const Thread = importClass('java.lang.Thread');
    const sleep = () => {
      Thread.sleep(10);
      return 1;
    };
    return importClass('bbmc.bench.Sleepers').run(sleep, rounds);
  },
  heaps() {
    env.collectGarbage();
    const java = importClass('java.lang.management.ManagementFactory').getMemoryMXBean().getHeapMemoryUsage();
    return process.memoryUsage().heapUsed + Number(java.getUsed());
  },
});
