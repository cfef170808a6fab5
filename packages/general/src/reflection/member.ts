import * as runtime from '../generated/operations.js';
import type { MemberDescription } from '../runtime/descriptions.js';
import { type JavaType, Modifier, typeById } from './java-type.js';
import { linkage } from './linkage.js';

export interface Parameter {
  readonly type: JavaType;
  /** A collection's or map's type arguments, erased. */
  readonly elements?: readonly JavaType[];
}

/** A method, a constructor, or the reading or writing of a field. */
export interface Member {
  /** The invoker's number. */
  readonly id: number;
  readonly name: string;
  readonly descriptor: string;
  readonly modifiers: number;
  /** The number of the class that declares it. */
  readonly owner: number;
  readonly parameters: readonly Parameter[];
  readonly returns: JavaType;
}

export function toMember(description: MemberDescription): Member {
  const { id, name, descriptor, modifiers, owner, returns, parameters } = description;
  return {
    id,
    name,
    descriptor,
    modifiers,
    owner,
    parameters: parameters.map(([type, ...elements]) => ({ type: typeById(type), elements: elements.map(typeById) })),
    returns: typeById(returns),
  };
}

const offers = {
  overloads: runtime.overloads,
  inherited: runtime.inherited,
  methods: runtime.methods,
  nonvirtual: runtime.nonvirtual,
  constructors: runtime.constructors,
  getter: runtime.getter,
  setter: runtime.setter,
};

/** Members with new invokers, so the caller keeps the answer. */
export function offered(aspect: keyof typeof offers, type: JavaType, name = ''): Member[] {
  const members = offers[aspect](type, name).map(toMember);
  linkage.firstUse?.({
    className: type.name,
    supertypeNames: type.supertypeNames,
    member: aspect === 'constructors' ? '<init>' : name,
    isStatic: aspect === 'constructors' || members.every(({ modifiers }) => modifiers & Modifier.STATIC),
    isField: aspect === 'getter' || aspect === 'setter',
  });
  return members;
}

const functionalMethods: (Member | null | undefined)[] = [];

/** The one abstract method of a functional interface. */
export function functionalOf(type: JavaType): Member | null {
  let method = functionalMethods[type.id];
  if (method === undefined) {
    const found = type.isInterface ? runtime.functionalMethod(type) : null;
    method = found && toMember(found);
    functionalMethods[type.id] = method;
  }
  return method;
}

export function isVarargs(member: Member): boolean {
  return (member.modifiers & Modifier.VARARGS) !== 0 && member.parameters.at(-1)?.type.component !== undefined;
}

/** `(String, Object...)` */
export function parameterList(member: Member): string {
  const list = member.parameters.map(({ type }) => type.simpleName).join(', ');
  return `(${isVarargs(member) ? list.replace(/\[\]$/, '...') : list})`;
}
