import { createRequire } from 'node:module';
import { bridgeWorkloads, serve, settings } from '../contestants/serve.js';

const { path = '', classpath, options } = settings();
const java = createRequire(import.meta.url)(path);
java.asyncOptions = { syncSuffix: '', promiseSuffix: 'Async' };
java.classpath.push(...classpath);
java.options.push(...options);

await serve(
  bridgeWorkloads({
    type: (name) => java.import(name),
    consumer: (accept) => java.newProxy('java.util.function.Consumer', { accept }),
    // A callback runs at once on Node's thread. From any other, it waits for the event loop.
    fire: (Signal, method, consumer, count) => Signal[method === 'fire' ? method : `${method}Async`](consumer, count),
  }),
);
