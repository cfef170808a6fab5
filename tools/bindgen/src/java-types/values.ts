// The Java types that cross the bridge as JavaScript's own values.
import type { PrimitiveCode } from '../signatures/model.js';

export interface PrimitiveTypes {
  /** What Java gives. */
  output: string;
  /** The alias, in `@bbmc/general/types`, for what a parameter takes. */
  input: string;
  /** The name that `JavaPrimitive` knows it by. */
  name: string;
  box: string;
  array: string;
}

const primitive = (name: string, output: string, box: string, array: string, input = name): PrimitiveTypes => ({
  name,
  output,
  box: `java.lang.${box}`,
  array,
  input,
});

/** From narrowest to widest. */
export const primitives: Record<Exclude<PrimitiveCode, 'V'>, PrimitiveTypes> = {
  Z: primitive('boolean', 'boolean', 'Boolean', 'Uint8Array', 'bool'),
  B: primitive('byte', 'number', 'Byte', 'Int8Array'),
  S: primitive('short', 'number', 'Short', 'Int16Array'),
  C: primitive('char', 'string', 'Character', 'Uint16Array'),
  I: primitive('int', 'number', 'Integer', 'Int32Array'),
  J: primitive('long', 'bigint', 'Long', 'BigInt64Array'),
  F: primitive('float', 'number', 'Float', 'Float32Array'),
  D: primitive('double', 'number', 'Double', 'Float64Array'),
};

export const STRING = 'java.lang.String';

export const boxes = new Map(Object.values(primitives).map((types) => [types.box, types]));

/** The classes whose instances are never wrapped, with what they become. */
export const valueClasses = new Map([
  [STRING, 'string'],
  ...[...boxes].map(([name, { output }]) => [name, output] as const),
]);

/** The parameter types that take a copy of an `Array`, from the most preferred. */
export const arrayTakers = [
  'java.util.List',
  'java.util.SequencedCollection',
  'java.util.Collection',
  'java.lang.Iterable',
  'java.util.Set',
];

export const setTakers = ['java.util.Set', 'java.util.Collection', 'java.lang.Iterable'];

export const promiseTakers = [
  'java.util.concurrent.CompletableFuture',
  'java.util.concurrent.CompletionStage',
  'java.util.concurrent.Future',
];

export const errorTakers = ['java.lang.Throwable', 'java.lang.Exception', 'java.lang.RuntimeException'];

/** The parameter types that take a copy of any iterable. */
export const iterableTakers = ['java.util.Collection', 'java.lang.Iterable'];

export const BIG_INTEGER = 'java.math.BigInteger';

/** The parameter types that take a JavaScript `Date`, from the most preferred. */
export const dateTakers = [
  'java.time.Instant',
  'java.time.temporal.Temporal',
  'java.time.temporal.TemporalAccessor',
  'java.util.Date',
];
