import { ConversionError } from '../errors/errors.js';
import { type PrimitiveName, primitiveNamed } from '../reflection/primitives.js';
import { describeValue } from './describe.js';
import { JavaPrimitive } from './typed-values.js';

function checked<Name extends PrimitiveName>(type: Name, value: JavaPrimitive['value']): JavaPrimitive<Name> {
  if (primitiveNamed(type)?.holds(value)) return new JavaPrimitive(type, value);
  throw new ConversionError(type, `j${type} was given ${describeValue(value)}, which does not fit in a Java ${type}.`);
}

export const jboolean = (value: boolean): JavaPrimitive<'boolean'> => checked('boolean', value);
export const jbyte = (value: number): JavaPrimitive<'byte'> => checked('byte', value);
export const jchar = (value: string): JavaPrimitive<'char'> => checked('char', value);
export const jshort = (value: number): JavaPrimitive<'short'> => checked('short', value);
export const jint = (value: number): JavaPrimitive<'int'> => checked('int', value);
export const jlong = (value: number | bigint): JavaPrimitive<'long'> => checked('long', value);
export const jfloat = (value: number): JavaPrimitive<'float'> => checked('float', value);
export const jdouble = (value: number): JavaPrimitive<'double'> => checked('double', value);
