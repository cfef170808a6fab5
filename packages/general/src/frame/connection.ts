import { launchJvm, loadAddon, type NativeRealm } from '@bbmc/native/internal';
import { onWake } from '../async/wake.js';
import { dispatch } from '../callbacks/dispatch.js';
import { runShutdownHooksAtExit } from '../env/lifetime.js';
import { sweepAfterCollections } from '../objects/collector.js';

// Set by connect(). Whatever reads them runs after an operation, which connects.
export let native: NativeRealm;
export let ints: Int32Array;
export let longs: BigInt64Array;
export let doubles: Float64Array;
export let units: Uint16Array;
export let bytes: Buffer & {
  ucs2Slice(start: number, end: number): string;
  ucs2Write(text: string, start: number): number;
};

/** Joins this thread's JavaScript to the process's JVM, which is started if there is none. */
export function connect(): void {
  if (native) return;
  launchJvm();
  native = loadAddon().openRealm(dispatch, onWake);
  ints = new Int32Array(native.frame);
  longs = new BigInt64Array(native.frame);
  doubles = new Float64Array(native.frame);
  units = new Uint16Array(native.frame);
  bytes = Buffer.from(native.frame) as typeof bytes;
  runShutdownHooksAtExit();
  sweepAfterCollections();
}
