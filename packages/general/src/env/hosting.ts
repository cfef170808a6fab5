// For a host that runs this realm's event loop on a Java thread, or that gives it a class loader of its own.

import type { JavaObject } from '../base/java-object.js';
import { connect, native } from '../frame/connection.js';
import * as runtime from '../generated/operations.js';
import { forgetTypeNames } from '../reflection/java-type.js';

/** This thread's `bbmc.runtime.Realm`. */
export function currentRealm(): JavaObject {
  return runtime.realm();
}

/** The loader of `bbmc.runtime` and of ASM. */
export function runtimeLoader(): JavaObject {
  return runtime.runtimeLoader();
}

/** The loader in which this realm finds classes by name. */
export function classLoader(): JavaObject {
  return runtime.classLoader();
}

/** Classes that were already imported stay as they are. */
export function setClassLoader(loader: JavaObject): void {
  runtime.setClassLoader(loader);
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
