// Awaiting Java's CompletionStages. Outcomes wait in a queue in Java, so the thread that finishes one never enters V8.
import { callMode } from '../callbacks/sharing.js';
import { keepAlive } from '../env/lifetime.js';
import { operation, operationAs } from '../frame/call.js';
import type { Temporary } from '../frame/temporary.js';
import type { JavaObject } from '../objects/java-object.js';

interface Waiter {
  resolve(value: unknown): void;
  reject(error: unknown): void;
  readonly hold: Disposable;
}

const waiters = new Map<number, Waiter>();
let lastTicket = 0;

/** A promise of the stage's outcome, which keeps the process alive until it settles. */
export function settlementOf(stage: JavaObject | Temporary): Promise<unknown> {
  return new Promise((resolve, reject) => {
    lastTicket = (lastTicket + 1) | 0;
    const ticket = lastTicket;
    // Before the call, during which the event loop's thread may come in and find the stage finished.
    const hold = keepAlive();
    waiters.set(ticket, { resolve, reject, hold });
    try {
      operationAs(callMode(), 'watch', stage, ticket);
    } catch (error) {
      waiters.delete(ticket);
      hold[Symbol.dispose]();
      throw error;
    }
  });
}

export function settleFinishedStages(): void {
  for (let ticket = operation('nextFinished'); ticket !== null; ticket = operation('nextFinished')) {
    const waiter = waiters.get(ticket as number) as Waiter;
    waiters.delete(ticket as number);
    waiter.hold[Symbol.dispose]();
    try {
      waiter.resolve(operation('outcome'));
    } catch (error) {
      waiter.reject(error);
    }
  }
}
