import { launchJvm, loadAddon, type NativeRealm, secondEnv } from '@bbmc/native/internal';
import { onWake } from '../async/wake.js';
import { dispatch } from '../callbacks/dispatch.js';
import { runShutdownHooksAtExit } from '../env/lifetime.js';
import { sweepAfterCollections } from '../objects/collector.js';
import { followThread } from '../threads/follow.js';

type Bytes = Buffer & {
  ucs2Slice(start: number, end: number): string;
  ucs2Write(text: string, start: number): number;
};

/** The views of the frame, and the two ways to have Java run the call that is in it. */
interface Frame extends Pick<NativeRealm, 'call' | 'callReleasing'> {
  readonly ints: Int32Array;
  readonly longs: BigInt64Array;
  readonly doubles: Float64Array;
  readonly units: Uint16Array;
  readonly bytes: Bytes;
}

// Set by connect(). Whatever reads them runs after an operation, which connects.
export let native: NativeRealm;
// V8 compiles a property that is added once as a constant, which it cannot do for a variable that is assigned later.
export const frame = {} as Frame;

/** Joins this thread's JavaScript to the process's JVM, which is started if there is none. */
export function connect(): void {
  if (native) return;
  launchJvm();
  native = loadAddon().openRealm(dispatch, onWake, followThread, secondEnv());
  Object.assign(frame, {
    call: native.call,
    callReleasing: native.callReleasing,
    ints: new Int32Array(native.frame),
    longs: new BigInt64Array(native.frame),
    doubles: new Float64Array(native.frame),
    units: new Uint16Array(native.frame),
    bytes: Buffer.from(native.frame) as Bytes,
  } satisfies Frame);
  runShutdownHooksAtExit();
  sweepAfterCollections();
}
