// Giving up V8's lock around a call costs more than the call. It is needed only while Java holds a callback that
// another thread may call.
import { frame } from '../frame/connection.js';
import { Header, Mode } from '../frame/layout.js';

let sharers = 0;

/** Added to the mode of every call that runs Java code of the user's. */
export function callMode(): Mode {
  return sharers > 0 ? Mode.RELEASING : Mode.PLAIN;
}

export function countSharers(change: 1 | -1): void {
  sharers += change;
  frame.ints[Header.SHARED] = sharers;
}
