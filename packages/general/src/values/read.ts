import type { JavaObject } from '../base/java-object.js';
import { frame, native } from '../frame/connection.js';
import { type Borrowed, Temporary } from '../frame/operands.js';
import { intsOfString, stringAt, stringRunAt } from '../frame/strings.js';
import { Header, Tag } from '../generated/numbers.js';
import * as runtime from '../generated/operations.js';
import { collectIfDue, holdingSweeps } from '../objects/collector.js';
import { existingWrapper, quickWrapper, recentWrapper } from '../objects/wrappers.js';
import { typeById } from '../reflection/java-type.js';
import { converters } from './converters.js';
import { type ArrayLoan, takeArray } from './from-java.js';
import { OWN_FRAMES, toThrown } from './java-exception.js';
import { Budget } from './limits.js';

/** A value that takes another call to read, which must wait until the rest of the frame has been. */
class Pending {
  readonly tag: Tag;
  /** An object's type, or an array's letter. */
  readonly detail: number;
  readonly handle: number;
  readonly length: number;

  constructor(word: number, handle: number, length: number) {
    this.tag = word & 0xff;
    this.detail = word >>> 8;
    this.handle = handle;
    this.length = length;
    anyPending = true;
  }
}

let at = 0;
let anyPending = false;

/** The result of the call that has just returned. What it threw is thrown. */
export function readResult(): unknown {
  const tag = frame.ints[Header.END] as Tag;
  const value = frame.ints[Header.END + 1] as number;
  if (tag === Tag.INT) return value;
  if (tag === Tag.VOID) return undefined;
  if (tag === Tag.BOOLEAN) return value !== 0;
  if (tag === Tag.STRING) return stringAt(Header.END + 2, value);
  if (tag === Tag.THROWN) {
    // Made here and not in a function, since V8 takes about a microsecond to note a frame and to unwind it.
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = limit + OWN_FRAMES;
    const origin = new Error();
    Error.stackTraceLimit = limit;
    throw readThrown(origin);
  }
  return ((tag & 0xff) === Tag.OBJECT ? recentWrapper(value) : undefined) ?? readOtherResult();
}

function readThrown(origin: Error): unknown {
  at = Header.END + 2;
  const values = [read(), read()];
  if (anyPending) settle(values);
  collectIfDue();
  return toThrown(values[0] as JavaObject, origin, values[1] as string | null);
}

function readOtherResult(): unknown {
  at = Header.END;
  let value = read();
  if (anyPending) value = settle([value])[0];
  collectIfDue();
  return value;
}

/** The several values that an operation has just given. What it threw is thrown. */
export function readResults(budget?: Budget): unknown[] {
  const tag = frame.ints[Header.END];
  if (tag === Tag.THROWN || tag === Tag.FAILED) readResult();
  return tag === Tag.STRINGS ? stringRunAt(Header.END + 2, frame.ints[Header.END + 1] as number) : readValues(budget);
}

/** With `loans`, primitive arrays stay on loan to be written back. */
export function readValues(budget?: Budget, loans?: ArrayLoan[]): unknown[] {
  at = Header.END;
  const count = frame.ints[Header.COUNT] as number;
  const values: unknown[] = new Array(count);
  for (let i = 0; i < count; i++) values[i] = read();
  return anyPending ? settle(values, budget, loans) : values;
}

/** A callback's one argument, if that is an object which takes no call to read, as an event nearly always is. */
export function readOnlyObject(): JavaObject | undefined {
  return frame.ints[Header.COUNT] === 1
    ? objectIn(frame.ints[Header.END] as number, frame.ints[Header.END + 1] as number)
    : undefined;
}

function objectIn(word: number, handle: number): JavaObject | undefined {
  if ((word & 0xff) === Tag.NEW_OBJECT) return quickWrapper(handle, word >>> 8, true);
  if ((word & 0xff) === Tag.OBJECT) return existingWrapper(handle) ?? quickWrapper(handle, word >>> 8, false);
  return undefined;
}

function read(): unknown {
  const word = frame.ints[at] as number;
  const value = frame.ints[at + 1] as number;
  at += 2;
  switch (word & 0xff) {
    case Tag.OBJECT:
    case Tag.NEW_OBJECT:
      return objectIn(word, value) ?? new Pending(word, value, 0);
    case Tag.STRING: {
      const text = stringAt(at, value);
      at += intsOfString(value);
      return text;
    }
    case Tag.INT:
      return value;
    case Tag.NULL:
      return null;
    case Tag.DOUBLE:
      at += 2;
      return frame.doubles[(at >> 1) - 1];
    default:
      return readRare(word, value);
  }
}

function readRare(word: number, value: number): unknown {
  switch (word & 0xff) {
    case Tag.BOOLEAN:
      return value !== 0;
    case Tag.LONG:
      at += 2;
      return frame.longs[(at >> 1) - 1];
    case Tag.CHAR:
      return String.fromCharCode(value);
    case Tag.LONG_STRING:
      return native.takeString(value);
    case Tag.TEMPORARY:
      return new Temporary(value);
    case Tag.ARRAY:
      at += 2;
      return new Pending(word, value, frame.ints[at - 2] as number);
    default:
      throw new RangeError('Java ran out of memory or stack while it was answering.');
  }
}

function settle(values: unknown[], budget = new Budget(), loans?: ArrayLoan[]): unknown[] {
  anyPending = false;
  // A handle that waits here has no wrapper to keep a sweep from freeing it.
  return holdingSweeps(() => {
    let i = 0;
    try {
      for (; i < values.length; i++) {
        const value = values[i];
        if (!(value instanceof Pending)) continue;
        values[i] =
          value.tag === Tag.ARRAY
            ? takeArray(value.detail, value.handle, value.length, budget, readChunk, loans)
            : wrapperFor(value.handle, value.detail);
      }
      return values;
    } catch (error) {
      for (const value of values.slice(i + 1)) {
        if (value instanceof Pending && value.tag === Tag.ARRAY) runtime.free(value.handle);
      }
      throw error;
    }
  });
}

function wrapperFor(handle: number, typeId: number): JavaObject {
  converters.prototypeOf(typeById(typeId));
  return (
    existingWrapper(handle) ?? quickWrapper(handle, typeId, false) ?? converters.instanceFor(handle, typeById(typeId))
  );
}

/** As many of an object array's elements, from an index, as the frame holds. */
function readChunk(array: Borrowed, from: number, budget: Budget): unknown[] {
  runtime.unpack(array, from);
  return readResults(budget);
}
