// The values of fields, as their generic types have them. `holder` is an object, or a class for a static field.

import { isJavaObject } from '../base/java-object.js';
import { type Generic, substitute } from '../reflection/generics.js';
import type { JavaType } from '../reflection/java-type.js';
import { drainedFor } from './iterables.js';
import { retype } from './retype.js';
import { bindingsOf, declare } from './type-arguments.js';

function within(holder: unknown, type: Generic): Generic {
  return isJavaObject(holder) ? substitute(type, bindingsOf(holder)) : type;
}

export function declareField(value: unknown, type: Generic, holder: unknown): unknown {
  if (isJavaObject(value)) declare(value, within(holder, type));
  return value;
}

export function fieldValueAsDeclared(
  given: unknown,
  erased: JavaType,
  type: Generic | undefined,
  holder: unknown,
  label: string,
): unknown {
  const value = drainedFor(given, erased);
  return type ? retype(value, within(holder, type), () => label) : value;
}
