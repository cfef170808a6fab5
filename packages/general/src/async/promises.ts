import type { JavaObject } from '../base/java-object.js';
import { HANDLE } from '../base/symbols.js';
import { GlobalRef } from '../classes/references.js';
import * as runtime from '../generated/operations.js';
import { outsideLocalFrames } from '../objects/local-frames.js';
import { toThrowable } from '../values/java-exception.js';

interface Future extends JavaObject {
  complete(value: unknown): boolean;
  completeExceptionally(throwable: JavaObject): boolean;
}

const futures = new WeakMap<Promise<unknown>, JavaObject>();

/** The CompletableFuture that follows a promise. */
export function futureOf(promise: Promise<unknown>): JavaObject {
  const known = futures.get(promise);
  if (known?.[HANDLE]) return known;
  const future = outsideLocalFrames(() => runtime.newFuture() as Future);
  futures.set(promise, future);
  // Whoever is given the wrapper may release it.
  const kept = new GlobalRef(future);
  promise
    .then((value) => kept.get().complete(value))
    .catch((error: unknown) => kept.get().completeExceptionally(toThrowable(error)));
  return future;
}
