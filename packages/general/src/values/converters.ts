import type { JavaObject } from '../base/java-object.js';
import type { JavaType } from '../reflection/java-type.js';

/** The conversions that take classes, callbacks or promises, which are on the floors above. set-up.ts fills it in. */
interface Converters {
  prototypeOf(type: JavaType): object;
  /** The instance of a JavaScript subclass, for a Java object that has no live wrapper. */
  instanceFor(handle: number, type: JavaType): JavaObject;
  /** The imported class, with its static members. */
  classOf(type: JavaType): unknown;
  typeOfClass(jsClass: unknown): JavaType;
  implementationOf(value: object, type: JavaType): JavaObject;
  implementsAll(value: object, type: JavaType): boolean;
  futureOf(promise: Promise<unknown>): JavaObject;
}

export const converters = {} as Converters;
