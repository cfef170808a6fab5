import { isJavaObject, type JavaObject } from '../base/java-object.js';
import { localFrame, switchLocalFrame } from '../threads/local-frame.js';
import { release } from './wrappers.js';

export function withLocalFrame<T>(body: () => T): T {
  const frame = new Set<JavaObject>();
  const outer = switchLocalFrame(frame);
  try {
    const result = body();
    if (isJavaObject(result) && frame.delete(result)) outer?.add(result);
    return result;
  } finally {
    switchLocalFrame(outer);
    for (const wrapper of frame) release(wrapper);
  }
}

/** Runs code whose new wrappers must outlive the caller's frame. */
export function outsideLocalFrames<T>(body: () => T): T {
  const frame = switchLocalFrame(undefined);
  try {
    return body();
  } finally {
    switchLocalFrame(frame);
  }
}

/** Exempts a wrapper that has just been made. */
export function keepPastFrames(wrapper: JavaObject): void {
  localFrame?.delete(wrapper);
}
