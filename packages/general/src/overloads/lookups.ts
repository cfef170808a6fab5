// `contains`, `get` and their kin are declared to take any Object. They find a number only in the box that it went in with.

import { applied, type Generic, type GenericSignature, variableOf } from '../reflection/generics.js';
import type { JavaType } from '../reflection/java-type.js';
import type { Member } from '../reflection/member.js';

const ELEMENT: Generic = { variable: variableOf('java.util.Collection', 0) };
const KEY: Generic = { variable: variableOf('java.util.Map', 0) };
const VALUE: Generic = { variable: variableOf('java.util.Map', 1) };

function parametersOf(owner: JavaType, name: string): Generic[] {
  if (owner.supertypeNames.has('java.util.Map')) {
    if (/^(get|containsKey|remove|getOrDefault)$/.test(name)) return [KEY, VALUE];
    return name === 'containsValue' ? [VALUE] : [];
  }
  if (!owner.supertypeNames.has('java.util.Collection')) return [];
  if (/^(contains|remove|indexOf|lastIndexOf|remove(First|Last)Occurrence)$/.test(name)) return [ELEMENT];
  return /^(contains|remove|retain)All$/.test(name) ? [applied('java.util.Collection', ELEMENT)] : [];
}

/** The signature of such a method, as if it took what the collection holds. */
export function lookupSignature(
  owner: JavaType,
  member: Member,
  declared: GenericSignature | null,
): GenericSignature | undefined {
  const parameters = parametersOf(owner, member.name).slice(0, member.parameters.length);
  const isErased = member.parameters.every(({ type }) => /^java\.(lang\.Object|util\.Collection)$/.test(type.name));
  if (parameters.length === 0 || parameters.length < member.parameters.length || !isErased) return undefined;
  return { parameters, returns: declared?.returns ?? applied('java.lang.Object'), compared: [] };
}
