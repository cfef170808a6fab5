import { ConversionError } from '../errors/errors.js';
import { type PrimitiveName, primitiveNamed } from '../reflection/primitives.js';
import { describeValue } from './describe.js';
import { JavaPrimitive } from './typed-values.js';

function checked<Name extends PrimitiveName>(type: Name, value: JavaPrimitive['value']): JavaPrimitive<Name> {
  if (primitiveNamed(type)?.holds(value)) return new JavaPrimitive(type, value);
  throw new ConversionError(type, `j${type} was given ${describeValue(value)}, which does not fit in a Java ${type}.`);
}

/** A value as a Java `boolean`, for picking an overload. */
export const jboolean = (value: boolean): JavaPrimitive<'boolean'> => checked('boolean', value);
/** A number as a Java `byte`, for picking an overload or a box. It throws if the number does not fit. */
export const jbyte = (value: number): JavaPrimitive<'byte'> => checked('byte', value);
/** A string of one UTF-16 unit as a Java `char`, for picking an overload or a box. */
export const jchar = (value: string): JavaPrimitive<'char'> => checked('char', value);
/** A number as a Java `short`, for picking an overload or a box. It throws if the number does not fit. */
export const jshort = (value: number): JavaPrimitive<'short'> => checked('short', value);
/** A number as a Java `int`, for picking an overload or a box. It throws if the number does not fit. */
export const jint = (value: number): JavaPrimitive<'int'> => checked('int', value);
/** A number as a Java `long`, for picking an overload or a box. It throws if the number does not fit. */
export const jlong = (value: number | bigint): JavaPrimitive<'long'> => checked('long', value);
/** A number as a Java `float`, for picking an overload or a box. */
export const jfloat = (value: number): JavaPrimitive<'float'> => checked('float', value);
/** A number as a Java `double`, for picking an overload or a box. */
export const jdouble = (value: number): JavaPrimitive<'double'> => checked('double', value);
