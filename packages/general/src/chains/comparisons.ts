// The ends of a filter: a value is one of some values, or within a range.
import { isJavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import { typeNamed } from '../reflection/java-type.js';
import { BOOLEAN, CHAR, DOUBLE, FLOAT, LONG, type Primitive } from '../reflection/primitives.js';
import { describeValue } from '../values/describe.js';
import type { Chain } from './chain.js';
import { javaSide, type Test } from './java-side.js';

export const BOUNDS: readonly string[] = ['min', 'max', 'above', 'below'];

/** Where Java declares only `Object` or the like, a JavaScript value is compared with instances of these. */
const holders = {
  number: ['java.lang.Number', DOUBLE],
  bigint: ['java.lang.Long', LONG],
  boolean: ['java.lang.Boolean', BOOLEAN],
} as const;

/** The tests of which one passes if a chain's value is among some values, none of which is null. */
export function among(chain: Chain, values: readonly unknown[]): Test[] {
  if (values.length === 0) return [];
  const own = chain.primitiveOrBoxed;
  if (own) return [onPrimitive(chain, own, amongPrimitives(chain, own, values))];
  const tests: Test[] = [];
  for (const kind of ['number', 'bigint', 'boolean'] as const) {
    const ofKind = values.filter((value) => typeof value === kind);
    if (ofKind.length === 0) continue;
    if (!mayHold(chain, kind)) throw neverIs(chain, ofKind[0]);
    tests.push(onHolder(chain, kind, amongPrimitives(chain, holders[kind][1], ofKind)));
  }
  const objects = values.filter((value) => !Object.hasOwn(holders, typeof value));
  for (const value of objects) {
    const ofObject = isJavaObject(value) ? value[TYPE] : undefined;
    const type = typeof value === 'string' ? typeNamed('java.lang.String') : ofObject;
    if (!type?.isSubtypeOf(chain.type)) throw neverIs(chain, value);
  }
  return objects.length > 0 ? [...tests, javaSide().Condition.among(objects)] : tests;
}

export function takesRange(chain: Chain): boolean {
  const own = chain.primitiveOrBoxed;
  return own ? own !== BOOLEAN && own !== CHAR : mayHold(chain, 'number');
}

export function within(chain: Chain, range: Readonly<Record<string, unknown>>): Test {
  const own = chain.primitiveOrBoxed;
  const [low, withLow] = boundOf(chain, range, 'min', 'above', Number.NEGATIVE_INFINITY);
  const [high, withHigh] = boundOf(chain, range, 'max', 'below', Number.POSITIVE_INFINITY);
  if (low > high || (low >= high && !(withLow && withHigh))) {
    throw chain.mismatch(`no value lies between ${low} and ${high}. Put the lower bound in min or above`);
  }
  const { Condition } = javaSide();
  if (own === LONG) {
    const min = withLow ? whole(low, Math.ceil) : whole(low, Math.floor) + 1n;
    const max = withHigh ? whole(high, Math.floor) : whole(high, Math.ceil) - 1n;
    const [least, most] = [min < -LONGS ? -LONGS : min, max >= LONGS ? LONGS - 1n : max];
    return onPrimitive(chain, own, least > most ? Condition.any([]) : Condition.betweenLongs(least, most));
  }
  const test = Condition.between(asDouble(low, own), withLow, asDouble(high, own), withHigh);
  return own ? onPrimitive(chain, own, test) : onHolder(chain, 'number', test);
}

const LONGS = 2n ** 63n;

function whole(bound: number | bigint, round: (value: number) => number): bigint {
  return typeof bound === 'bigint' ? bound : BigInt(round(Math.max(-(2 ** 64), Math.min(bound, 2 ** 64))));
}

function boundOf(
  chain: Chain,
  range: Readonly<Record<string, unknown>>,
  inclusive: string,
  exclusive: string,
  otherwise: number,
): [bound: number | bigint, isIncluded: boolean] {
  const [key, second] = [inclusive, exclusive].filter((name) => Object.hasOwn(range, name));
  if (key === undefined) return [otherwise, true];
  if (second) throw chain.mismatch(`its range has both ${key} and ${second}. Keep one`);
  const bound = range[key];
  if (typeof bound === 'bigint' || (typeof bound === 'number' && !Number.isNaN(bound)))
    return [bound, key === inclusive];
  throw chain.mismatch(`its ${key} must be a number, not ${describeValue(bound)}`);
}

/** A float is compared with the nearest float, so that `0.2` finds Java's `0.2f`. */
function asDouble(value: unknown, primitive: Primitive | undefined): number {
  if (primitive === CHAR) return (value as string).charCodeAt(0);
  return primitive === FLOAT ? Math.fround(Number(value)) : Number(value);
}

function amongPrimitives(chain: Chain, primitive: Primitive, values: readonly unknown[]): Test {
  for (const value of values) if (!primitive.holds(value) || Number.isNaN(value)) throw neverIs(chain, value);
  const { Condition } = javaSide();
  return primitive === LONG
    ? Condition.amongLongs(BigInt64Array.from(values, (value) => BigInt(value as number)))
    : Condition.amongNumbers(Float64Array.from(values, (value) => asDouble(value, primitive)));
}

function onPrimitive(chain: Chain, primitive: Primitive, test: Test): Test {
  return chain.type.primitive ? test : javaSide().Condition.at(chain.unbox(primitive.name).java, test);
}

function mayHold({ type }: Chain, kind: keyof typeof holders): boolean {
  const [name, { box }] = holders[kind];
  return typeNamed(box).isSubtypeOf(type) || type.isSubtypeOf(typeNamed(name));
}

function onHolder(chain: Chain, kind: keyof typeof holders, test: Test): Test {
  const [name, primitive] = holders[kind];
  const holder = chain.narrow(typeNamed(name));
  return javaSide().Condition.at(holder.java, onPrimitive(holder, primitive, test));
}

export function neverIs(chain: Chain, value: unknown): Error {
  if (typeof value === 'function') return chain.mismatch('its filter runs in Java, so it cannot be a function');
  return chain.mismatch(`never equals ${describeValue(value)}`);
}
