// The frame is the memory in which arguments and results cross: a header, then tagged values in 8-byte words. The other
// half is Frame.java in @bbmc/native.
import { launchJvm, loadAddon, type NativeRealm, secondEnv } from '@bbmc/native/internal';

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

/** Where Java's threads and the event loop come in, on the floors above. set-up.ts fills it in. */
interface Entries {
  dispatch(): void;
  onWake(): void;
  follow(): void;
  connected(): void;
}

export const entries = {} as Entries;

// Set by connect(). Whatever reads them runs after an operation, which connects.
export let native: NativeRealm;
// V8 compiles a property that is added once as a constant, which it cannot do for a variable that is assigned later.
export const frame = {} as Frame;

/** Joins this thread's JavaScript to the process's JVM, which is started if there is none. */
export function connect(): void {
  if (native) return;
  launchJvm();
  native = loadAddon().openRealm(entries.dispatch, entries.onWake, entries.follow, secondEnv());
  Object.assign(frame, {
    call: native.call,
    callReleasing: native.callReleasing,
    ints: new Int32Array(native.frame),
    longs: new BigInt64Array(native.frame),
    doubles: new Float64Array(native.frame),
    units: new Uint16Array(native.frame),
    bytes: Buffer.from(native.frame) as Bytes,
  } satisfies Frame);
  entries.connected();
}
