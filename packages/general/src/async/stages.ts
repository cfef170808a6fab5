// Awaiting Java's CompletionStages. Outcomes wait in a queue in Java, so the thread that finishes one never enters V8.

import type { JavaObject } from '../base/java-object.js';
import type { Temporary } from '../frame/operands.js';
import * as runtime from '../generated/operations.js';
import { keepAlive } from '../runtime/keep-alive.js';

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
      runtime.watchStage(stage, ticket);
    } catch (error) {
      waiters.delete(ticket);
      hold[Symbol.dispose]();
      throw error;
    }
  });
}

/** What the wrappers of stages get. */
export const awaitable: object = {
  // biome-ignore lint/suspicious/noThenProperty: this is what lets a stage be awaited
  then(this: JavaObject, onValue?: (value: unknown) => unknown, onError?: (error: unknown) => unknown) {
    return settlementOf(this).then(onValue, onError);
  },
};

export function settleFinishedStages(): void {
  for (let ticket = runtime.nextFinished(); ticket !== null; ticket = runtime.nextFinished()) {
    const waiter = waiters.get(ticket) as Waiter;
    waiters.delete(ticket);
    waiter.hold[Symbol.dispose]();
    try {
      waiter.resolve(runtime.outcome());
    } catch (error) {
      waiter.reject(error);
    }
  }
}
