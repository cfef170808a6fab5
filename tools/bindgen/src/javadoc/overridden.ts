import { type ApiMember, type ApiType, has } from '../api/model.js';
import type { Place } from '../declarations/docs.js';
import type { Hierarchy } from '../java-types/hierarchy.js';
import { bind, erase } from '../java-types/variables.js';
import { OBJECT } from '../signatures/model.js';

/** The methods that a method overrides, in the order in which they lend it their text: the nearest first. */
export function overriddenBy(type: ApiType, method: ApiMember, hierarchy: Hierarchy): Place[] {
  if (!method.descriptor.startsWith('(') || method.name === '<init>' || has(method, 'static')) return [];
  const own = hierarchy.signatureOf(type, method).parameters.map(erase).join();
  const found = [...hierarchy.ancestors(type.name).values()].slice(1).flatMap((ancestor) => {
    const owner = hierarchy.get(ancestor.name);
    const member = owner?.methods.find((other) => {
      if (other.name !== method.name || has(other, 'static') || has(other, 'bridge')) return false;
      const { parameters } = hierarchy.signatureOf(owner, other);
      const bound = parameters.map((each) => bind(each, hierarchy.bindingsOf(ancestor)));
      return bound.map(erase).join() === own || parameters.map(erase).join() === own;
    });
    return owner && member ? { type: owner, member } : [];
  });
  const distance = ({ type: { name } }: Place) =>
    name === OBJECT ? found.length + 1 : found.filter((other) => hierarchy.isSubtype(other.type.name, name)).length;
  return found.toSorted((a, b) => distance(a) - distance(b));
}
