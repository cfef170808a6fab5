import type { ClassLike, JavaObject } from '../base/java-object.js';
import { findType } from '../reflection/java-type.js';
import type { JavaClasses } from '../types.js';
import { classOf, deferToJava, shellNamed, typeOfClass } from './class-object.js';

// biome-ignore lint/suspicious/noExplicitAny: a class with no declarations has members that only Java knows
type Untyped = any;

type FunctionProperty = 'name' | 'length';

/** A Java class as a JavaScript class. */
export type JavaClass = typeof JavaObject & Untyped;

/**
 * The class of a name such as `java.util.ArrayList` or `java.util.Map$Entry`, or of a `java.lang.Class`. It starts the
 * JVM if there is none, and throws `ClassNotFoundError` if the class is not there.
 */
export function importClass<Name extends keyof JavaClasses>(name: Name): JavaClasses[Name];
export function importClass(name: ClassLike): JavaClass;
export function importClass(name: ClassLike): JavaClass {
  return classOf(typeOfClass(name));
}

/** Asking by catching `ClassNotFoundError` would read the API's index, to explain it. */
export function hasClass(name: string): boolean {
  return findType(name) !== undefined;
}

/**
 * The same class as `importClass` gives for a binary name, but nothing is started or loaded until it is used.
 * `statics` says if the class has a static member called `name` or `length`, which a function's own would hide.
 */
export function lazyClass<Name extends keyof JavaClasses>(
  name: Name,
  ...statics: FunctionProperty[]
): JavaClasses[Name];
export function lazyClass(name: string, ...statics: FunctionProperty[]): JavaClass;
export function lazyClass(name: string, ...statics: FunctionProperty[]): JavaClass {
  const shell = shellNamed(name);
  for (const key of statics) deferToJava(shell, key);
  return shell.jsClass;
}
