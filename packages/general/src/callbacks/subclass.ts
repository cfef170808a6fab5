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

type Subclass = typeof JavaObject;
type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Set as a static on a subclass, it promises what `confined` does. */
export const CONFINED: unique symbol = Symbol('confined');

interface Definition extends Extension {
  readonly shared: boolean;
  /** Its instances may have state that cannot be read from outside, so they cannot be made dormant. */
  readonly opaque: boolean;
}

// Private names, and what compilers lower them to.
const HIDDEN_STATE = /\.#|__private|__classPrivate|\.(?:set|add)\(this\b/;

const definitions = new WeakMap<Subclass, Definition>();

export function subclassType(subclass: Subclass): JavaType {
  return definitionOf(subclass).type;
}

export function constructSubclass(subclass: Subclass, args: readonly unknown[]): JavaObject {
  const definition = definitionOf(subclass);
  return instantiate(definition, addInstance(definition, Object.create(subclass.prototype)), args);
}

/** The instance for a Java object of a generated subclass that has no live wrapper. */
export function instanceFor(handle: number): JavaObject {
  const object = new Borrowed(handle);
  let id = runtime.claim(object);
  if (id < 0) {
    // Java's clone() copied the object, so its JavaScript half is copied too.
    const copy = copyOf(peerAt(~id) as InstancePeer);
    id = addInstance(definitionOf(copy.constructor as Subclass), copy);
    runtime.separate(object, temporaryPeer(id));
  }
  const instance = awaken(peerAt(id) as InstancePeer);
  bind(instance, handle);
  return instance;
}

function addInstance({ methods, shared, opaque }: Definition, instance: JavaObject): number {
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
  const definition = definitions.get(subclass) ?? define(subclass);
  definitions.set(subclass, definition);
  return definition;
}

function define(subclass: Subclass): Definition {
  const lineage: Subclass[] = [];
  for (let at = subclass; !Object.hasOwn(at, SHELL); at = Object.getPrototypeOf(at)) lineage.push(at);
  const base = baseTypeOf(subclass);
  const basePrototype = prototypeOf(base);
  const eldest = lineage.at(-1) as Subclass;
  // A class that extends JavaObject itself gets Object's methods here.
  if (!Object.hasOwn(Object.getPrototypeOf(eldest.prototype), TYPE) || base.name === 'java.lang.Object') {
    Object.setPrototypeOf(eldest.prototype, basePrototype);
  }

  const interfaces = lineage.flatMap((at): readonly ClassLike[] =>
    Object.hasOwn(at, 'implements') ? Reflect.get(at, 'implements') : [],
  );
  const bases = basesOf([base, ...interfaces.map(typeOfClass)]);
  const overrides = (property: string): boolean =>
    lineage.some((at) => {
      const value = Object.getOwnPropertyDescriptor(at.prototype, property)?.value;
      return typeof value === 'function' && !isBridgeMember(value);
    });
  const label = subclass.name || base.simpleName;
  const extension = defineExtension(
    label,
    bases,
    chooseOverrides(label, bases, ({ property }) => overrides(property)),
  );

  extension.type.isSubclass = true;
  extension.type.prototype = subclass.prototype;
  Object.defineProperty(subclass.prototype, TYPE, { value: extension.type });
  if (interfaces.length > 0) addExtensions(extension.type, subclass.prototype);
  return {
    ...extension,
    shared: !Reflect.get(subclass, CONFINED),
    opaque: lineage.some((at) => HIDDEN_STATE.test(Function.prototype.toString.call(at))),
  };
}
