import type { ApiMember } from '../api/model.js';
import type { JavaType } from '../signatures/model.js';
import { parseMethodSignature } from '../signatures/parse.js';
import { primitives } from './values.js';

/** A method's parameter types as Java source has them, qualified and without type arguments. */
export function writtenParameterTypes(method: ApiMember): string[] {
  return parseMethodSignature(method.signature).parameters.map(written);
}

function written(type: JavaType): string {
  if (type.kind === 'array') return `${written(type.element)}[]`;
  if (type.kind === 'primitive') return type.code === 'V' ? 'void' : primitives[type.code].name;
  return type.name.replaceAll('$', '.');
}
