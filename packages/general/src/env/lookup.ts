// Finding a member by name and descriptor, whatever its access, as JNI does.

import { MissingMemberError } from '../errors/errors.js';
import { suggestion } from '../errors/nearest.js';
import { Mode } from '../generated/numbers.js';
import * as runtime from '../generated/operations.js';
import { OverloadSet } from '../overloads/overload-set.js';
import { checkFieldDescriptor, parseMethodDescriptor } from '../reflection/descriptors.js';
import { type JavaType, Modifier, typeNamed } from '../reflection/java-type.js';
import { type Member, offered } from '../reflection/member.js';

type Aspect = 'methods' | 'nonvirtual' | 'constructors' | 'getter' | 'setter';

const found = new WeakMap<JavaType, Map<string, OverloadSet>>();

/** A set of the one member. A field's descriptor is that of its type. */
export function lookUp(
  aspect: Aspect,
  type: JavaType,
  name: string,
  descriptor: string,
  isStatic: boolean,
): OverloadSet {
  const known = found.get(type) ?? new Map<string, OverloadSet>();
  const key = `${aspect} ${isStatic} ${name} ${descriptor}`;
  let set = known.get(key);
  if (!set) {
    const mode = aspect === 'constructors' ? Mode.AS_OBJECT : Mode.LIVE_ARRAYS;
    set = new OverloadSet(type, name, [find(aspect, type, name, descriptor, isStatic)], mode);
    found.set(type, known.set(key, set));
  }
  return set;
}

/** Throws unless a class has the field, method or constructor. Nothing is called, and no class is initialized. */
export function requireMember(className: string, name: string, descriptor: string, isStatic: boolean): void {
  const aspect = name === '<init>' ? 'constructors' : descriptor.startsWith('(') ? 'methods' : 'getter';
  find(aspect, typeNamed(className), name, descriptor, isStatic);
}

function find(aspect: Aspect, type: JavaType, name: string, descriptor: string, isStatic: boolean): Member {
  const isField = aspect === 'getter' || aspect === 'setter';
  (isField ? checkFieldDescriptor : parseMethodDescriptor)(descriptor);
  const named = offered(aspect, type, `${name}`);
  const descriptorOf = (member: Member): string => (isField ? member.descriptor.slice(2) : member.descriptor);
  const staticOf = (member: Member): boolean => (member.modifiers & Modifier.STATIC) !== 0;
  const member = named.find((candidate) => descriptorOf(candidate) === descriptor && staticOf(candidate) === isStatic);
  if (member) return member;

  const label = (fixed: boolean, text: string): string =>
    `${fixed ? 'static ' : ''}${name}${isField ? ' ' : ''}${text}`;
  const names = runtime.memberNames(type, isStatic);
  const hint =
    named.length > 0
      ? ` It has: ${named.map((other) => label(staticOf(other), descriptorOf(other))).join(', ')}`
      : suggestion(`${name}`, isField ? names.fields : names.methods);
  const message = `${type.name} has no ${isField ? 'field' : 'method'} ${label(isStatic, descriptor)}.${hint}`;
  throw new MissingMemberError(type.name, name, message);
}
