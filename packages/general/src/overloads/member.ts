import { type JavaType, Modifier, typeById } from '../classes/java-type.js';
import { describe } from '../frame/call.js';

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
  readonly parameters: readonly Parameter[];
  readonly returns: JavaType;
}

/** As Invokers.java writes it. */
export interface MemberDescription {
  id: number;
  name: string;
  descriptor: string;
  modifiers: number;
  owner: number;
  returns: number;
  parameters: [type: number, ...elements: number[]][];
}

export function toMember({ id, name, descriptor, modifiers, returns, parameters }: MemberDescription): Member {
  return {
    id,
    name,
    descriptor,
    modifiers,
    parameters: parameters.map(([type, ...elements]) => ({ type: typeById(type), elements: elements.map(typeById) })),
    returns: typeById(returns),
  };
}

type Aspect = 'overloads' | 'inherited' | 'methods' | 'nonvirtual' | 'constructors' | 'getter' | 'setter';

/** Members with new invokers, so the caller keeps the answer. */
export function offered(aspect: Aspect, type: JavaType, name = ''): Member[] {
  return describe<MemberDescription[]>(aspect, type, name).map(toMember);
}

export function isVarargs(member: Member): boolean {
  return (member.modifiers & Modifier.VARARGS) !== 0 && member.parameters.at(-1)?.type.component !== undefined;
}

/** `(String, Object...)` */
export function parameterList(member: Member): string {
  const list = member.parameters.map(({ type }) => type.simpleName).join(', ');
  return `(${isVarargs(member) ? list.replace(/\[\]$/, '...') : list})`;
}
