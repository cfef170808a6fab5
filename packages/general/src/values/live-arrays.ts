// Java arrays as live objects, which SharedJNIEnv gives in place of copies.

import { isJavaObject, type JavaObject } from '../base/java-object.js';
import { HANDLE, TYPE } from '../base/symbols.js';
import { ConversionError, OutOfBoundsError, ReleasedObjectError } from '../errors/errors.js';
import { native } from '../frame/connection.js';
import * as runtime from '../generated/operations.js';
import type { JavaType } from '../reflection/java-type.js';
import type { TypedArray } from '../reflection/primitives.js';
import { describeValue } from './describe.js';
import { requireFit } from './fit.js';
import { Transfer } from './to-java.js';

/** A Java array itself. Reads and writes go to Java, and a parameter of its type gets this very array. */
export interface JavaArray<Element = unknown, Copy = Element[]> extends JavaObject, Iterable<Element> {
  /** How many elements it has. */
  readonly length: number;
  /** An element that is an array is live too. */
  get(index: number): Element;
  /** Writes an element into Java's array. */
  set(index: number, value: Element): void;
  /** A copy, as a call would have returned it. */
  toArray(): Copy;
}

function componentOf(array: unknown): JavaType {
  const component = isJavaObject(array) ? array[TYPE].component : undefined;
  if (!component) throw new ConversionError('array', `A live Java array was expected, not ${describeValue(array)}.`);
  if ((array as JavaObject)[HANDLE] === 0) throw new ReleasedObjectError(`${component.simpleName}[]`);
  return component;
}

export function arrayLength(array: JavaObject): number {
  componentOf(array);
  return runtime.arrayLength(array);
}

function requireRegion(array: JavaObject, start: number, count: number): void {
  const length = arrayLength(array);
  if (Number.isInteger(start) && Number.isInteger(count) && start >= 0 && count >= 0 && start + count <= length) return;
  const region = count === 1 ? `Index ${start}` : `The region of ${count} from ${start}`;
  throw new OutOfBoundsError(`${region} is outside this ${array[TYPE].simpleName} of length ${length}.`);
}

export function getElement(array: JavaObject, index: number): unknown {
  requireRegion(array, index, 1);
  return runtime.element(array, index);
}

export function getRegion(array: JavaObject, start: number, count: number): TypedArray | unknown[] {
  requireRegion(array, start, count);
  const { primitive } = componentOf(array);
  if (!primitive) return Array.from({ length: count }, (_, i) => runtime.element(array, start + i));
  const view = new primitive.ArrayType(count);
  native.readRegion(primitive.letter, view, array[HANDLE], start, false);
  return view;
}

export function setRegion(array: JavaObject, start: number, values: TypedArray | readonly unknown[]): void {
  componentOf(array);
  const parameter = { type: array[TYPE] };
  if (!Array.isArray(values) && !ArrayBuffer.isView(values)) {
    throw new ConversionError(parameter.type.name, `An array of values was expected, not ${describeValue(values)}.`);
  }
  requireFit(values, parameter, `Writing to a ${parameter.type.simpleName}`);
  requireRegion(array, start, values.length);
  const transfer = new Transfer(false);
  try {
    runtime.copyInto(array, start, transfer.convert(values, parameter));
  } finally {
    transfer.finish();
  }
}

export function liveArrayMembers(): ThisType<JavaObject> {
  return {
    get length(): number {
      return arrayLength(this);
    },
    get(index: number): unknown {
      return getElement(this, index);
    },
    set(index: number, value: unknown): void {
      setRegion(this, index, [value]);
    },
    toArray(): unknown {
      return runtime.asValue(this);
    },
    *[Symbol.iterator](): Generator<unknown> {
      for (let i = 0, length = arrayLength(this); i < length; i++) yield runtime.element(this, i);
    },
  };
}
