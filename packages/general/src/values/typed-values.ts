// Values that carry the Java type which they are to be passed as.
import type { JavaType } from '../reflection/java-type.js';
import type { PrimitiveName } from '../reflection/primitives.js';

/** A value with a chosen Java type, for picking an overload or the box that an `Object` parameter gets. */
export class JavaPrimitive<Name extends PrimitiveName = PrimitiveName> {
  /** The Java type's name, such as `int`. */
  readonly type: Name;
  /** The value, as it was given. */
  readonly value: number | bigint | boolean | string;
  /** Only in the types: what Java gives back for it. */
  declare readonly ' boxed': Name extends 'long'
    ? bigint
    : Name extends 'char'
      ? string
      : Name extends 'boolean'
        ? boolean
        : number;

  constructor(type: Name, value: number | bigint | boolean | string) {
    this.type = type;
    this.value = value;
  }
}

/** An argument that overloads see as one Java type. */
export class JavaCast {
  /** The argument itself. */
  readonly value: unknown;
  /** @internal */
  readonly type: JavaType;

  constructor(value: unknown, type: JavaType) {
    this.value = value;
    this.type = type;
  }
}
