import type { Mode } from '../generated/numbers.js';
import { send } from '../runtime/send.js';
import { callMode } from '../threads/sharing.js';
import { readResult } from '../values/read.js';
/** Calls a member with the values that are in the frame. */
export function invoke(invoker: number, count: number, mode: Mode): unknown {
  send(invoker, count, mode | callMode());
  return readResult();
}
