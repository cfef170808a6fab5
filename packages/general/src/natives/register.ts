import type { ClassLike } from '../base/java-object.js';
import { typeOfClass } from '../classes/class-object.js';
import type { JavaClass } from '../classes/import-class.js';
import { matchesParameters } from '../classes/signature.js';
import { ConversionError, MissingMemberError } from '../errors/errors.js';
import { suggestion } from '../errors/nearest.js';
import * as runtime from '../generated/operations.js';
import type { JavaType } from '../reflection/java-type.js';
import { type Member, parameterList } from '../reflection/member.js';
import { describeValue } from '../values/describe.js';
import { bind, nativeMethodsOf } from './binding.js';

/**
 * Functions by the name of a native method, which stands for all its overloads, or by one signature, as `add(int, int)`
 * or `add(II)I`. `this` is the object that was called, or for a static method the class.
 */
export type NativeMethods = Readonly<Record<string, (...args: never[]) => unknown>> & ThisType<JavaClass>;

/** Makes functions the bodies of a class's `native` methods, in place of any that they had. */
export function registerNatives(type: ClassLike, methods: NativeMethods): void {
  const owner = typeOfClass(type);
  if (typeof methods !== 'object' || methods === null) {
    throw new ConversionError(owner.name, `An object of functions was expected, not ${describeValue(methods)}.`);
  }
  const declared = nativeMethodsOf(owner);
  // Everything is checked before anything is bound, and a signature wins over a bare name.
  const chosen = new Map<Member, NativeMethods[string]>();
  for (const [key, body] of Object.entries(methods)) {
    if (typeof body !== 'function') {
      throw new ConversionError(owner.name, `${owner.simpleName}.${key} needs a function, not ${describeValue(body)}.`);
    }
    for (const method of methodsNamed(key, owner, declared)) {
      if (key !== method.name || !chosen.has(method)) chosen.set(method, body);
    }
  }
  for (const [method, body] of chosen) bind(owner, method, (self, args) => Reflect.apply(body, self, args));
  if (chosen.size > 0) runtime.retransform(owner);
}

/** Undoes `registerNatives`. As in JNI, the methods are linked again by name if a library has them. */
export function unregisterNatives(type: ClassLike): void {
  runtime.unbindNatives(typeOfClass(type));
}

function methodsNamed(key: string, owner: JavaType, declared: readonly Member[]): Member[] {
  const [, name = '', list] = /^([^(]*)(\(.*)?$/s.exec(key) ?? [];
  const overloads = declared.filter((method) => method.name === name);
  const found = overloads.filter((method) => list === undefined || matchesParameters(method, list));
  if (found.length > 0) return found;
  const all = (overloads.length > 0 ? overloads : declared).map((method) => method.name + parameterList(method));
  const names = overloads.length > 0 ? [] : declared.map((method) => method.name);
  const hint = suggestion(name, names) || ` It has: ${all.sort().join(', ') || 'none'}`;
  throw new MissingMemberError(owner.name, key, `${owner.name} declares no native method ${key}.${hint}`);
}
