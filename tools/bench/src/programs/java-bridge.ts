import { createRequire } from 'node:module';
import { bridgeWorkloads, serve, settings } from '../contestants/serve.js';

const { path = '', library, classpath, options } = settings();
const java = createRequire(import.meta.url)(path);
java.config.asyncSuffix = 'Async';
java.config.syncSuffix = '';
java.ensureJvm({ libPath: library, classpath, opts: options });

await serve(
  bridgeWorkloads({
    type: (name) => java.importClass(name),
    consumer: (accept) => java.newProxy('java.util.function.Consumer', { accept }),
    // Its callbacks wait for the event loop, which a synchronous call would block.
    fire: (Signal, method, consumer, count) => Signal[`${method}Async`](consumer, count),
  }),
);
