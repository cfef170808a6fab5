// Naming a method by a string: all its overloads as `name`, or one as `name(int, String)` or `name(I)V`.

import { isJavaClass, isJavaObject, type JavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import { ConversionError, MissingMemberError } from '../errors/errors.js';
import { OverloadSet } from '../overloads/overload-set.js';
import type { JavaType } from '../reflection/java-type.js';
import { type Member, parameterList } from '../reflection/member.js';
import { javaMethodName } from '../reflection/names.js';
import { describeValue } from '../values/describe.js';
import { constructorsOf, staticOverloads, typeOfClass } from './class-object.js';
import { instanceOverloads } from './prototypes.js';

/** An object, for its methods, or an imported class, for its static methods and its constructors (`new`). */
export type CallTarget = JavaObject | { readonly className: string };

const found = new WeakMap<JavaType, Map<string, OverloadSet>>();

export function overloadsNamed(target: CallTarget, text: string): [OverloadSet, receiver: JavaObject | undefined] {
  const receiver = isJavaObject(target) ? target : undefined;
  if (!receiver && !isJavaClass(target)) {
    throw new ConversionError('java.lang.Object', `A Java object or class was expected, not ${describeValue(target)}.`);
  }
  const type = receiver ? receiver[TYPE] : typeOfClass(target);
  const known = found.get(type) ?? new Map<string, OverloadSet>();
  const key = `${receiver ? '' : 'static '}${text}`;
  const overloads = known.get(key) ?? lookUp(type, text, !receiver);
  found.set(type, known.set(key, overloads));
  return [overloads, receiver];
}

function lookUp(type: JavaType, text: string, isStatic: boolean): OverloadSet {
  const open = text.includes('(') ? text.indexOf('(') : text.length;
  const name = javaMethodName(text.slice(0, open).trim(), isStatic);
  const constructs = isStatic && (name === 'new' || name === '<init>');
  const all = constructs ? constructorsOf(type) : (isStatic ? staticOverloads : instanceOverloads)(type, name);
  const members =
    open === text.length ? all.members : all.members.filter((m) => matchesParameters(m, text.slice(open)));
  if (members.length > 0) return new OverloadSet(type, all.name, members, all.mode);
  const others = all.members.length > 0 ? ` It has: ${all.members.map((m) => name + parameterList(m)).join(', ')}` : '';
  const message = `${type.name} has no ${isStatic && !constructs ? 'static ' : ''}method ${text}.${others}`;
  throw new MissingMemberError(type.name, text, message);
}

export function matchesParameters(member: Member, list: string): boolean {
  if (member.descriptor === list || (list.endsWith(')') && member.descriptor.startsWith(list))) return true;
  const names = /^\((.*)\)$/.exec(list.replaceAll('...', '[]').replaceAll(' ', ''))?.[1]?.split(',').filter(Boolean);
  return (
    names?.length === member.parameters.length &&
    member.parameters.every(({ type }, i) => `.${sourceName(type)}`.endsWith(`.${names[i]?.replaceAll('$', '.')}`))
  );
}

function sourceName(type: JavaType): string {
  return type.component ? `${sourceName(type.component)}[]` : type.name.replaceAll('$', '.');
}

/** A function that calls one overload: `signature(list, 'remove(Object)')(1)`. A JNI descriptor also names one. */
export function signature(target: CallTarget, method: string): (...args: unknown[]) => unknown {
  const [overloads, receiver] = overloadsNamed(target, method);
  return (...args) => overloads.call(receiver, args);
}
