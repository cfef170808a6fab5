// Neither collector sees the other's garbage, so the bridge runs V8's when Java needs it, and frees the handles of the
// wrappers that it took.

import { frame, native } from '../frame/connection.js';
import { Temporary } from '../frame/operands.js';
import { Header, Pressure } from '../generated/numbers.js';
import * as runtime from '../generated/operations.js';
import { INT } from '../reflection/primitives.js';
import { withInstancesAtRisk } from './dormancy.js';
import { emptyNursery, hasNurseryOverflowed } from './nursery.js';
import { isSweepDue, noteOldWrappers, noteSweep } from './pace.js';
import { reapPeers } from './peer-table.js';
import { forgetRecentWrappers } from './wrappers.js';

let holds = 0;
let collect: ((options?: { type: 'minor' }) => void) | undefined;

/** Call only where the frame has been read, and every handle in use has a live wrapper. */
export function collectIfDue(): void {
  if ((hasNurseryOverflowed() || isSweepDue() || frame.ints[Header.PRESSURE] !== 0) && holds === 0) {
    collectWrappers(frame.ints[Header.PRESSURE] as Pressure);
  }
}

export function holdingSweeps<T>(body: () => T): T {
  holds++;
  try {
    return body();
  } finally {
    holds--;
  }
}

function collectWrappers(pressure: Pressure): void {
  if (holds > 0) return;
  collect ??= exposeCollector();
  collectNursery(collectYoung);
  if (pressure === Pressure.MAJOR) withInstancesAtRisk(collect);
  // The dead neighbours of a survivor have only now got references of their own.
  else if (pressure === Pressure.MINOR) collectYoung();
  if (pressure !== Pressure.NONE || isSweepDue()) sweep();
  else holdingSweeps(reapPeers);
}

function collectYoung(): void {
  collect?.({ type: 'minor' });
}

function collectNursery(collection: () => void): void {
  forgetRecentWrappers();
  const { dead, promoted } = emptyNursery(collection);
  noteOldWrappers(promoted);
  holdingSweeps(() => free(dead));
}

function free(handles: Int32Array): void {
  if (handles.length > 0) runtime.freeAll(new Temporary(native.newArray(INT.letter, handles)));
}

function sweep(): void {
  holdingSweeps(() => {
    free(native.sweep());
    reapPeers();
    noteSweep(runtime.handleCount());
    frame.ints[Header.PRESSURE] = 0;
  });
}

/** V8's own collections are followed by a sweep too, so that a quiet program lets go of what it dropped. */
export function sweepAfterCollections(): void {
  collections.register({}, undefined);
}

const collections = new FinalizationRegistry<undefined>(() => {
  collectNursery(() => {});
  sweep();
  sweepAfterCollections();
});

function exposeCollector(): () => void {
  const exposed = (globalThis as { gc?: () => void }).gc;
  if (exposed) return exposed;
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  const { runInNewContext } = process.getBuiltinModule('node:vm');
  // The flag is the process's, and another thread may be turning it off again.
  for (;;) {
    setFlagsFromString('--expose-gc');
    const found: (() => void) | undefined = runInNewContext('globalThis.gc');
    setFlagsFromString('--no-expose-gc');
    if (found) return found;
  }
}

/** Runs both collectors. Twice, because what one frees is often what the other was waiting for. */
export function collectGarbage(): void {
  for (let round = 0; round < 2; round++) {
    collectWrappers(Pressure.MAJOR);
    runtime.collectGarbage();
  }
  collectWrappers(Pressure.MAJOR);
}
