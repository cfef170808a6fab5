import { isJavaObject, type JavaObject } from './java-object.js';
import { release } from './wrappers.js';

/** The wrappers made in the innermost local frame. A callback starts outside any. */
export let localFrame: Set<JavaObject> | undefined;

/** Gives the frame that was current. */
export function switchLocalFrame(frame: Set<JavaObject> | undefined): Set<JavaObject> | undefined {
  const previous = localFrame;
  localFrame = frame;
  return previous;
}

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
