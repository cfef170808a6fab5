import { type ApiMember, has } from '../api/model.js';
import type { ClassType, MethodSignature } from '../signatures/model.js';
import type { Hierarchy } from './hierarchy.js';
import { bind, erase, mapSignature } from './variables.js';

/** The one method that a function stands in for. */
export interface FunctionShape {
  /** The interface that declares it. */
  owner: string;
  member: ApiMember;
  signature: MethodSignature;
}

const shapes = new WeakMap<object, FunctionShape | undefined>();

export function isObjectMethod({ name, descriptor }: ApiMember): boolean {
  return ['equals(Ljava/lang/Object;)Z', 'hashCode()I', 'toString()Ljava/lang/String;'].includes(name + descriptor);
}

/** The abstract method of a functional interface (JLS 9.8), with the type's arguments filled in. */
export function functionShape(hierarchy: Hierarchy, type: ClassType): FunctionShape | undefined {
  const declared = hierarchy.get(type.name);
  if (!declared || !has(declared, 'interface') || has(declared, 'annotation') || declared.sealed) return undefined;
  if (!shapes.has(declared)) shapes.set(declared, soleAbstractMethod(hierarchy, type.name));
  const shape = shapes.get(declared);
  const bindings = hierarchy.bindingsOf(type);
  return shape && { ...shape, signature: mapSignature(shape.signature, (part) => bind(part, bindings)) };
}

function soleAbstractMethod(hierarchy: Hierarchy, name: string): FunctionShape | undefined {
  const nearest = new Map<string, FunctionShape>();
  for (const ancestor of hierarchy.ancestors(name).values()) {
    const owner = hierarchy.get(ancestor.name);
    if (!owner) return undefined;
    if (!has(owner, 'interface')) continue;
    const bindings = hierarchy.bindingsOf(ancestor);
    for (const member of owner.methods) {
      if (has(member, 'static') || has(member, 'bridge') || isObjectMethod(member)) continue;
      if (member.since && !owner.since) continue;
      const signature = mapSignature(hierarchy.signatureOf(owner, member), (part) => bind(part, bindings));
      const key = `${member.name} ${signature.parameters.map(erase)}`;
      const found = nearest.get(key);
      if (!found || hierarchy.isSubtype(owner.name, found.owner))
        nearest.set(key, { member, signature, owner: owner.name });
    }
  }
  const abstract = [...nearest.values()].filter(({ member }) => has(member, 'abstract'));
  return abstract.length === 1 ? abstract[0] : undefined;
}
