import { createRequire } from 'node:module';
import { importClass, startJvm } from '@bbmc/general';
import { serve, settings } from '../contestants/serve.js';

interface Floors {
  getLevel(): number;
  call(): void;
  fire(handler: () => void, count: number): void;
}

const { path = '', library, ...jvm } = settings();
startJvm(jvm);
const { getLevel, call, fire }: Floors = createRequire(import.meta.url)(path)(library);

let handled = 0;

function empty(): void {
  handled++;
}

function fiveCalls(): void {
  handled++;
  call();
  call();
  call();
  call();
  call();
}

/** Five calls count as one cancelled event does on a server. */
const firing = (handler: () => void) => (count: number) => {
  handled = 0;
  fire(handler, count);
  return handled + importClass('bbmc.bench.Floor').takeCalls() / 5;
};

await serve({
  javaVersion: () => importClass('java.lang.Runtime').version().feature(),
  intGetter(count) {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += getLevel();
    return sum;
  },
  listen: (count) => count,
  emptyEvent: firing(empty),
  busyEvent: firing(fiveCalls),
});
