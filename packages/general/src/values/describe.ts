import { types } from 'node:util';
import { isJavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import { JavaCast, JavaPrimitive } from './typed-values.js';

/** A value's type, for a list of arguments. */
export function typeLabel(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (typeof value !== 'object') return typeof value;
  if (isJavaObject(value)) return value[TYPE].simpleName === 'Date' ? value[TYPE].name : value[TYPE].simpleName;
  if (value instanceof JavaPrimitive) return value.type;
  if (value instanceof JavaCast) return value.type.simpleName;
  if (types.isDate(value)) return `${Number.isNaN(value.getTime()) ? 'invalid ' : ''}JavaScript Date`;
  const name = Object.getPrototypeOf(value)?.constructor?.name;
  return name && name !== 'Object' ? name : 'object';
}

/** A value, for a sentence: `the number 300`, `a java.util.ArrayList`. */
export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (typeof value === 'string')
    return `the string ${JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value)}`;
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') {
    return `the ${typeof value} ${value}`;
  }
  const label = isJavaObject(value) && !value[TYPE].component ? value[TYPE].name : typeLabel(value);
  return `${/^[aeio]/i.test(label) ? 'an' : 'a'} ${label}`;
}
