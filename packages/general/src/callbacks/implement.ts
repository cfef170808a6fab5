// Functions and objects as Java objects.

import { type ClassLike, isJavaObject, type JavaObject } from '../base/java-object.js';
import { typeOfClass } from '../classes/class-object.js';
import { ConversionError } from '../errors/errors.js';
import * as runtime from '../generated/operations.js';
import type { Peer } from '../objects/peer-table.js';
import { addPeer } from '../objects/peers.js';
import { type JavaType, Modifier } from '../reflection/java-type.js';
import type { Member } from '../reflection/member.js';
import type { Implementation, InstancesOf } from '../types/implementations.js';
import { describeValue } from '../values/describe.js';
import {
  basesOf,
  chooseOverrides,
  defineExtension,
  type Extension,
  instantiate,
  isAbstract,
  keyOf,
  type Overridable,
  overridableIn,
} from './extension.js';

type Callable = (...args: unknown[]) => unknown;

const extensions = new Map<string, Extension>();
/** For each function or object, the peers of its Java objects, so that Java sees one identity each time. */
const identities = new WeakMap<object, Map<string, number>>();

/**
 * A Java object whose methods are those of `methods`, or whose one abstract method is a function. `types` are
 * interfaces and at most one class, whose constructor gets `args`. A method overrides every overload of its name.
 */
export function implement<const C extends ClassLike | readonly ClassLike[], M extends object>(
  types: C,
  methods: Implementation<C, M>,
  ...args: unknown[]
): InstancesOf<C>;
export function implement(types: ClassLike | readonly ClassLike[], methods: object, ...args: unknown[]): JavaObject {
  return create(typesIn(types), methods, args, true);
}

/** Like `implement`, with the promise that only the thread that runs the event loop will call the object. */
export function confined<const C extends ClassLike | readonly ClassLike[], M extends object>(
  types: C,
  methods: Implementation<C, M>,
  ...args: unknown[]
): InstancesOf<C>;
export function confined(types: ClassLike | readonly ClassLike[], methods: object, ...args: unknown[]): JavaObject {
  return create(typesIn(types), methods, args, false);
}

/** For a function or an object that was passed where Java takes an interface. */
export function implementationOf(value: object, type: JavaType): JavaObject {
  return create([type], value, [], true);
}

/** Whether an object has a function for each abstract method of an interface that has some. */
export function implementsAll(value: object, type: JavaType): boolean {
  const required = type.isInterface ? overridableIn(basesOf([type])).filter(isAbstract) : [];
  return required.length > 0 && required.every((method) => provides(value, method));
}

/** A method that a subclass of some types may or must have. */
export interface MethodSummary {
  /** Its name in JavaScript. */
  readonly name: string;
  readonly descriptor: string;
  readonly abstract: boolean;
}

export function describeMethods(types: ClassLike | readonly ClassLike[]): MethodSummary[] {
  return overridableIn(basesOf(typesIn(types)))
    .filter((method) => !(method.modifiers & (Modifier.FINAL | Modifier.SYNTHETIC)))
    .map((method) => ({ name: method.property, descriptor: method.descriptor, abstract: isAbstract(method) }));
}

function typesIn(types: ClassLike | readonly ClassLike[]): JavaType[] {
  return (Array.isArray(types) ? types : [types]).map(typeOfClass);
}

function provides(object: object, { property }: Overridable): boolean {
  const value = (object as Record<string, unknown>)[property];
  if (typeof value !== 'function') return false;
  // Object.prototype, of whichever context, has a toString that is no override.
  let root = object;
  while (Object.getPrototypeOf(root) !== null) root = Object.getPrototypeOf(root);
  return root === object || (root as Record<string, unknown>)[property] !== value;
}

function create(types: readonly JavaType[], target: object, args: readonly unknown[], shared: boolean): JavaObject {
  const isFunction = typeof target === 'function';
  if (!isFunction && (typeof target !== 'object' || target === null || isJavaObject(target))) {
    const message = `An object with methods, or a function, was expected, not ${describeValue(target)}.`;
    throw new ConversionError(types[0]?.name ?? 'java.lang.Object', message);
  }
  const bases = basesOf(types);
  const key = `${keyOf(bases)}/${shared}`;
  // An instance of a class has state of its own, so only interfaces give the same object twice.
  const known = types.every((type) => type.isInterface) ? (identities.get(target) ?? new Map()) : undefined;
  const knownPeer: number | undefined = known?.get(key);
  const existing = knownPeer === undefined ? null : runtime.ownerOf(knownPeer);
  if (existing) return existing;

  const extension = extensionFor(types, bases, target);
  const id: number = addPeer({
    value: target,
    methods: extension.methods,
    call: isFunction ? callFunction : callMethod,
    plainFunction: isFunction ? (target as Callable) : undefined,
    shared,
    onFreed: () => known?.get(key) === id && known.delete(key),
  });
  const object = instantiate(extension, id, args);
  if (known) {
    runtime.claim(object);
    identities.set(target, known.set(key, id));
  }
  return object;
}

function extensionFor(types: readonly JavaType[], bases: readonly JavaType[], target: object): Extension {
  const label = types[0]?.simpleName ?? 'Object';
  const overrides = (): number[] =>
    typeof target === 'function'
      ? functionOverrides(label, bases)
      : chooseOverrides(`This ${label}`, bases, (method) => provides(target, method));
  const chosen = typeof target === 'function' ? undefined : overrides();
  const key = `${keyOf(bases)}/${chosen ?? 'function'}`;
  const extension = extensions.get(key) ?? defineExtension(label, bases, chosen ?? overrides());
  extensions.set(key, extension);
  return extension;
}

function functionOverrides(label: string, bases: readonly JavaType[]): number[] {
  const names = new Set(
    overridableIn(bases)
      .filter(isAbstract)
      .map((method) => method.property),
  );
  if (names.size === 1) return chooseOverrides(label, bases, isAbstract);
  const has = names.size === 0 ? 'none' : [...names].join(', ');
  throw new ConversionError(
    label,
    `A function can implement one abstract method, and ${label} has ${has}. Pass an object.`,
  );
}

function callFunction(this: Peer, _method: Member, args: unknown[]): unknown {
  const target = this.value as Callable;
  return target(...args);
}

function callMethod(this: Peer, method: Member, args: unknown[]): unknown {
  return ((this.value as Record<string, Callable>)[method.name] as Callable).apply(this.value, args);
}
