import { GlobalRef } from '../env/references.js';
import { toThrowable } from '../errors/java-exception.js';
import { operation } from '../frame/call.js';
import { HANDLE, type JavaObject } from '../objects/java-object.js';
import { outsideLocalFrames } from '../objects/local-frames.js';

interface Future extends JavaObject {
  complete(value: unknown): boolean;
  completeExceptionally(throwable: JavaObject): boolean;
}

const futures = new WeakMap<Promise<unknown>, JavaObject>();

/** The CompletableFuture that follows a promise. */
export function futureOf(promise: Promise<unknown>): JavaObject {
  const known = futures.get(promise);
  if (known?.[HANDLE]) return known;
  const future = outsideLocalFrames(() => operation('promise') as Future);
  futures.set(promise, future);
  // Whoever is given the wrapper may release it.
  const kept = new GlobalRef(future);
  promise
    .then((value) => kept.get().complete(value))
    .catch((error: unknown) => kept.get().completeExceptionally(toThrowable(error)));
  return future;
}
