// The JavaScript class that stands for a Java class. It starts as an empty shell, and gets its members at first use.

import { isJavaClass, isJavaObject, JavaObject } from '../base/java-object.js';
import { HANDLE, SHELL, TYPE } from '../base/symbols.js';
import { ConversionError, IllegalUseError, MissingMemberError, ReleasedObjectError } from '../errors/errors.js';
import { Mode } from '../generated/numbers.js';
import * as runtime from '../generated/operations.js';
import { OverloadSet } from '../overloads/overload-set.js';
import { findType, type JavaType, Modifier, simpleNameOf, typeById, typeNamed } from '../reflection/java-type.js';
import { linkage, type StaticMethod } from '../reflection/linkage.js';
import { type Member, offered } from '../reflection/member.js';
import { explainMissingMember } from '../reflection/missing.js';
import { fieldName, methodName } from '../reflection/names.js';
import { describeValue } from '../values/describe.js';
import { JavaException } from '../values/java-exception.js';
import { fieldProperty } from './fields.js';

type Constructor = typeof JavaObject;

export interface Shell {
  readonly name: string;
  readonly jsClass: Constructor;
  type: JavaType | undefined;
  hasStatics: boolean;
  constructors: OverloadSet | undefined;
}

const PLACEHOLDER = 'JavaClass';
const shells = new Map<string, Shell>();
const shellsByType: (Shell | undefined)[] = [];

/** How a JavaScript subclass gets its Java class and its instances, on the floor above. set-up.ts fills it in. */
interface Subclassing {
  subclassType(subclass: Constructor): JavaType;
  constructSubclass(subclass: Constructor, args: readonly unknown[]): JavaObject;
}

export const subclassing = {} as Subclassing;

function newShell(name: string, simpleName: string, type?: JavaType): Shell {
  // The Bukkit API makes 2,000 of these at import, and a `class` costs twice the time and four times the memory. So
  // does renaming a function, unless a computed key has named it.
  const jsClass = {
    [PLACEHOLDER]: function (...args: never[]): JavaObject {
      if (!new.target) throw new IllegalUseError(`${name} is a class, so it is called with new.`);
      return constructAs(new.target as unknown as Constructor, args);
    },
  }[PLACEHOLDER] as unknown as Constructor;
  Object.defineProperty(jsClass, 'name', { value: simpleName });
  Object.setPrototypeOf(jsClass, JavaObject);
  const shell: Shell = { name, jsClass, type, hasStatics: false, constructors: undefined };
  (jsClass as { [SHELL]?: Shell })[SHELL] = shell;
  return shell;
}

export function shellNamed(name: string): Shell {
  let shell = shells.get(name);
  if (!shell) {
    shell = newShell(name, simpleNameOf(name));
    shells.set(name, shell);
  }
  return shell;
}

/**
 * `lazyClass` for all the classes of a generated module, last first. It calls little else, because V8 would optimise
 * each function that it calls, and an import would wait for that.
 */
export function lazyClasses(spacedNames: string): Constructor[] {
  const names = spacedNames.split(' ');
  const classes: Constructor[] = [];
  for (let i = names.length - 1; i >= 0; i--) {
    const name = names[i] as string;
    const last = name.slice(name.lastIndexOf('.') + 1);
    const shell = shells.get(name) ?? newShell(name, last.includes('$') ? simpleNameOf(last) : last);
    shells.set(name, shell);
    classes.push(shell.jsClass);
  }
  return classes;
}

/** Every function has a `name` and a `length`, so reading one would never reach the Java member of that name. */
export function deferToJava(shell: Shell, key: 'name' | 'length'): void {
  if (shell.hasStatics) return;
  const own = Object.getOwnPropertyDescriptor(shell.jsClass, key) as PropertyDescriptor;
  const get = (): unknown => {
    Object.defineProperty(shell.jsClass, key, own);
    return linkStatics(shell).jsClass[key];
  };
  Object.defineProperty(shell.jsClass, key, { get, configurable: true });
}

