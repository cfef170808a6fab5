// Generators and other iterables can be read only once, and finding out whether a value fits reads it many times. So
// they are copied into an array first.

import { types } from 'node:util';
import { isJavaObject } from '../base/java-object.js';
import { ValueLimitError } from '../errors/errors.js';
import type { JavaType } from '../reflection/java-type.js';
import { containerFor } from './containers.js';
import { converters } from './converters.js';
import { MAX_ELEMENTS } from './limits.js';

/** An iterable of JavaScript's that is no `Array` and no `Set`. */
export function isOtherIterable(value: unknown): value is Iterable<unknown> {
  if (typeof value !== 'object' || value === null || isJavaObject(value)) return false;
  return !Array.isArray(value) && !types.isSet(value) && typeof Reflect.get(value, Symbol.iterator) === 'function';
}

export function takesIterables(type: JavaType): boolean {
  return type.supertypeNames.has('java.lang.Iterable') && containerFor([], { type }) !== undefined;
}

export function drain(iterable: Iterable<unknown>): unknown[] {
  const elements: unknown[] = [];
  for (const element of iterable) {
    if (elements.push(element) > MAX_ELEMENTS) {
      throw new ValueLimitError(MAX_ELEMENTS, `An iterable with more than ${MAX_ELEMENTS} elements cannot be copied.`);
    }
  }
  return elements;
}

/** The value itself, unless it is such an iterable and the type takes a copy of one. */
export function drainedFor(value: unknown, type: JavaType): unknown {
  return isOtherIterable(value) && takesIterables(type) && !converters.implementsAll(value, type)
    ? drain(value)
    : value;
}
