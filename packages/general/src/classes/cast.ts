import type { ClassLike } from '../base/java-object.js';
import type { InstancesOf } from '../types/implementations.js';
import { requireFit } from '../values/fit.js';
import { JavaCast } from '../values/typed-values.js';
import { typeOfClass } from './class-object.js';

/**
 * Like a cast in Java source: `list.remove(cast(1, 'java.lang.Object'))` removes the element, not the index. The result
 * is only for passing to Java. It has the class's type so that the editor picks the same overload.
 */
export function cast<const C extends ClassLike>(value: unknown, type: C): InstancesOf<C>;
export function cast(value: unknown, type: ClassLike): JavaCast {
  const target = typeOfClass(type);
  requireFit(value, { type: target }, 'cast');
  return new JavaCast(value, target);
}
