import {
  type JavaType,
  type MethodSignature,
  OBJECT,
  type TypeArgument,
  type TypeParameter,
  type VariableType,
} from '../signatures/model.js';

export type Bindings = ReadonlyMap<string, JavaType>;

/** Replaces each type variable that has no value yet. */
export function mapVariables<T extends TypeArgument>(type: T, replace: (variable: VariableType) => VariableType): T {
  const visit = (part: TypeArgument): TypeArgument => {
    if (part.kind === 'variable')
      return part.value ? { ...part, value: mapVariables(part.value, replace) } : replace(part);
    if (part.kind === 'array') return { ...part, element: mapVariables(part.element, replace) };
    if (part.kind === 'class') return part.args.length > 0 ? { ...part, args: part.args.map(visit) } : part;
    return part.kind === 'wildcard' && part.variance !== '*'
      ? { ...part, bound: mapVariables(part.bound, replace) }
      : part;
  };
  return visit(type) as T;
}

export function mapSignature(signature: MethodSignature, map: (type: JavaType) => JavaType): MethodSignature {
  return {
    typeParameters: signature.typeParameters.map(({ name, bounds }) => ({ name, bounds: bounds.map(map) })),
    parameters: signature.parameters.map(map),
    result: map(signature.result),
  };
}

/**
 * Gives a class's variables their values. The variables stay in the type, because `add(E)` with `E` as `String` does
 * not take what `add(String)` takes: the JVM sees `Object`.
 */
export function bind<T extends TypeArgument>(type: T, bindings: Bindings): T {
  return mapVariables(type, (variable) =>
    variable.of === 'class' ? { ...variable, value: bindings.get(variable.name) } : variable,
  );
}

/** The type behind any variables that have values. */
export function actual(type: JavaType): JavaType {
  if (type.kind !== 'variable' || !type.value) return type;
  const value = actual(type.value);
  return type.nullness && value.kind !== 'primitive' ? { ...value, nullness: type.nullness } : value;
}

/** The erasure: a class's name, a primitive's code, or `[` and the element's erasure. */
export function erase(given: JavaType): string {
  const type = actual(given);
  if (type.kind === 'array') return `[${erase(type.element)}`;
  if (type.kind === 'variable') return type.bounds?.[0] ?? OBJECT;
  return type.kind === 'class' ? type.name : `#${type.code}`;
}

/** Whether a type mentions a variable of the class or method that is being declared. */
export function mentions(type: TypeArgument, of: 'class' | 'method'): boolean {
  let found = false;
  mapVariables(type, (variable) => {
    found ||= variable.of === of;
    return variable;
  });
  return found;
}

/** The classes that bound a variable, through any variables that bound it. `scope` has the innermost first. */
export function boundsOf(name: string, scope: readonly TypeParameter[]): string[] {
  const parameter = scope.find((candidate) => candidate.name === name);
  const others = scope.filter((candidate) => candidate !== parameter);
  return (parameter?.bounds ?? []).flatMap((bound) =>
    bound.kind === 'variable' ? boundsOf(bound.name, others) : [erase(bound)],
  );
}
