import type { ClassSignature, ClassType, MethodSignature, TypeArgument, TypeParameter } from './model.js';

export function printType(type: TypeArgument): string {
  if (type.kind === 'primitive') return type.code;
  if (type.kind === 'wildcard') return type.variance === '*' ? '*' : type.variance + printType(type.bound);
  const mark = type.nullness ?? '';
  if (type.kind === 'array') return `${mark}[${printType(type.element)}`;
  return type.kind === 'variable' ? `${mark}T${type.name};` : `${mark}L${printClass(type)};`;
}

export function printMethodSignature({ typeParameters, parameters, result }: MethodSignature): string {
  return `${printTypeParameters(typeParameters)}(${parameters.map(printType).join('')})${printType(result)}`;
}

export function printClassSignature({ typeParameters, supertypes }: ClassSignature): string {
  return printTypeParameters(typeParameters) + supertypes.map(printType).join('');
}

/** A descriptor without its nullness marks. */
export function unmarked(descriptor: string): string {
  return descriptor.replace(/[?!]|(L[^;]*;)/g, '$1');
}

function printClass({ name, args, outer }: ClassType): string {
  const written = outer ? `${printClass(outer)}.${name.slice(outer.name.length + 1)}` : name.replaceAll('.', '/');
  return args.length > 0 ? `${written}<${args.map(printType).join('')}>` : written;
}

function printTypeParameters(parameters: TypeParameter[]): string {
  const printed = parameters.map(({ name, bounds }) => `${name}:${bounds.map(printType).join(':')}`);
  return printed.length > 0 ? `<${printed.join('')}>` : '';
}
