// JetBrains, JSpecify, Checker, JSR-305 and their many copies agree on simple names, so those are what is matched.
import type { JavaType, Nullness, TypeArgument } from '../signatures/model.js';
import { type Annotation, simpleName } from './facts.js';

const nullable = new Set(['Nullable', 'CheckForNull', 'NullableDecl', 'MonotonicNonNull', 'PolyNull']);
const nonNull = new Set(['NotNull', 'NonNull', 'Nonnull', 'NonNullDecl']);
const unknown = new Set(['UnknownNullability', 'UndefinedNullability', 'NullnessUnspecified']);

/** What a type with no annotation is, in some module, package, class or method. */
export interface Defaults {
  parameter?: Nullness | undefined;
  result?: Nullness | undefined;
}

export function defaultsWithin(outer: Defaults, annotations: Annotation[] = []): Defaults {
  let defaults = outer;
  for (const annotation of annotations) {
    const name = simpleName(annotation);
    const qualifier = name === 'DefaultQualifier' && annotation.values.value?.endsWith('/NonNull;');
    if (name === 'NullMarked' || name === 'NotNullByDefault' || qualifier) defaults = { parameter: '!', result: '!' };
    else if (name === 'NullUnmarked') defaults = {};
    else if (name === 'ParametersAreNonnullByDefault') defaults = { ...defaults, parameter: '!' };
    else if (name === 'ParametersAreNullableByDefault') defaults = { ...defaults, parameter: '?' };
  }
  return defaults;
}

/** Marks a type from the annotations on its declaration, those on its parts, and the default of its place. */
export function markNullness(type: JavaType, declared: Annotation[], onType: Annotation[], fallback?: Nullness): void {
  // A type variable is as nullable as its argument.
  if (type.kind !== 'variable') mark(type, fallback);
  // javac records an annotation that may stand in both places twice. On `@NotNull String[]` it is the element's.
  const ofDeclaration = declared.filter(
    (annotation) => !onType.some((other) => other.type === annotation.type && /^\[+\.*$/.test(other.path ?? '')),
  );
  const jetBrains = declared.filter((annotation) => annotation.type.startsWith('org.jetbrains.'));
  // JetBrains' own tools apply it to the array as well, and libraries rely on that.
  for (const annotation of [...jetBrains, ...ofDeclaration, ...onType]) {
    const name = simpleName(annotation);
    const part = partAt(type, annotation.path ?? '');
    const when = annotation.values.when ?? 'ALWAYS';
    if (unknown.has(name) || when === 'UNKNOWN') mark(part, undefined);
    else if (nonNull.has(name)) mark(part, when === 'ALWAYS' ? '!' : '?');
    else if (nullable.has(name)) mark(part, '?');
  }
}

function mark(type: TypeArgument | undefined, nullness: Nullness | undefined): void {
  if (type && type.kind !== 'primitive' && type.kind !== 'wildcard') type.nullness = nullness;
}

/** The part of a type at a path, where a digit is a type argument, `[` an element and `*` a wildcard's bound. */
export function partAt(type: JavaType, path: string): TypeArgument | undefined {
  let part: TypeArgument | undefined = type;
  for (const step of path.match(/\[|\*|\d+/g) ?? []) {
    if (step === '[') part = part?.kind === 'array' ? part.element : undefined;
    else if (step === '*') part = part?.kind === 'wildcard' && part.variance !== '*' ? part.bound : undefined;
    else part = part?.kind === 'class' ? part.args[Number(step)] : undefined;
  }
  return part;
}
