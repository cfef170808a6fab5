// Giving up V8's lock around a call costs more than the call. It is needed only while Java holds a callback that
// another thread may call.

import { frame } from '../frame/connection.js';
import { Header, Mode } from '../generated/numbers.js';

/** Added to the mode of every call that runs Java code of the user's. */
export function callMode(): Mode {
  return frame.ints[Header.SHARED] === 0 && frame.ints[Header.VISITED] === 0 ? Mode.RELEASABLE : Mode.RELEASING;
}

export function countSharers(change: 1 | -1): void {
  frame.ints[Header.SHARED] = (frame.ints[Header.SHARED] as number) + change;
}