export function shellOf(type: JavaType): Shell {
  const known = shellsByType[type.id];
  if (known) return known;
  // Two loaders may each have a class of one name. The name belongs to the one that the realm's loader finds.
  const named = runtime.ownsItsName(type) ? shellNamed(type.name) : undefined;
  const shell = named && !named.type ? named : newShell(type.name, type.simpleName, type);
  shell.type = type;
  shellsByType[type.id] = shell;
  return shell;
}

function typeOfShell(shell: Shell): JavaType {
  shell.type ??= typeNamed(shell.name);
  shellsByType[shell.type.id] ??= shell;
  return shell.type;
}

/** The imported class that a value is or extends. */
export function shellIn(value: unknown): Shell | undefined {
  return typeof value === 'function' ? (value as { [SHELL]?: Shell })[SHELL] : undefined;
}

export function nameOfClass(jsClass: Constructor): string {
  return jsClass === JavaObject || Object.hasOwn(jsClass, SHELL)
    ? (shellIn(jsClass)?.name ?? 'java.lang.Object')
    : typeOfClass(jsClass).name;
}

/** The Java class that a JavaScript class extends. */
export function baseTypeOf(jsClass: object): JavaType {
  return typeOfShell(shellIn(jsClass) ?? shellNamed('java.lang.Object'));
}

export function typeOfClass(value: unknown): JavaType {
  if (typeof value === 'string') return typeNamed(value);
  if (isJavaClass(value)) return Object.hasOwn(value, SHELL) ? baseTypeOf(value) : subclassing.subclassType(value);
  if (isJavaObject(value) && value[TYPE].name === 'java.lang.Class') {
    return typeById(runtime.typeId(value));
  }
  throw new ConversionError('java.lang.Class', `A Java class or its name was expected, not ${describeValue(value)}.`);
}

/** The `java.lang.Class`. */
export function classObjectOf(jsClass: Constructor): JavaObject {
  return runtime.asValue(typeOfClass(jsClass)) as JavaObject;
}

/** The class with its static members in place. */
export function classOf(type: JavaType): Constructor {
  const own = type.isSubclass ? type.prototype?.constructor : undefined;
  return (own as Constructor | undefined) ?? linkStatics(shellOf(type)).jsClass;
}

function linkStatics(shell: Shell): Shell {
  if (shell.hasStatics) return shell;
  const type = typeOfShell(shell);
  const { methods, fields } = runtime.memberNames(type, true);
  shell.hasStatics = true;
  for (const name of methods) {
    let overloads: OverloadSet | undefined;
    let substitute: StaticMethod | undefined;
    const value = (...args: unknown[]): unknown => {
      if (overloads === undefined) {
        overloads = staticOverloads(type, name);
        substitute = substituteFor(type, name, overloads);
      }
      return substitute === undefined ? overloads.call(undefined, args) : substitute(...args);
    };
    Object.defineProperty(shell.jsClass, methodName(name, true), { value, configurable: true, writable: true });
  }
  for (const name of fields) {
    Object.defineProperty(shell.jsClass, fieldName(name, methods, true), fieldProperty(type, name));
  }
  return shell;
}

function substituteFor(type: JavaType, name: string, overloads: OverloadSet): StaticMethod | undefined {
  const own: StaticMethod = (...args) => overloads.call(undefined, args);
  const linked = linkage.staticMethod(type.name, name, own);
  return linked === own ? undefined : linked;
}

export function staticOverloads(type: JavaType, name: string): OverloadSet {
  const statics = offered('overloads', type, name).filter((member) => member.modifiers & Modifier.STATIC);
  const open = statics.filter(isPublic);
  return new OverloadSet(type, name, open.length > 0 ? open : statics);
}

export function isPublic(member: Member): boolean {
  return (member.modifiers & Modifier.PUBLIC) !== 0;
}

