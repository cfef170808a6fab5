import type { JavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import { DOUBLE, FLOAT, LONG } from '../reflection/primitives.js';

/** The kind of the values whose overload has to be chosen anew for each call. */
export const UNCACHED = 0;

const NULL = 1;
const BOOLEAN = 2;
const UNIT = 3;
const STRING = 4;
const INTEGERS = 5;
const FRACTIONS = 8;
const BIGINTS = 12;
const OBJECTS = 32;

/** Sorts values so that two of one kind always fit the same types in the same way, and need no conversion. */
export function kindOf(value: unknown): number {
  if (typeof value === 'object') {
    if (value === null) return NULL;
    const type = (value as JavaObject)[TYPE];
    return type === undefined ? UNCACHED : OBJECTS + type.id;
  }
  if (typeof value === 'number') {
    if ((value | 0) === value && (value !== 0 || 1 / value > 0)) return INTEGERS + widthOf(value);
    // Negative zero is a double that still fits a byte.
    if (value === 0) return FRACTIONS + 3;
    return FRACTIONS + (Number.isSafeInteger(value) ? 0 : FLOAT.holds(value) ? 1 : 2);
  }
  if (typeof value === 'string') return value.length === 1 ? UNIT : STRING;
  if (typeof value === 'boolean') return BOOLEAN;
  if (typeof value === 'bigint') return bigintKind(value);
  return value === undefined ? NULL : UNCACHED;
}

function widthOf(integer: number): number {
  return (integer << 24) >> 24 === integer ? 0 : (integer << 16) >> 16 === integer ? 1 : 2;
}

function bigintKind(value: bigint): number {
  if (!LONG.holds(value)) return UNCACHED;
  const number = Number(value);
  const width = (number | 0) === number ? widthOf(number) : 3;
  return BIGINTS + width * 3 + (FLOAT.holds(value) ? 0 : DOUBLE.holds(value) ? 1 : 2);
}
