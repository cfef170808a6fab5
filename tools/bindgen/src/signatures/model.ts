/** `?` may be null and `!` is never null. A type with no mark says neither. */
export type Nullness = '?' | '!';

export type PrimitiveCode = 'Z' | 'B' | 'C' | 'S' | 'I' | 'J' | 'F' | 'D' | 'V';

export interface PrimitiveType {
  kind: 'primitive';
  code: PrimitiveCode;
  nullness?: undefined;
}

export interface ClassType {
  kind: 'class';
  /** The binary name, such as `java.util.Map$Entry`. */
  name: string;
  args: TypeArgument[];
  /** The enclosing type of an inner class, where that has type arguments. */
  outer?: ClassType | undefined;
  nullness?: Nullness | undefined;
}

export interface ArrayType {
  kind: 'array';
  element: JavaType;
  nullness?: Nullness | undefined;
}

export interface VariableType {
  kind: 'variable';
  name: string;
  nullness?: Nullness | undefined;
  /** Where it is declared. This and the next two are known only once a `Hierarchy` has resolved the signature. */
  of?: 'class' | 'method' | undefined;
  /** The classes that it erases to, first bound first. */
  bounds?: string[] | undefined;
  /** What it stands for in a subtype or in a use of its class. */
  value?: JavaType | undefined;
}

/** `*` is `?`, `+` is `? extends bound`, and `-` is `? super bound`. */
export type Wildcard = { kind: 'wildcard'; variance: '*' } | { kind: 'wildcard'; variance: '+' | '-'; bound: JavaType };

export type JavaType = PrimitiveType | ClassType | ArrayType | VariableType;
export type TypeArgument = JavaType | Wildcard;

export interface TypeParameter {
  name: string;
  bounds: JavaType[];
}

export interface MethodSignature {
  typeParameters: TypeParameter[];
  parameters: JavaType[];
  result: JavaType;
}

export interface ClassSignature {
  typeParameters: TypeParameter[];
  /** The superclass, then the interfaces. */
  supertypes: ClassType[];
}

export const OBJECT = 'java.lang.Object';

export function classType(name: string, args: TypeArgument[] = []): ClassType {
  return { kind: 'class', name, args };
}

/** Every class and type variable that a type mentions, itself included. */
export function* partsOf(type: TypeArgument): Generator<ClassType | VariableType> {
  if (type.kind === 'array') yield* partsOf(type.element);
  else if (type.kind === 'variable') yield type;
  else if (type.kind === 'wildcard' && type.variance !== '*') yield* partsOf(type.bound);
  else if (type.kind === 'class') {
    yield type;
    for (const argument of [...(type.outer?.args ?? []), ...type.args]) yield* partsOf(argument);
  }
}
