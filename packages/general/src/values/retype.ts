// Gives the numbers in a value the boxes that a generic type names. They come out as `jfloat` and its kin would make
// them, so the conversions that follow need know nothing of generics.

import { types } from 'node:util';
import { isJavaClass, isJavaObject, type JavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import { ConversionError } from '../errors/errors.js';
import * as runtime from '../generated/operations.js';
import {
  type Applied,
  bindingsOfType,
  boxOf,
  type Generic,
  genericName,
  holdsBox,
  keyOf,
  mentionsBox,
  signatureOf,
  substitute,
  variableOf,
} from '../reflection/generics.js';
import { typeById } from '../reflection/java-type.js';
import { functionalOf } from '../reflection/member.js';
import { INT, type Primitive } from '../reflection/primitives.js';
import { isRecord } from './containers.js';
import { converters } from './converters.js';
import { explainMisfit, Fit, fit } from './fit.js';
import { bindingsOf, declare } from './type-arguments.js';
import { JavaPrimitive } from './typed-values.js';

/** Says where a value was going, for an error. With none, a number that does not fit is left as it is. */
export type Place = (() => string) | undefined;

type Callable = (...args: unknown[]) => unknown;

const OBJECT_ARRAY = '[Ljava.lang.Object;';

/** Whether `retype` may do something with a value of this kind. */
export function mayHaveNumbers(value: unknown): boolean {
  if (typeof value === 'object') return value !== null && !isJavaObject(value);
  return typeof value === 'number' || typeof value === 'bigint' || (typeof value === 'function' && !isJavaClass(value));
}

export function isLiveContainer(value: unknown): value is JavaObject {
  const names = isJavaObject(value) ? value[TYPE].supertypeNames : undefined;
  return names !== undefined && (names.has('java.util.Collection') || names.has('java.util.Map'));
}

export function retype(value: unknown, type: Generic, place: Place): unknown {
  if (type.name === undefined || value === null || value === undefined) return value;
  const box = boxOf(type);
  if (box) return boxed(value, box, type, place);
  if (!holdsBox(type)) return value;
  if (typeof value === 'function') return isJavaClass(value) ? value : typedFunction(value as Callable, type);
  if (typeof value !== 'object') return value;
  if (isJavaObject(value)) return place ? adopt(value, type, place) : value;
  if (types.isPromise(value)) return typedPromise(value, type);
  return typedContainer(value, type, place) ?? typedImplementation(value, type);
}

function boxed(value: unknown, box: Primitive, { id }: Applied, place: Place): unknown {
  const isPlain = typeof value === 'number' || typeof value === 'bigint';
  if (isPlain && box.holds(value))
    return box === INT && Object.is(Number(value) | 0, value) ? value : new JavaPrimitive(box.name, value);
  if (!place || !(isPlain || value instanceof JavaPrimitive)) return value;
  const parameter = { type: typeById(id) };
  if (fit(value, parameter) !== Fit.NONE) return value;
  throw new ConversionError(box.box, `${place()}: ${explainMisfit(value, parameter)}.`);
}

/** What a container of this type has: its elements, or its keys and its values. */
export function contentsOf(type: Applied): [first: Generic | undefined, second: Generic | undefined] {
  if (type.name === OBJECT_ARRAY || /^java\.(util\.(List|Set|Collection|Map)|lang\.Iterable)$/.test(type.name)) {
    return [type.args[0], type.args[1]];
  }
  const bindings = bindingsOfType(type.id, type);
  const first = bindings.get(variableOf('java.util.Map', 0)) ?? bindings.get(variableOf('java.lang.Iterable', 0));
  return [first, bindings.get(variableOf('java.util.Map', 1))];
}

function typedContainer(value: object, type: Applied, place: Place): unknown {
  const { supertypeNames } = typeById(type.id);
  const [first, second] = contentsOf(type);
  const part = (element: unknown, of: Generic | undefined, what: string, i: number): unknown =>
    of ? retype(element, of, place && (() => `${place()}: ${what} ${i}`)) : element;
  if (Array.isArray(value) || types.isSet(value)) {
    const elements = Array.from(value, (element, i) => part(element, first, 'element', i));
    // For a variable, the parameter is an Object, which would take either.
    const isSet = supertypeNames.has('java.util.Set') || (types.isSet(value) && !supertypeNames.has('java.util.List'));
    return isSet ? new Set(elements) : elements;
  }
  if (!supertypeNames.has('java.util.Map') || !(types.isMap(value) || isRecord(value))) return undefined;
  const entries = types.isMap(value) ? [...value] : Object.entries(value);
  return new Map(entries.map(([key, each], i) => [part(key, first, 'entry', i), part(each, second, 'entry', i)]));
}

/** An object with methods, whose results are then typed by what its Java object is declared as. */
function typedImplementation(value: object, type: Applied): unknown {
  const target = typeById(type.id);
  if (!converters.implementsAll(value, target)) return value;
  const object = converters.implementationOf(value, target);
  declare(object, type);
  return object;
}

/** Whether passing a live object as this type could go wrong, or says something new. Whole numbers are Integers anyway. */
export function wantsOtherBox(type: Generic): boolean {
  return type.name !== undefined && (type.args.some(wantsOtherBox) || (boxOf(type) ?? INT) !== INT);
}

/** A live collection is not copied. Java would take one with the wrong boxes, and fail when it next reads it. */
function adopt(object: JavaObject, type: Applied, place: () => string): JavaObject {
  if (!wantsOtherBox(type)) return object;
  const isMap = object[TYPE].supertypeNames.has('java.util.Map');
  for (const [i, part] of isLiveContainer(object)
    ? contentsOf(type)
        .slice(0, isMap ? 2 : 1)
        .entries()
    : []) {
    const box = part && boxOf(part);
    const stray = box ? runtime.strayBox(object, i === 1, typeById((part as Applied).id)) : null;
    if (!box || stray === null) continue;
    throw new ConversionError(
      type.name,
      `${place()}: this ${object[TYPE].simpleName} holds ${stray}s, so it cannot be passed as ${genericName(type)}. ` +
        `Pass a JavaScript ${isMap ? 'Map' : 'array'}, or put each number in as j${box.name}(x).`,
    );
  }
  // A parameter's type may be wider than what is known of a collection already.
  if (!isLiveContainer(object) || bindingsOf(object).size === 0) declare(object, type);
  return object;
}

/** Java sees one identity for a function or a promise each time, so each gets one stand-in for a type. */
const standIns = new WeakMap<object, Map<string, object>>();

function standIn<T extends object>(value: T, type: Applied, create: () => T): T {
  const byType = standIns.get(value) ?? new Map<string, object>();
  const found = byType.get(keyOf(type)) ?? create();
  standIns.set(value, byType.set(keyOf(type), found));
  return found as T;
}

function typedFunction(target: Callable, type: Applied): Callable {
  const method = functionalOf(typeById(type.id));
  const signature = method && signatureOf(method);
  if (!signature) return target;
  const bindings = bindingsOfType(type.id, type);
  const returns = substitute(signature.returns, bindings);
  const parameters = signature.parameters.map((parameter) => substitute(parameter, bindings));
  if (!mentionsBox(returns) && !parameters.some(holdsBox)) return target;
  const place = () => `The result of ${method.name}`;
  return standIn(target, type, () => (...args) => {
    for (const [i, parameter] of parameters.entries()) declare(args[i], parameter);
    return retype(target(...args), returns, place);
  });
}

function typedPromise(promise: Promise<unknown>, type: Applied): Promise<unknown> {
  const place = () => 'The value of a promise';
  return standIn(promise, type, () => promise.then((value) => retype(value, type.args[0] as Generic, place)));
}
