import { serve } from '../contestants/serve.js';
import { MEGABYTE } from '../workloads/bulk.js';

const bytes = new Int8Array(MEGABYTE).fill(1);

await serve({
  arrayFromJava(count) {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const copy = bytes.slice();
      sum += (copy[0] as number) + (copy[MEGABYTE - 1] as number);
    }
    return sum;
  },
});
