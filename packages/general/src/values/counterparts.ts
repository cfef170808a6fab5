// The values of JavaScript's own for which the JDK has a class: a bigint and a Date.

import { types } from 'node:util';
import type { JavaObject } from '../base/java-object.js';
import { type JavaType, typeNamed } from '../reflection/java-type.js';
import { converters } from './converters.js';

const BIG_INTEGER = 'java.math.BigInteger';
const DATE = 'java.util.Date';
const INSTANT = 'java.time.Instant';
const dateTakers = new Set([DATE, INSTANT, 'java.time.temporal.Temporal', 'java.time.temporal.TemporalAccessor']);

interface Factory {
  new (...args: unknown[]): JavaObject;
  ofEpochMilli(time: bigint): JavaObject;
}

export function hasCounterpart(value: unknown, type: JavaType): value is bigint | Date {
  if (typeof value === 'bigint') return type.name === BIG_INTEGER;
  return (
    typeof value === 'object' && dateTakers.has(type.name) && types.isDate(value) && !Number.isNaN(value.getTime())
  );
}

export function counterpartOf(value: bigint | Date, type: JavaType): JavaObject {
  const factory = (name: string) => converters.classOf(typeNamed(name)) as Factory;
  if (typeof value === 'bigint') return new (factory(BIG_INTEGER))(...bigIntegerArguments(value));
  const time = BigInt(value.getTime());
  return type.name === DATE ? new (factory(DATE))(time) : factory(INSTANT).ofEpochMilli(time);
}

/** For BigInteger's constructor from a sign and a magnitude, which takes linear time where parsing digits does not. */
export function bigIntegerArguments(value: bigint): [signum: number, magnitude: Buffer] {
  const digits = (value < 0n ? -value : value).toString(16);
  return [value < 0n ? -1 : 1, Buffer.from(digits.length % 2 === 0 ? digits : `0${digits}`, 'hex')];
}

/** What the wrappers of `BigDecimal`s and other Numbers get, or `<` would compare their texts. */
export const numeric: object = {
  [Symbol.toPrimitive](this: { doubleValue(): number }, hint: string): string | number | bigint {
    const text = this.toString();
    // `+` gives no hint, and `'Price: ' + price` must keep every digit.
    if (hint !== 'number') return text;
    const number = Number(text);
    if (Number.isNaN(number)) return this.doubleValue();
    return !Number.isSafeInteger(number) && /^-?\d+$/.test(text) ? BigInt(text) : number;
  },
};
