// `class X extends SomeJavaClass`. The JavaScript instance is itself the wrapper of its Java object.

import type { ClassLike, JavaObject } from '../base/java-object.js';
import { SHELL, TYPE } from '../base/symbols.js';
import { baseTypeOf, typeOfClass } from '../classes/class-object.js';
import { addExtensions, isBridgeMember, prototypeOf } from '../classes/prototypes.js';
import { Borrowed } from '../frame/operands.js';
import * as runtime from '../generated/operations.js';
import { awaken, copyOf, forgetInstance, type InstancePeer, watchInstance } from '../objects/dormancy.js';
import { peerAt } from '../objects/peer-table.js';
import { addPeer, temporaryPeer } from '../objects/peers.js';
import { bind } from '../objects/wrappers.js';
import type { JavaType } from '../reflection/java-type.js';
import type { Member } from '../reflection/member.js';
import { basesOf, chooseOverrides, defineExtension, type Extension, instantiate } from './extension.js';

export type Subclass = typeof JavaObject;
type Methods = Record<string, (...args: unknown[]) => unknown>;
type SuperCall = (args: readonly unknown[]) => JavaObject;

/** Set as a static on a subclass, it promises what `confined` does. */
export const CONFINED: unique symbol = Symbol('confined');

/** A subclass with the JavaScript classes that it extends. */
export interface Lineage {
  /** Its name, for messages. */
  readonly label: string;
  /** The subclass first. */
  readonly classes: readonly Subclass[];
  /** The Java class or interface that the last of them extends. */
  readonly base: JavaType;
  /** What they list in `static implements`. */
  readonly interfaces: readonly JavaType[];
  readonly shared: boolean;
  /** Whether one of them has a method of this name. */
  overrides(property: string): boolean;
}

export interface Definition extends Extension {
  readonly shared: boolean;
  /** Its instances may have state that cannot be read from outside, so they cannot be made dormant. */
  readonly opaque: boolean;
  /** An instance on which no constructor has run. */
  allocate(): JavaObject;
}

/** How a class that declares things to Java is defined, on the floor above. set-up.ts fills it in. */
interface Declaring {
  defineDeclared(subclass: Subclass): Definition | undefined;
}

export const declaring = {} as Declaring;

// Private names, and what compilers lower them to.
const HIDDEN_STATE = /\.#|__private|__classPrivate|\.(?:set|add)\(this\b/;

const definitions = new WeakMap<Subclass, Definition>();
/** By the `new.target` that stands for a subclass in `constructThrough`. */
const superCalls = new WeakMap<Subclass, SuperCall>();

export function subclassType(subclass: Subclass): JavaType {
  return definitionOf(subclass).type;
}

export function constructSubclass(subclass: Subclass, args: readonly unknown[]): JavaObject {
  const superCall = superCalls.get(subclass);
  if (superCall) return superCall(args);
  const definition = definitionOf(subclass);
  const instance = definition.allocate();
  instantiate(definition, addInstance(definition, instance), args);
  return instance;
}

/** Runs a subclass's constructors, with a function in place of the Java superclass's. */
export function constructThrough(subclass: Subclass, args: readonly unknown[], superCall: SuperCall): void {
  const target = new Proxy(subclass, {});
  superCalls.set(target, (given) => {
    superCalls.set(target, (later) => constructSubclass(subclass, later));
    return superCall(given);
  });
  Reflect.construct(subclass, args, target);
}

/** The instance for a Java object of a generated subclass that has no live wrapper. */
export function instanceFor(handle: number, type: JavaType): JavaObject {
  const object = new Borrowed(handle);
  let id = runtime.claim(object);
  if (id === null || id < 0) {
    const definition = definitionOf(type.prototype?.constructor as Subclass);
    // Java allocated the object with no constructor, or its clone() copied it, and so its JavaScript half is copied too.
    id = addInstance(definition, id === null ? definition.allocate() : copyOf(peerAt(~id) as InstancePeer));
    runtime.separate(object, temporaryPeer(id));
  }
  const instance = awaken(peerAt(id) as InstancePeer);
  bind(instance, handle);
  return instance;
}

/** Gives the number of its peer. */
export function addInstance({ methods, shared, opaque }: Definition, instance: JavaObject): number {
  const peer: InstancePeer = {
    value: instance,
    methods,
    call: callOverride,
    wantsSelf: true,
    shared,
    onFreed: () => forgetInstance(peer),
  };
  if (!opaque) watchInstance(peer);
  return addPeer(peer);
}

function callOverride(method: Member, [self, ...args]: unknown[]): unknown {
  return ((self as Methods)[method.name] as Methods[string]).apply(self, args);
}

function definitionOf(subclass: Subclass): Definition {
  // A stand-in from `constructThrough` has its subclass's prototype.
  const own = superCalls.has(subclass) ? (subclass.prototype.constructor as Subclass) : subclass;
  return definitions.get(own) ?? declaring.defineDeclared(own) ?? define(own);
}

function define(subclass: Subclass): Definition {
  const lineage = lineageOf(subclass);
  const { label } = lineage;
  const bases = basesOf([lineage.base, ...lineage.interfaces]);
  const overrides = chooseOverrides(label, bases, ({ property }) => lineage.overrides(property));
  return attach(subclass, lineage, defineExtension(label, bases, overrides), () => Object.create(subclass.prototype));
}

export function lineageOf(subclass: Subclass): Lineage {
  const classes: Subclass[] = [];
  for (let at = subclass; !Object.hasOwn(at, SHELL); at = Object.getPrototypeOf(at)) classes.push(at);
  const base = baseTypeOf(subclass);
  const interfaces = classes.flatMap((at): readonly ClassLike[] =>
    Object.hasOwn(at, 'implements') ? Reflect.get(at, 'implements') : [],
  );
  return {
    label: subclass.name || base.simpleName,
    classes,
    base,
    interfaces: interfaces.map(typeOfClass),
    shared: !Reflect.get(subclass, CONFINED),
    overrides: (property) =>
      classes.some((at) => {
        const value = Object.getOwnPropertyDescriptor(at.prototype, property)?.value;
        return typeof value === 'function' && !isBridgeMember(value);
      }),
  };
}

/** Makes a generated Java class that of a subclass. */
export function attach(
  subclass: Subclass,
  { classes, base, shared }: Lineage,
  extension: Extension,
  allocate: Definition['allocate'],
): Definition {
  const basePrototype = prototypeOf(base);
  const eldest = classes.at(-1) as Subclass;
  // A class that extends JavaObject itself gets Object's methods here.
  if (!Object.hasOwn(Object.getPrototypeOf(eldest.prototype), TYPE) || base.name === 'java.lang.Object') {
    Object.setPrototypeOf(eldest.prototype, basePrototype);
  }

  const { type } = extension;
  type.isSubclass = true;
  type.prototype = subclass.prototype;
  Object.defineProperty(subclass.prototype, TYPE, { value: type });
  const hasFurtherInterfaces = type.supertypeNames.size > base.supertypeNames.size + 1;
  if (hasFurtherInterfaces) addExtensions(type, subclass.prototype);
  const opaque = classes.some((at) => HIDDEN_STATE.test(Function.prototype.toString.call(at)));
  const definition = { ...extension, shared, opaque, allocate };
  definitions.set(subclass, definition);
  return definition;
}
