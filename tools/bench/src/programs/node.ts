import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { startEcho } from '../contestants/echo.js';
import { serve } from '../contestants/serve.js';
import { repeated } from '../workloads/bridge.js';
import { MEGABYTE } from '../workloads/bulk.js';
import { computing } from '../workloads/computing.js';

const bytes = new Int8Array(MEGABYTE).fill(1);

await serve({
  ...computing,
  arrayFromJava: repeated(() => {
    const copy = bytes.slice();
    return (copy[0] as number) + (copy[MEGABYTE - 1] as number);
  }),
  async startWorkers(count) {
    for (let i = 0; i < count; i++) await once(new Worker(new URL('worker.js', import.meta.url)), 'message');
    return count;
  },
  residentMemory: () => process.memoryUsage.rss(),
  echoPort: startEcho,
});
