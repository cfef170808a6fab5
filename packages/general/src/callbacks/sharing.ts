// Giving up V8's lock around a call costs more than the call. It is needed only while Java holds a callback that
// another thread may call.
import { ints } from '../frame/connection.js';
import { Header, Mode } from '../frame/layout.js';

/** Added to the mode of every call that runs Java code of the user's. */
export let callMode: Mode = Mode.PLAIN;
let sharers = 0;

export function countSharers(change: 1 | -1): void {
  sharers += change;
  callMode = sharers > 0 ? Mode.RELEASING : Mode.PLAIN;
  ints[Header.SHARED] = sharers;
}
