import type { JavaObject } from '../base/java-object.js';
/** The wrappers made in the innermost local frame. A callback starts outside any. */
export let localFrame: Set<JavaObject> | undefined;

/** Gives the frame that was current. */
export function switchLocalFrame(frame: Set<JavaObject> | undefined): Set<JavaObject> | undefined {
  const previous = localFrame;
  localFrame = frame;
  return previous;
}
