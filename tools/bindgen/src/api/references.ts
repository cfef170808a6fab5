import { type JavaType, partsOf } from '../signatures/model.js';
import { parseClassSignature, parseMethodSignature, parseType } from '../signatures/parse.js';
import type { ApiMember, ApiType } from './model.js';

/** The classes that a member's signature and `throws` clause name. */
export function referencesOfMember(member: ApiMember): string[] {
  if (!member.descriptor.startsWith('(')) return classesIn([parseType(member.signature)]);
  const { typeParameters, parameters, result } = parseMethodSignature(member.signature);
  const bounds = typeParameters.flatMap((parameter) => parameter.bounds);
  return [...classesIn([...bounds, ...parameters, result]), ...(member.throws ?? [])];
}

/** The classes that some types name, in their headers and in their members. */
export function referencesOf(types: readonly ApiType[]): Set<string> {
  return new Set(
    types.flatMap((type) => {
      const { typeParameters, supertypes } = parseClassSignature(type.signature);
      const header = classesIn([...typeParameters.flatMap((parameter) => parameter.bounds), ...supertypes]);
      return [...header, ...[...type.fields, ...type.methods].flatMap(referencesOfMember)];
    }),
  );
}

function classesIn(types: JavaType[]): string[] {
  return types.flatMap((type) => [...partsOf(type)]).flatMap((part) => (part.kind === 'class' ? [part.name] : []));
}
