// For a host that runs this realm's event loop on a Java thread, or that gives it a class loader of its own.
import { forgetTypeNames } from '../classes/java-type.js';
import { operation } from '../frame/call.js';
import { connect, native } from '../frame/connection.js';
import type { JavaObject } from '../objects/java-object.js';

/** This thread's `bbmc.runtime.Realm`. */
export function currentRealm(): JavaObject {
  return operation('realm') as JavaObject;
}

/** The loader of `bbmc.runtime` and of ASM. */
export function runtimeLoader(): JavaObject {
  return operation('runtimeLoader') as JavaObject;
}

/** The loader in which this realm finds classes by name. */
export function classLoader(): JavaObject {
  return operation('loader') as JavaObject;
}

/** Classes that were already imported stay as they are. */
export function setClassLoader(loader: JavaObject): void {
  operation('setLoader', loader);
  forgetTypeNames();
}

/** Parks this thread at the end of this turn of its event loop, until Java's `Realm.release`. */
export function parkForHost(): void {
  connect();
  native.park();
}

/**
 * Sets what runs on top of this realm's JavaScript when its heap is full, or when it is beyond a limit of Java's
 * `Supervision`. `inCallback` is false if the event loop called that JavaScript. Giving true terminates it.
 */
export function onInterrupt(handler: (outOfHeap: boolean, inCallback: boolean) => boolean): void {
  connect();
  native.supervise(handler);
}
