// Java cannot compare an Integer with a Double. Where no declaration names the box of keys that it compares, they stay
// Integers while all are whole, which is what other Java code most often wants, and become Doubles once one is not.

import { types } from 'node:util';
import { isJavaObject, type JavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import * as runtime from '../generated/operations.js';
import { type Applied, applied, bindingsOfType, type Generic, variablesIn } from '../reflection/generics.js';
import type { JavaType } from '../reflection/java-type.js';
import { DOUBLE, literalType } from '../reflection/primitives.js';
import { isLiveContainer } from '../values/retype.js';
import { declare } from '../values/type-arguments.js';

/** One thread alone uses these, so their keys can be replaced. */
const UNSHARED = ['java.util.TreeMap', 'java.util.TreeSet', 'java.util.PriorityQueue'];
const SORTED = [
  'java.util.SortedMap',
  'java.util.SortedSet',
  'java.util.PriorityQueue',
  'java.util.concurrent.PriorityBlockingQueue',
];
const NATURAL_ORDERS = ['java.util.Comparators$NaturalOrderComparator', 'java.util.Collections$ReverseComparator'];

/** Java code that made a collection may have declared it with Integers, so only these have their keys replaced. */
const madeHere = new WeakSet<JavaObject>();

export function isSorted(type: JavaType): boolean {
  return SORTED.some((name) => type.supertypeNames.has(name));
}

export function noteMadeHere(sorted: JavaObject): void {
  if (UNSHARED.includes(sorted[TYPE].name)) madeHere.add(sorted);
}

function withDoubleKeys(type: JavaType): Applied {
  const isMap = type.supertypeNames.has('java.util.Map');
  return applied(isMap ? 'java.util.Map' : 'java.util.Collection', applied(DOUBLE.box));
}

/** The variables that stand for the keys of a sorted collection, in its class and in all its supertypes. */
export function keyVariablesOf(type: JavaType): string[] {
  const bindings = bindingsOfType(type.id, withDoubleKeys(type));
  return [...bindings].flatMap(([variable, { name }]) => (name === DOUBLE.box ? [variable] : []));
}

export function isNaturalOrder(comparator: unknown): boolean {
  return isJavaObject(comparator) ? NATURAL_ORDERS.includes(comparator[TYPE].name) : (comparator ?? null) === null;
}

const naturalOrders = new WeakMap<JavaObject, boolean>();

/** Any other comparator may well take both boxes. */
export function hasNaturalOrder(sorted: JavaObject): boolean {
  if (!naturalOrders.has(sorted)) {
    naturalOrders.set(sorted, isNaturalOrder((sorted as JavaObject & { comparator(): unknown }).comparator()));
  }
  return naturalOrders.get(sorted) === true;
}

/** Whether a value may have keys, and they may not all be Integers. It depends only on the value's kind. */
export function mayHaveDoubles(value: unknown): boolean {
  if (typeof value === 'number') return literalType(value) === DOUBLE;
  return isJavaObject(value) ? isLiveContainer(value) : typeof value === 'object' && value !== null;
}

/** Whether a value has a Double in the place of one of the variables. A live list that has both boxes is left with one. */
export function hasDoubles(value: unknown, type: Generic, variables: readonly string[]): boolean {
  if (type.name === undefined)
    return typeof value === 'number' && variables.includes(type.variable) && mayHaveDoubles(value);
  const [key] = type.args;
  if (!key || !variablesIn(key).some((variable) => variables.includes(variable))) return false;
  if (isLiveContainer(value)) return key.name === undefined && widen(value, false);
  const keys = types.isMap(value) ? [...value.keys()] : Array.isArray(value) || types.isSet(value) ? [...value] : [];
  return keys.some((each) => hasDoubles(each, key, variables));
}

/** Makes Doubles of a live collection's keys if one of them is a Double, or one is `coming`, and says if they now are. */
export function widen(container: JavaObject, coming: boolean): boolean {
  const type = container[TYPE];
  if (isSorted(type) && !hasNaturalOrder(container)) return false;
  if (!runtime.widenKeys(container, coming, type.supertypeNames.has('java.util.List') || madeHere.has(container)))
    return false;
  declare(container, withDoubleKeys(type));
  return true;
}
