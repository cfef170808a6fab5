import { once } from 'node:events';
import { open } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import { Bukkit, definePlugin } from '@bbmc/bukkit';
import { inFlight } from './in-flight.js';
import { outcomeOf } from './probes.js';
import { shortLived } from './short-lived.js';

export default definePlugin((plugin) => {
  const origins: Record<string, (start: () => void) => unknown> = {
    command: (start) => start(),
    loop: (start) => setImmediate(start),
    thread: (start) => Bukkit.getScheduler().runTaskAsynchronously(plugin.java, start),
  };

  plugin.command('probe', ({ args: [origin = '', index, mark] }) => {
    origins[origin]?.(() => void outcomeOf(Number(index)).then((outcome) => console.log(mark, outcome)));
  });

  plugin.command('begin', async ({ args: [name = '', port] }) => {
    await inFlight[name]?.(Number(port));
    console.log(`${name} is in flight`);
  });

  plugin.command('brief', async ({ args: [name = ''] }) => {
    console.log(`${name} ended with ${await shortLived[name]?.()}`);
  });

  // Opening a named pipe holds a thread of libuv's pool until the other end is opened.
  plugin.command('occupy', async ({ args }) => {
    await (await open(args.join(' '))).close();
    console.log('the pool is free');
  });

  plugin.command('write', async () => {
    process.stdout.write('6865780a', 'hex');
    await once(new Worker('console.log("from a Worker")', { eval: true }).stdout, 'end');
    process.stderr.end('the last words');
  });

  // The work that is in flight ends meanwhile, and is waiting in the same turn of the loop.
  plugin.command('quit', () => {
    setTimeout(() => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
      process.exit();
    });
  });
});