export function constructorsOf(type: JavaType): OverloadSet {
  const shell = shellOf(type);
  if (!shell.constructors) {
    requireConcrete(type);
    const constructors = offered('constructors', type).filter(isPublic);
    if (constructors.length === 0) throw new IllegalUseError(`${type.simpleName} has no public constructor.`);
    shell.constructors = new OverloadSet(type, '<init>', constructors, Mode.AS_OBJECT);
  }
  return shell.constructors;
}

export function requireConcrete(type: JavaType): void {
  if (type.modifiers & Modifier.ABSTRACT) {
    const kind = type.isInterface ? 'an interface' : 'abstract';
    throw new IllegalUseError(`${type.simpleName} is ${kind}. Extend it, or use implement().`);
  }
}

export function constructAs(jsClass: Constructor, args: readonly unknown[]): JavaObject {
  if (!Object.hasOwn(jsClass, SHELL)) return subclassing.constructSubclass(jsClass, args);
  return constructorsOf(baseTypeOf(jsClass)).call(undefined, args) as JavaObject;
}

export function isInstance(candidate: unknown, jsClass: Constructor): boolean {
  const value = candidate instanceof JavaException && jsClass !== JavaObject ? candidate.throwable : candidate;
  if (!isJavaObject(value)) return false;
  const shell = Object.hasOwn(jsClass, SHELL) ? shellIn(jsClass) : undefined;
  if (!shell) return Object.prototype.isPrototypeOf.call(jsClass.prototype, value);
  // A class that this JVM lacks has no instances, so asking is no error.
  const type = shell.type ?? (findType(shell.name) && typeOfShell(shell));
  return type !== undefined && value[TYPE].isSubtypeOf(type);
}

export function fromRaw(jsClass: Constructor, object: unknown): JavaObject {
  if (!isJavaObject(object) || !isInstance(object, jsClass)) {
    const expected = typeOfClass(jsClass);
    throw new ConversionError(expected.name, `${expected.simpleName}.fromRaw was given ${describeValue(object)}.`);
  }
  if (object[HANDLE] === 0) throw new ReleasedObjectError(object[TYPE].name);
  return object;
}

/** What `await` and `console.log` read from any value, which must not load a class. */
const PROBES = new Set(['then', 'constructor']);

/** Sits behind every class, where it sees the reads that no class answered. */
export function missingStatics(): object {
  const unlinked = (receiver: unknown, key: PropertyKey): Shell | undefined => {
    const shell = typeof key === 'string' && !PROBES.has(key) ? shellIn(receiver) : undefined;
    return shell?.hasStatics === false ? linkStatics(shell) : undefined;
  };
  return new Proxy(Object.create(Function.prototype), {
    get(target, key, receiver) {
      if (unlinked(receiver, key)) return receiver[key];
      const shell = typeof key === 'string' && !(key in target) ? shellIn(receiver) : undefined;
      return shell?.type ? nestedOrMissing(shell, shell.type, key as string) : Reflect.get(target, key, receiver);
    },
    set: (target, key, value, receiver) =>
      Reflect.set(unlinked(receiver, key) ? receiver : target, key, value, receiver),
  });
}

function nestedType(outer: JavaType, name: string): JavaType | undefined {
  const id = runtime.nestedClass(outer, name);
  const found = id === null ? undefined : typeById(id);
  const binaryName = found?.name ?? `${outer.name}$${name}`;
  return linkage.className(binaryName) === binaryName ? found : findType(binaryName);
}

function nestedOrMissing(shell: Shell, type: JavaType, name: string): unknown {
  if (PROBES.has(name)) return undefined;
  const nested = nestedType(type, name);
  if (nested) {
    const value = classOf(nested);
    Object.defineProperty(shell.jsClass, name, { value, configurable: true });
    return value;
  }
  const field = linkage.fieldName(type.name, name);
  if (Object.hasOwn(shell.jsClass, field)) return Reflect.get(shell.jsClass, field);
  const message = explainMissingMember(type.supertypeNames, name, true);
  if (message !== undefined) throw new MissingMemberError(type.name, name, message);
  return undefined;
}
