// Whether a JavaScript value can be passed as a Java type, and by which of the conversions that overloads are ranked by.
import { types } from 'node:util';
import { isJavaClass, isJavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import { ConversionError } from '../errors/errors.js';
import { arrayTypeOf, type JavaType, typeNamed } from '../reflection/java-type.js';
import { functionalOf, type Member, type Parameter } from '../reflection/member.js';
import {
  BOOLEAN,
  BYTE,
  CHAR,
  elementTypeOf,
  literalType,
  type Primitive,
  primitiveNamed,
  widens,
} from '../reflection/primitives.js';
import { type Container, containerFor } from './containers.js';
import { converters } from './converters.js';
import { hasCounterpart } from './counterparts.js';
import { describeValue } from './describe.js';
import { JavaException } from './java-exception.js';
import { Budget } from './limits.js';
import { JavaCast, JavaPrimitive } from './typed-values.js';

// biome-ignore lint/suspicious/noConstEnum: inlined into the path of calls
export const enum Fit {
  /** As in the first phase of Java's overload resolution: subtyping and widening. */
  STRICT = 1,
  /** As in its second: boxing, and here also copying into a collection. */
  BOXING = 2,
  /** What Java would want a cast for, and the value survives. */
  LENIENT = 3,
  /** A value of JavaScript's own is made into an object of the JDK's. */
  CONVERTED = 4,
  NONE = 5,
}

export function fit(value: unknown, parameter: Parameter, budget?: Budget): Fit {
  const { type } = parameter;
  if (value === null || value === undefined) return type.primitive ? Fit.NONE : Fit.STRICT;
  switch (typeof value) {
    case 'bigint':
      return hasCounterpart(value, type) ? Fit.CONVERTED : fitLiteral(value, type);
    case 'number':
    case 'boolean':
      return fitLiteral(value, type);
    case 'string':
      if (typeNamed('java.lang.String').isSubtypeOf(type)) return Fit.STRICT;
      return (type.primitive ?? type.unboxed) === CHAR && value.length === 1 ? Fit.LENIENT : Fit.NONE;
    case 'function':
      if (isJavaClass(value)) return fitType(typeNamed('java.lang.Class'), type);
      return fitFunction(value.length, functionalOf(type));
    case 'object':
      return fitObject(value, parameter, budget);
    default:
      return Fit.NONE;
  }
}

function fitFunction(parameters: number, method: Member | null): Fit {
  if (!method) return Fit.NONE;
  return parameters <= method.parameters.length ? Fit.STRICT : Fit.LENIENT;
}

function fitLiteral(value: number | bigint | boolean, type: JavaType): Fit {
  const literal = literalType(value);
  const target = type.primitive ?? type.unboxed;
  if (!(target ?? literal).holds(value)) return Fit.NONE;
  const natural = fitPrimitive(literal, type);
  return natural === Fit.NONE && target ? Fit.LENIENT : natural;
}

function fitPrimitive(primitive: Primitive, type: JavaType): Fit {
  if (type.primitive) return widens(primitive, type.primitive) ? Fit.STRICT : Fit.NONE;
  return typeNamed(primitive.box).isSubtypeOf(type) ? Fit.BOXING : Fit.NONE;
}

/** For an expression of a Java type. */
function fitType(from: JavaType, type: JavaType): Fit {
  if (from.primitive) return fitPrimitive(from.primitive, type);
  if (from.isSubtypeOf(type)) return Fit.STRICT;
  return from.unboxed && type.primitive && widens(from.unboxed, type.primitive) ? Fit.BOXING : Fit.NONE;
}

const arrayTypes = new Map<Primitive, JavaType>();

export function primitiveArrayType(primitive: Primitive): JavaType {
  const type = arrayTypes.get(primitive) ?? arrayTypeOf(typeNamed(primitive.name));
  arrayTypes.set(primitive, type);
  return type;
}

function fitObject(value: object, parameter: Parameter, budget = new Budget()): Fit {
  const { type } = parameter;
  if (isJavaObject(value)) return fitType(value[TYPE], type);
  if (value instanceof JavaPrimitive) return fitPrimitive(primitiveNamed(value.type) as Primitive, type);
  if (value instanceof JavaCast) return fitType(value.type, type);
  if (ArrayBuffer.isView(value)) return fitTypedArray(value, type);
  if (types.isPromise(value)) return fitType(typeNamed('java.util.concurrent.CompletableFuture'), type);
  if (value instanceof JavaException) return fitType(value.throwable[TYPE], type);
  if (value instanceof Error) return fitType(typeNamed('java.lang.RuntimeException'), type);
  if (hasCounterpart(value, type)) return Fit.CONVERTED;
  const container = containerFor(value, parameter);
  if (container) return fitContainer(container, budget);
  return converters.implementsAll(value, type) ? Fit.LENIENT : Fit.NONE;
}

function fitTypedArray(view: ArrayBufferView, type: JavaType): Fit {
  const element = elementTypeOf(view);
  if (!element) return Fit.NONE;
  if (element === BYTE && type.component?.primitive === BOOLEAN && types.isUint8Array(view)) {
    return view.every((byte) => byte <= 1) ? Fit.LENIENT : Fit.NONE;
  }
  return fitType(primitiveArrayType(element), type);
}

function fitContainer({ kind, size, elements, slots }: Container, budget: Budget): Fit {
  return budget.within(size, () => {
    const values = elements();
    let worst = Fit.STRICT;
    for (let i = 0; i < values.length && worst !== Fit.NONE; i++) {
      worst = Math.max(worst, fit(values[i], slots[i % slots.length] as Parameter, budget));
    }
    // Overloads cannot differ in their type arguments, so how a collection's elements fit says nothing.
    return kind === 'array' || worst === Fit.NONE ? worst : Fit.BOXING;
  });
}

/** Why a value does not fit, down to the element at fault. */
export function explainMisfit(value: unknown, parameter: Parameter): string {
  const container = typeof value === 'object' && value !== null ? containerFor(value, parameter) : undefined;
  if (container) {
    for (const [i, element] of container.elements().entries()) {
      const slot = container.slots[i % container.slots.length] as Parameter;
      if (fit(element, slot) !== Fit.NONE) continue;
      return `${container.kind === 'map' ? `entry ${i >> 1}` : `element ${i}`}: ${explainMisfit(element, slot)}`;
    }
  }
  const { type } = parameter;
  // JavaScript has a class of this name too.
  const name = type.simpleName === 'Date' ? type.name : type.simpleName;
  return `${describeValue(value)} cannot be passed as ${name}${remedyFor(value, type)}`;
}

function remedyFor(value: unknown, type: JavaType): string {
  if (typeof value === 'function') return ' (use implement())';
  if (typeof value !== 'number') return '';
  const target = type.primitive ?? type.unboxed;
  if (!Number.isInteger(value)) return target?.holds(Math.floor(value)) ? ' (round it, as with Math.floor)' : '';
  if (type.name === 'java.math.BigInteger') return ' (use a bigint)';
  return target?.name === 'long' ? ' exactly (use a bigint)' : '';
}

export function requireFit(value: unknown, parameter: Parameter, where: string): void {
  if (fit(value, parameter) === Fit.NONE) {
    throw new ConversionError(parameter.type.name, `${where}: ${explainMisfit(value, parameter)}.`);
  }
}
