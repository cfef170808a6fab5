// What is known of an object's type arguments, which Java has erased. It comes from the object's class, from the
// declaration of the field or method that gave the object, and from the object's own methods, such as `getType()`.

import { isJavaClass, isJavaObject, type JavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import * as runtime from '../generated/operations.js';
import {
  type Applied,
  applied,
  type Bindings,
  bindingsOfType,
  type Generic,
  genericsOfClass,
  holdsBox,
  NO_BINDINGS,
  propagate,
  unify,
  variableOf,
  variablesIn,
} from '../reflection/generics.js';
import type { JavaType } from '../reflection/java-type.js';
import { converters } from './converters.js';

const CLASS = 'java.lang.Class';
/** Numbers that are given to these only come back, so their boxes do not matter. */
const PIPELINES = ['java.util.Optional', 'java.util.stream.BaseStream'];
const MAX_GETTER_DEPTH = 8;
/** Several threads may ask one object at once. More than this is a getter in JavaScript that uses its own object. */
const MAX_ASKERS = 8;

interface Traits {
  /** Its methods that name its type arguments. */
  readonly getters: readonly { readonly name: string; readonly returns: Applied }[];
  /** What the class itself says. */
  readonly bindings: Bindings;
  readonly loadConstants: (() => void) | undefined;
  readonly dataClassOf: ((object: never) => unknown) | undefined;
  /** Undefined until an instance is first declared with a box. */
  declared: 'none' | 'unshared' | 'all' | undefined;
}

const known = new WeakMap<JavaObject, Bindings>();
const asking = new WeakMap<JavaObject, number>();
const traits: (Traits | undefined)[] = [];
const constantLoaders = new Map<string, () => void>();
/** They are kept, since what is known of an object goes with its wrapper. */
const constants = new Map<string, readonly unknown[]>();
const dataClasses = new Map<string, (object: never) => unknown>();
const declaredSupertypes = new Set<string>();
const listeners = new Set<() => void>();

/** For a type whose instances cannot name their type argument, but are all constants that are declared with it. */
export function inferFromConstants(typeName: string, read: () => readonly unknown[]): void {
  constantLoaders.set(typeName, () => {
    if (!constants.has(typeName)) constants.set(typeName, read());
  });
}

/** For a type that is not generic, and names the class of the `T` that goes with it, as in `<T> play(Effect, T)`. */
export function inferFromDataClass<T>(typeName: string, dataClassOf: (object: T) => unknown): void {
  dataClasses.set(typeName, dataClassOf);
}

function traitsOf(type: JavaType): Traits {
  let found = traits[type.id];
  if (!found) {
    const registered = <T>(table: Map<string, T>) => [...table].find(([name]) => type.supertypeNames.has(name))?.[1];
    const { getters } = genericsOfClass(type.id);
    found = {
      getters: type.name === CLASS ? [] : getters.filter(({ returns }) => variablesIn(returns).length > 0),
      bindings: bindingsOfType(type.id),
      loadConstants: registered(constantLoaders),
      dataClassOf: registered(dataClasses),
      declared: undefined,
    };
    traits[type.id] = found;
  }
  return found;
}

/** Whether some instance of a class may bind one of the variables. Once true, it stays so. */
export function canTell(type: JavaType, variables: readonly string[]): boolean {
  if (variables.length === 0) return false;
  const { getters, bindings, loadConstants, declared } = traitsOf(type);
  if (type.name === CLASS || getters.length > 0 || loadConstants || (declared && declared !== 'none')) return true;
  return variables.some((variable) => bindings.has(variable));
}

/** The same for the classes that implement a type, as far as that is known without an instance. */
export function subtypesCanTell(type: JavaType): boolean {
  return declaredSupertypes.has(type.name) || traitsOf(type).getters.length > 0;
}

/** Calls the listener once, when `canTell` next becomes true of a class. */
export function onNextTellingClass(listener: () => void): void {
  listeners.add(listener);
}

/** Records the type that a value was declared with, if it is an object and that type has a box in it. */
export function declare(value: unknown, type: Generic): void {
  if (!isJavaObject(value) || !holdsBox(type)) return;
  const own = value[TYPE];
  const ofClass = traitsOf(own);
  if (ofClass.declared === undefined) {
    const ignored = own.name === CLASS || PIPELINES.some((name) => own.supertypeNames.has(name));
    ofClass.declared = ignored ? 'none' : runtime.hasSharedInstances(own) ? 'unshared' : 'all';
    if (!ignored) announce(own);
  }
  if (ofClass.declared === 'none') return;
  const bindings = bindingsOfType(own.id, type);
  if (known.get(value) === bindings) return;
  if (ofClass.declared === 'all' || !runtime.isSharedInstance(value)) known.set(value, bindings);
}

function announce(type: JavaType): void {
  for (const name of type.supertypeNames) declaredSupertypes.add(name);
  for (const listener of listeners) listener();
  listeners.clear();
}

/** For the variables of the object's class and of all its supertypes. */
export function bindingsOf(object: JavaObject, depth = 0): Bindings {
  const recorded = known.get(object);
  if (recorded) return recorded;
  const { getters, bindings, loadConstants } = traitsOf(object[TYPE]);
  if (getters.length === 0 && !loadConstants) return bindings;
  loadConstants?.();
  const askers = asking.get(object) ?? 0;
  if (known.has(object) || askers >= MAX_ASKERS) return known.get(object) ?? bindings;
  asking.set(object, askers + 1);
  try {
    const found = new Map(bindings);
    for (const { name, returns } of depth < MAX_GETTER_DEPTH ? getters : []) {
      const answer = ask(() => Reflect.apply(Reflect.get(object, name), object, []));
      learn(returns, answer, found, depth + 1);
    }
    const all = propagate(object[TYPE].id, found);
    known.set(object, all);
    return all;
  } finally {
    asking.set(object, (asking.get(object) as number) - 1);
  }
}

/** Whether a method is one by which objects of a class are asked. Calling it must not ask them in turn. */
export function isTypeGetter(type: JavaType, method: string): boolean {
  return traitsOf(type).getters.some(({ name }) => name === method);
}

/** An object that cannot say is no reason for a call that it is in to fail. */
function ask(question: () => unknown): unknown {
  try {
    return question();
  } catch {
    return undefined;
  }
}

/** Binds the variables in a parameter's type from the value that it is given. */
export function learn(formal: Applied, value: unknown, into: Map<string, Applied>, depth = 0): void {
  if (formal.name === CLASS) {
    unify(formal.args[0] as Generic, boxNamedBy(value), into);
  } else if (isJavaObject(value)) {
    const bindings = bindingsOf(value, depth);
    if (bindings === NO_BINDINGS) return;
    for (const [i, argument] of formal.args.entries()) unify(argument, bindings.get(variableOf(formal.name, i)), into);
  }
}

const namedBoxes = new WeakMap<object, Applied | undefined>();

/** For an imported class or a `java.lang.Class`. Java's `float.class` is a `Class<Float>` too. */
function boxNamedBy(value: unknown): Applied | undefined {
  if (!(isJavaClass(value) || (isJavaObject(value) && value[TYPE].name === CLASS))) return undefined;
  if (!namedBoxes.has(value)) {
    const { primitive, unboxed } = converters.typeOfClass(value);
    const box = (primitive ?? unboxed)?.box;
    namedBoxes.set(value, box === undefined ? undefined : applied(box));
  }
  return namedBoxes.get(value);
}

export function hasDataClass(value: unknown): value is JavaObject {
  return dataClasses.size > 0 && isJavaObject(value) && traitsOf(value[TYPE]).dataClassOf !== undefined;
}

/** The box that an object of a type from `inferFromDataClass` names. A builder's may change, so it is asked each time. */
export function dataBoxOf(object: JavaObject): Applied | undefined {
  return boxNamedBy(ask(() => traitsOf(object[TYPE]).dataClassOf?.(object as never)));
}
