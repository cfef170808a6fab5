// The prototypes of wrappers. They follow Java's superclasses, and a method finds its overloads on the object's own class.

import { isJavaObject, JavaObject } from '../base/java-object.js';
import { HANDLE, TYPE } from '../base/symbols.js';
import { ConversionError, MissingMemberError } from '../errors/errors.js';
import * as runtime from '../generated/operations.js';
import { holdingSweeps } from '../objects/collector.js';
import { OverloadSet } from '../overloads/overload-set.js';
import { type JavaType, knownTypes, Modifier, typeNamed } from '../reflection/java-type.js';
import { offered } from '../reflection/member.js';
import { explainMissingMember } from '../reflection/missing.js';
import { fieldName, javaMethodName, methodName } from '../reflection/names.js';
import { describeValue } from '../values/describe.js';
import { isPublic, shellOf } from './class-object.js';
import { fieldProperty } from './fields.js';
import { thenProperty } from './then.js';

/** Names an array type in `extendPrototype`. */
export const ANY_ARRAY = '[]';

const stubs = new WeakSet<object>();
const additions: [typeName: string, members: object][] = [];
/** For each type, its instance methods by name, as they are asked for. */
const methodsByType: (Map<string, OverloadSet> | undefined)[] = [];

export function prototypeOf(type: JavaType): object {
  type.prototype ??= holdingSweeps(() => link(type));
  return type.prototype;
}

function link(type: JavaType): object {
  const superclass = type.superclass ?? (type.isInterface ? typeNamed('java.lang.Object') : undefined);
  const parent = superclass ? prototypeOf(superclass) : JavaObject.prototype;
  const { methods, fields } = runtime.memberNames(type, false);
  const prototype = shellOf(type).jsClass.prototype;
  Object.setPrototypeOf(prototype, parent);
  Object.defineProperty(prototype, TYPE, { value: type });
  for (const name of methods) {
    const property = methodName(name, false);
    if (!stubs.has(inherited(parent, property)?.value)) define(prototype, property, methodStub(name));
  }
  for (const name of fields)
    Object.defineProperty(prototype, fieldName(name, methods, false), fieldProperty(type, name));
  if (methods.includes('then') && !type.supertypeNames.has('java.util.concurrent.CompletionStage')) {
    Object.defineProperty(prototype, 'then', thenProperty);
  }
  addExtensions(type, prototype);
  return prototype;
}

function inherited(start: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let at = start; at !== JavaObject.prototype; at = Object.getPrototypeOf(at)) {
    const found = Object.getOwnPropertyDescriptor(at, key);
    if (found) return found;
  }
  return undefined;
}

function define(prototype: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(prototype, key, { value, configurable: true, writable: true });
}

function methodStub(name: string): (this: unknown, ...args: unknown[]) => unknown {
  let overloads: OverloadSet | undefined;
  // All that is read of the receiver is read here. Once V8 has inlined this, it knows the shape from the caller.
  function method(this: unknown, ...args: unknown[]): unknown {
    const receiver = this as JavaObject;
    if (overloads === undefined || receiver?.[TYPE] !== overloads.owner) overloads = overloadsOn(receiver, name);
    if (args.length === 0) return overloads.callWithNone(receiver, receiver[HANDLE]);
    if (args.length === 1) return overloads.callWithOne(receiver, receiver[HANDLE], args[0]);
    return overloads.call(receiver, args);
  }
  stubs.add(method);
  return method;
}

function overloadsOn(receiver: unknown, name: string): OverloadSet {
  if (isJavaObject(receiver)) return instanceOverloads(receiver[TYPE], name);
  throw new ConversionError('java.lang.Object', `The Java method ${name} was called on ${describeValue(receiver)}.`);
}

export function instanceOverloads(type: JavaType, name: string): OverloadSet {
  let overloads = methodsByType[type.id]?.get(name);
  if (overloads) return overloads;
  // On an instance of a JavaScript subclass, whatever reaches Java's method is a `super` call or was not overridden.
  const members = offered(type.isSubclass ? 'inherited' : 'overloads', type, name).filter(
    (member) => !(member.modifiers & Modifier.STATIC),
  );
  const reachable = type.isSubclass ? members : members.filter(isPublic);
  if (reachable.length === 0) {
    const problem =
      members.length > 0 ? `${name} is protected in ${type.name}.` : `${type.name} has no method ${name}.`;
    throw new MissingMemberError(type.name, name, explainMissingMember(type.supertypeNames, name, false) ?? problem);
  }
  overloads = new OverloadSet(type, name, reachable);
  methodsByType[type.id] = (methodsByType[type.id] ?? new Map()).set(name, overloads);
  return overloads;
}

/** Adds JavaScript members to the wrappers of a type and of its subtypes. Java's own members keep their names. */
export function extendPrototype(typeName: string, members: object): void {
  additions.push([typeName, members]);
  for (const type of knownTypes()) {
    if (type.prototype) addMembers(type, type.prototype, typeName, members);
  }
}

export function addExtensions(type: JavaType, prototype: object): void {
  for (const [typeName, members] of additions) addMembers(type, prototype, typeName, members);
}

const added = new WeakSet<object>();

function addMembers(type: JavaType, prototype: object, typeName: string, members: object): void {
  if (!(typeName === ANY_ARRAY ? type.component : type.supertypeNames.has(typeName))) return;
  for (const key of Reflect.ownKeys(members)) {
    const taken = inherited(prototype, key);
    if (taken && !added.has(taken.value ?? taken.get)) continue;
    const property = Object.getOwnPropertyDescriptor(members, key) as PropertyDescriptor;
    added.add(property.value ?? property.get);
    Object.defineProperty(prototype, key, { ...property, enumerable: false });
  }
}

/** Whether a function is the bridge's own, and so no override. */
export function isBridgeMember(value: object): boolean {
  return stubs.has(value) || added.has(value);
}

/** Sits behind every prototype, where it sees the reads that none answered. */
export function missingInstanceMembers(): object {
  return new Proxy(
    {},
    {
      get(target, key, receiver) {
        if (typeof key !== 'string' || key === 'then' || key in target || !isJavaObject(receiver)) {
          return Reflect.get(target, key, receiver);
        }
        return interfaceMethodOrMissing(receiver[TYPE], key);
      },
    },
  );
}

const subclassMethods = new WeakMap<JavaType, ReadonlySet<string>>();

/** The interfaces that a JavaScript subclass lists are not in its prototype chain, so their methods are found here. */
function interfaceMethodOrMissing(type: JavaType, property: string): unknown {
  if (type.isSubclass) {
    const names = subclassMethods.get(type) ?? new Set(runtime.memberNames(type, false).methods);
    subclassMethods.set(type, names);
    const name = javaMethodName(property, false);
    if (names.has(name)) return methodStub(name);
  }
  const message = explainMissingMember(type.supertypeNames, property, false);
  if (message !== undefined) throw new MissingMemberError(type.name, property, message);
  return undefined;
}
