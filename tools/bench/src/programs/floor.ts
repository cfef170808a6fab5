import { createRequire } from 'node:module';
import { importClass, startJvm } from '@bbmc/general';
import { serve, settings } from '../contestants/serve.js';

const { path = '', library, ...jvm } = settings();
startJvm(jvm);
const getLevel: () => number = createRequire(import.meta.url)(path)(library);

await serve({
  javaVersion: () => importClass('java.lang.Runtime').version().feature(),
  intGetter(count) {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += getLevel();
    return sum;
  },
});
