import type { JavaObject } from '../base/java-object.js';
import { HANDLE } from '../base/symbols.js';
import { native } from '../frame/connection.js';
import * as runtime from '../generated/operations.js';
import { knownType } from '../reflection/java-type.js';
import { localFrame } from '../threads/local-frame.js';
import { admit, batchWithRoom, lookUpWrapper, withdraw } from './nursery.js';
import { noteOldWrappers } from './pace.js';
import { wrapperMaker } from './wrapper-maker.js';

// Wrappers that have been seen twice, held strongly until the next sweep, because asking the addon costs a crossing.
const RECENT = 1024;
const recentHandles = new Int32Array(RECENT);
const recentWrappers: (JavaObject | undefined)[] = Array.from({ length: RECENT });

export function recentWrapper(handle: number): JavaObject | undefined {
  const slot = handle & (RECENT - 1);
  return recentHandles[slot] === handle ? recentWrappers[slot] : undefined;
}

export function existingWrapper(handle: number): JavaObject | undefined {
  return recentWrapper(handle) ?? recall(handle);
}

function recall(handle: number): JavaObject | undefined {
  const wrapper = lookUpWrapper(handle);
  if (wrapper !== undefined) {
    const slot = handle & (RECENT - 1);
    recentHandles[slot] = handle;
    recentWrappers[slot] = wrapper;
  }
  return wrapper;
}

/** A new wrapper, if one can be made without calling Java. An object that comes back is likely to come again. */
export function quickWrapper(handle: number, typeId: number, firstSight: boolean): JavaObject | undefined {
  const type = knownType(typeId);
  if (type?.prototype === undefined || type.isSubclass) return undefined;
  const batch = firstSight ? batchWithRoom() : undefined;
  type.wrap ??= wrapperMaker(type.simpleName, type.prototype);
  const wrapper = type.wrap(handle, batch) as JavaObject;
  if (batch === undefined) watchAlone(wrapper, handle);
  else admit(batch, wrapper, handle);
  localFrame?.add(wrapper);
  return wrapper;
}

export function bind(instance: JavaObject, handle: number): void {
  instance[HANDLE] = handle;
  watchAlone(instance, handle);
}

function watchAlone(wrapper: JavaObject, handle: number): void {
  withdraw(handle);
  native.track(handle, wrapper);
  noteOldWrappers(1);
}

export function release(wrapper: JavaObject): void {
  const handle = wrapper[HANDLE];
  if (handle === 0) return;
  wrapper[HANDLE] = 0;
  withdraw(handle);
  native.forget(handle);
  const slot = handle & (RECENT - 1);
  recentHandles[slot] = 0;
  recentWrappers[slot] = undefined;
  runtime.free(handle);
}

export function forgetRecentWrappers(): void {
  recentHandles.fill(0);
  recentWrappers.fill(undefined);
}
