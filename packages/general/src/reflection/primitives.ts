import { Tag } from '../generated/numbers.js';

export type PrimitiveName = 'boolean' | 'byte' | 'char' | 'short' | 'int' | 'long' | 'float' | 'double';
export type TypedArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | BigInt64Array | Float32Array | Float64Array;

interface TypedArrayType {
  new (length: number): TypedArray;
  new (buffer: ArrayBuffer): TypedArray;
  readonly BYTES_PER_ELEMENT: number;
}

export interface Primitive {
  readonly name: PrimitiveName;
  /** The character code of its descriptor. */
  readonly letter: number;
  readonly box: string;
  readonly tag: Tag;
  readonly ArrayType: TypedArrayType;
  /** The letters of the types that Java widens it to, its own included. */
  readonly widensTo: string;
  /** Whether a JavaScript value fits with nothing lost but a float's rounding. */
  holds(value: unknown): boolean;
}

const FLOAT_MAX = 3.4028235677973366e38;

function integer(bits: number): (value: unknown) => boolean {
  const bound = 2 ** (bits - 1);
  return (value) =>
    (typeof value === 'bigint' || Number.isSafeInteger(value)) &&
    (value as number) >= -bound &&
    (value as number) < bound;
}

function floating(round: (value: number) => number, bound: number): (value: unknown) => boolean {
  return (value) => {
    if (typeof value === 'number') return !(Math.abs(value) >= bound) || !Number.isFinite(value);
    if (typeof value !== 'bigint') return false;
    const rounded = round(Number(value));
    return Number.isFinite(rounded) && BigInt(rounded) === value;
  };
}

function primitive(
  name: PrimitiveName,
  widensTo: string,
  box: string,
  tag: Tag,
  ArrayType: Primitive['ArrayType'],
  holds: Primitive['holds'],
): Primitive {
  return { name, letter: widensTo.charCodeAt(0), box: `java.lang.${box}`, tag, ArrayType, widensTo, holds };
}

const isUnit = (value: unknown): boolean => typeof value === 'string' && value.length === 1;
const isBoolean = (value: unknown): boolean => typeof value === 'boolean';

export const BOOLEAN: Primitive = primitive('boolean', 'Z', 'Boolean', Tag.BOOLEAN, Uint8Array, isBoolean);
export const BYTE: Primitive = primitive('byte', 'BSIJFD', 'Byte', Tag.BYTE, Int8Array, integer(8));
export const CHAR: Primitive = primitive('char', 'CIJFD', 'Character', Tag.CHAR, Uint16Array, isUnit);
export const SHORT: Primitive = primitive('short', 'SIJFD', 'Short', Tag.SHORT, Int16Array, integer(16));
export const INT: Primitive = primitive('int', 'IJFD', 'Integer', Tag.INT, Int32Array, integer(32));
export const LONG: Primitive = primitive('long', 'JFD', 'Long', Tag.LONG, BigInt64Array, integer(64));
export const FLOAT: Primitive = primitive(
  'float',
  'FD',
  'Float',
  Tag.FLOAT,
  Float32Array,
  floating(Math.fround, FLOAT_MAX),
);
export const DOUBLE: Primitive = primitive(
  'double',
  'D',
  'Double',
  Tag.DOUBLE,
  Float64Array,
  floating(Number, Infinity),
);

const all = [BOOLEAN, BYTE, CHAR, SHORT, INT, LONG, FLOAT, DOUBLE];

export function primitiveNamed(name: string): Primitive | undefined {
  return all.find((candidate) => candidate.name === name);
}

export function primitiveBoxedAs(name: string): Primitive | undefined {
  return all.find((candidate) => candidate.box === name);
}

export function primitiveLettered(letter: number): Primitive | undefined {
  return all.find((candidate) => candidate.letter === letter);
}

export function widens(from: Primitive, to: Primitive): boolean {
  return from.widensTo.includes(to.widensTo.charAt(0));
}

/** The type that a number, a bigint or a boolean would have as a literal in Java source. */
export function literalType(value: number | bigint | boolean): Primitive {
  if (typeof value === 'number') return Object.is(value | 0, value) ? INT : DOUBLE;
  return typeof value === 'bigint' ? LONG : BOOLEAN;
}

/** The element type of the Java array that a typed array is. A Uint8Array, and so a Buffer, is a `byte[]`. */
export function elementTypeOf(view: ArrayBufferView): Primitive | undefined {
  const kind = (view as TypedArray)[Symbol.toStringTag] as string;
  if (kind === 'Uint8Array' || kind === 'Uint8ClampedArray') return BYTE;
  return all.find((candidate) => candidate.ArrayType.name === kind);
}
