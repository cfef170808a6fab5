import type { JavaObject } from '../base/java-object.js';
import { HANDLE, TYPE } from '../base/symbols.js';
import { ReleasedObjectError } from '../errors/errors.js';
import { Limit, Tag } from '../generated/numbers.js';
import { frame, native } from './connection.js';
import { Borrowed, type Temporary, type TypeNumber } from './operands.js';
import { intsOfString } from './strings.js';

// Each function writes at a position and gives the next. None calls Java through the frame, which would overwrite it.

/** The value must be one that the tag can carry. */
export function write(at: number, tag: Tag, value: unknown): number {
  switch (tag) {
    case Tag.OBJECT:
      return value instanceof Borrowed ? writeWord(at, tag, value.handle) : writeObject(at, value as JavaObject);
    case Tag.STRING:
      return writeString(at, value as string);
    case Tag.INT:
    case Tag.SHORT:
    case Tag.BYTE:
    case Tag.BOOLEAN:
      return writeWord(at, tag, Number(value));
    case Tag.DOUBLE:
    case Tag.FLOAT:
      frame.ints[at] = tag;
      frame.doubles[(at >> 1) + 1] = Number(value);
      return at + 4;
    case Tag.LONG:
      frame.ints[at] = tag;
      frame.longs[(at >> 1) + 1] = BigInt(value as bigint | number);
      return at + 4;
    case Tag.CHAR:
      return writeWord(at, tag, (value as string).charCodeAt(0));
    case Tag.CLASS:
      return writeWord(at, tag, (value as TypeNumber).id);
    case Tag.TEMPORARY: {
      const next = writeWord(at, tag, (value as Temporary).handle);
      (value as Temporary).handle = 0;
      return next;
    }
    default:
      return writeWord(at, tag, 0);
  }
}

export function writeObject(at: number, object: JavaObject): number {
  const handle = object[HANDLE];
  if (handle === 0) throw new ReleasedObjectError(object[TYPE].name);
  return writeWord(at, Tag.OBJECT, handle);
}

export function writeWord(at: number, tag: Tag, value: number): number {
  frame.ints[at] = tag;
  frame.ints[at + 1] = value;
  return at + 2;
}

function writeString(at: number, text: string): number {
  const length = text.length;
  const next = at + 2 + intsOfString(length);
  if (length > Limit.INLINE_CHARS || next > Limit.STRINGS_END) {
    return writeWord(at, Tag.TEMPORARY, native.newString(text));
  }
  const start = writeWord(at, Tag.STRING, length) * 2;
  if (length > 48) frame.bytes.ucs2Write(text, start * 2);
  else for (let i = 0; i < length; i++) frame.units[start + i] = text.charCodeAt(i);
  return next;
}
