// Copies Java's arrays and collections into JavaScript.

import { isJavaObject, type JavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import { ConversionError } from '../errors/errors.js';
import { native } from '../frame/connection.js';
import { Borrowed } from '../frame/operands.js';
import * as runtime from '../generated/operations.js';
import { type Primitive, primitiveLettered, type TypedArray } from '../reflection/primitives.js';
import { describeValue } from './describe.js';
import type { Budget } from './limits.js';

const LARGE_BYTES = 16 * 1024;
/** On Node 20. */
const MOST_BUFFER_BYTES = 2 ** 32;

/** A primitive array that Java passed to a callback, whose writes must reach Java. */
export interface ArrayLoan {
  readonly letter: number;
  readonly handle: number;
  readonly view: TypedArray;
  readonly original: TypedArray;
}

/** Copies the array that a temporary handle holds, and frees the handle unless it goes on loan. */
export function takeArray(
  letter: number,
  handle: number,
  length: number,
  budget: Budget,
  readChunk: (array: Borrowed, from: number, budget: Budget) => unknown[],
  loans?: ArrayLoan[],
): unknown {
  const primitive = primitiveLettered(letter);
  if (primitive) {
    const view = unfilledArray(primitive, length);
    native.readRegion(letter, view, handle, 0, loans === undefined);
    loans?.push({ letter, handle, view, original: view.slice() });
    return view;
  }
  try {
    return budget.within(length, () => {
      const array = new Borrowed(handle);
      const chunks: unknown[][] = [];
      for (let from = 0; from < length; from += (chunks.at(-1) as unknown[]).length)
        chunks.push(readChunk(array, from, budget));
      return chunks.length === 1 ? chunks[0] : ([] as unknown[]).concat(...chunks);
    });
  } finally {
    runtime.free(handle);
  }
}

/** The caller must fill all of it. Zeroing a large one first would take as long as the copy. */
function unfilledArray({ ArrayType }: Primitive, length: number): TypedArray {
  const bytes = length * ArrayType.BYTES_PER_ELEMENT;
  if (bytes < LARGE_BYTES || bytes > MOST_BUFFER_BYTES) return new ArrayType(length);
  return new ArrayType(Buffer.allocUnsafeSlow(bytes).buffer);
}

/** An array that the callback left alone is not written, so that it cannot undo what Java wrote meanwhile. */
export function returnLoans(loans: readonly ArrayLoan[]): void {
  for (const { letter, handle, view, original } of loans) {
    const changed = view.length > 0 && !Buffer.from(view.buffer).equals(Buffer.from(original.buffer));
    if (changed) native.writeRegion(letter, view, handle, 0, true);
    else runtime.free(handle);
  }
}

/** All the elements of an `Iterable` or an array, in a few calls. For a `Map`, its keys and values by turns. */
export function readElements(container: JavaObject): unknown[] {
  const type = isJavaObject(container) ? container[TYPE] : undefined;
  if (
    !(type?.component || type?.supertypeNames.has('java.lang.Iterable') || type?.supertypeNames.has('java.util.Map'))
  ) {
    const message = `A Java collection, map or array was expected, not ${describeValue(container)}.`;
    throw new ConversionError('java.lang.Iterable', message);
  }
  const elements = runtime.flatten(container) as unknown[] | TypedArray;
  return Array.isArray(elements) ? elements : [...elements];
}
