// A weak reference costs several times what a call does, and most wrappers die young. So new wrappers are watched in
// batches: a batch and its wrappers hold each other, and one weak reference tells when all of them are gone. Only the
// wrappers of a batch that survives a collection get references of their own.

import type { JavaObject } from '../base/java-object.js';
import { native } from '../frame/connection.js';
import { Limit } from '../generated/numbers.js';

const BATCH_SIZE = 32;
/** Batches are tracked under the numbers below the first handle. */
const BATCHES = Limit.FIRST_HANDLE;
const CAPACITY = BATCHES * BATCH_SIZE;

export class Batch {
  // Private, so that printing or comparing a wrapper does not reach its neighbours.
  readonly #wrappers: (JavaObject | undefined)[] = new Array(BATCH_SIZE);

  get wrappers(): (JavaObject | undefined)[] {
    return this.#wrappers;
  }
}

/** The handles of the young wrappers, oldest first. Zero where one has left. */
const handles = new Int32Array(CAPACITY);
/** For each handle, one more than its place in `handles`, or zero. */
let places = new Int32Array(2 * CAPACITY);
let count = 0;
let open: Batch | undefined;
let overflowed = false;

/** Not merely full: the newest wrapper is sure to survive a collection, and outside any batch it does so alone. */
export function hasNurseryOverflowed(): boolean {
  return overflowed;
}

/** The batch for the next wrapper to hold and be admitted to, if there is room. */
export function batchWithRoom(): Batch | undefined {
  if (count % BATCH_SIZE !== 0 && open !== undefined) return open;
  overflowed = count === CAPACITY;
  open = overflowed ? undefined : openBatch();
  return open;
}

export function admit(batch: Batch, wrapper: JavaObject, handle: number): void {
  if (handle >= places.length) grow(handle);
  batch.wrappers[count % BATCH_SIZE] = wrapper;
  handles[count] = handle;
  places[handle] = ++count;
}

function openBatch(): Batch {
  const batch = new Batch();
  native.track(count / BATCH_SIZE, batch);
  return batch;
}

function grow(handle: number): void {
  const larger = new Int32Array(handle * 2);
  larger.set(places);
  places = larger;
}

/** A handle's wrapper, young or old, if it is alive. */
export function lookUpWrapper(handle: number): JavaObject | undefined {
  const place = (places[handle] ?? 0) - 1;
  if (place < 0) return native.lookup(handle) as JavaObject | undefined;
  return (native.lookup(Math.floor(place / BATCH_SIZE)) as Batch | undefined)?.wrappers[place % BATCH_SIZE];
}

/** The handle is being freed, or is getting another wrapper. */
export function withdraw(handle: number): void {
  const place = (places[handle] ?? 0) - 1;
  if (place < 0) return;
  handles[place] = 0;
  places[handle] = 0;
}

/** Empties the nursery around a collection. Gives the handles whose wrappers died, and how many grew old. */
export function emptyNursery(collect: () => void): { dead: Int32Array; promoted: number } {
  open = undefined;
  collect();
  let dead = 0;
  let promoted = 0;
  for (let first = 0; first < count; first += BATCH_SIZE) {
    const wrappers = (native.lookup(first / BATCH_SIZE) as Batch | undefined)?.wrappers;
    for (let place = first; place < Math.min(first + BATCH_SIZE, count); place++) {
      const handle = handles[place] as number;
      if (handle === 0) continue;
      places[handle] = 0;
      if (wrappers === undefined) {
        handles[dead++] = handle;
      } else {
        native.track(handle, wrappers[place - first] as JavaObject);
        promoted++;
      }
    }
    wrappers?.fill(undefined);
  }
  count = 0;
  overflowed = false;
  return { dead: handles.subarray(0, dead), promoted };
}
