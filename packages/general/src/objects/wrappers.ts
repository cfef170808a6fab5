import { instanceFor } from '../callbacks/subclass.js';
import { knownType, typeById } from '../classes/java-type.js';
import { prototypeOf } from '../classes/prototypes.js';
import { operation } from '../frame/call.js';
import { native } from '../frame/connection.js';
import { noteNewWrapper } from './collector.js';
import { HANDLE, type JavaObject } from './java-object.js';
import { localFrame } from './local-frames.js';

// Wrappers that have been seen twice, held strongly until the next sweep, because asking the addon costs a crossing.
const RECENT = 1024;
const recentHandles = new Int32Array(RECENT);
const recentWrappers: (JavaObject | undefined)[] = Array.from({ length: RECENT });

export function existingWrapper(handle: number): JavaObject | undefined {
  const slot = handle & (RECENT - 1);
  if (recentHandles[slot] === handle) return recentWrappers[slot];
  const wrapper = native.lookup(handle) as JavaObject | undefined;
  if (wrapper !== undefined) {
    recentHandles[slot] = handle;
    recentWrappers[slot] = wrapper;
  }
  return wrapper;
}

/** A new wrapper, if one can be made without calling Java. */
export function quickWrapper(handle: number, typeId: number): JavaObject | undefined {
  const type = knownType(typeId);
  if (type?.prototype === undefined || type.isSubclass) return undefined;
  const wrapper: JavaObject = Object.create(type.prototype);
  bind(wrapper, handle);
  localFrame?.add(wrapper);
  return wrapper;
}

export function wrapperFor(handle: number, typeId: number): JavaObject {
  const type = typeById(typeId);
  prototypeOf(type);
  return existingWrapper(handle) ?? quickWrapper(handle, typeId) ?? instanceFor(handle);
}

export function bind(wrapper: JavaObject, handle: number): void {
  wrapper[HANDLE] = handle;
  native.track(handle, wrapper);
  noteNewWrapper();
}

export function release(wrapper: JavaObject): void {
  const handle = wrapper[HANDLE];
  if (handle === 0) return;
  wrapper[HANDLE] = 0;
  native.forget(handle);
  const slot = handle & (RECENT - 1);
  recentHandles[slot] = 0;
  recentWrappers[slot] = undefined;
  operation('free', handle);
}

export function forgetRecentWrappers(): void {
  recentHandles.fill(0);
  recentWrappers.fill(undefined);
}
