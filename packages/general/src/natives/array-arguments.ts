// A native method gets copies of its arrays, and Java must see its writes as it would see C's. Every callback writes a
// primitive array back. This does the same for arrays of objects, and for what is nested in them.

import type { JavaObject } from '../base/java-object.js';
import * as runtime from '../generated/operations.js';
import type { TypedArray } from '../reflection/primitives.js';
import { getElement, setRegion } from '../values/live-arrays.js';

/** A value as it was before the call. */
interface Snapshot {
  readonly value: unknown;
  readonly elements?: readonly Snapshot[];
  readonly bytes?: Buffer;
}

/** `originals` is an AtomicReference to Java's own array of the receiver and the arguments. */
export function withArrayArguments(args: readonly unknown[], originals: JavaObject, body: () => unknown): unknown {
  const original = (index: number) => getElement(runtime.referent(originals) as JavaObject, index + 1) as JavaObject;
  const snapshots = args.map((value) => (Array.isArray(value) ? snapshotOf(value) : { value }));
  try {
    const result = body();
    const returned = Array.isArray(result) || ArrayBuffer.isView(result) ? args.indexOf(result) : -1;
    return returned < 0 ? result : original(returned);
  } finally {
    snapshots.forEach((snapshot, index) => {
      writeBack(snapshot, () => original(index));
    });
  }
}

function snapshotOf(value: unknown): Snapshot {
  if (Array.isArray(value)) return { value, elements: value.map(snapshotOf) };
  return ArrayBuffer.isView(value) ? { value, bytes: Buffer.from(bytesOf(value)) } : { value };
}

function bytesOf(view: ArrayBufferView): Uint8Array {
  return view.byteLength === 0 ? new Uint8Array() : new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** Only what changed is written, so that this cannot undo what Java wrote meanwhile. */
function writeBack({ value, elements, bytes }: Snapshot, find: () => JavaObject): void {
  let found: JavaObject | undefined;
  const live = () => (found ??= find());
  if (bytes && !bytes.equals(bytesOf(value as TypedArray))) setRegion(live(), 0, value as TypedArray);
  if (!elements) return;
  const now = value as unknown[];
  // An element past the end is refused, as Java's arrays cannot grow.
  for (let i = 0; i < Math.max(now.length, elements.length); i++) {
    const before = elements[i];
    if (!before || !Object.is(before.value, now[i])) setRegion(live(), i, [now[i]]);
    else if (before.elements || before.bytes) writeBack(before, () => getElement(live(), i) as JavaObject);
  }
}
