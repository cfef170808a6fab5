// Checks annotations as javac would, and describes them for Plan.java.

import { type ClassLike, isJavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import { typeOfClass } from '../classes/class-object.js';
import { instanceOverloads } from '../classes/prototypes.js';
import { ConversionError, IllegalUseError } from '../errors/errors.js';
import { suggestion } from '../errors/nearest.js';
import * as runtime from '../generated/operations.js';
import { type JavaType, typeById } from '../reflection/java-type.js';
import type { AnnotationDescription } from '../runtime/descriptions.js';
import type { AppliedAnnotation } from '../types/declarations.js';
import { isRecord } from '../values/containers.js';
import { describeValue } from '../values/describe.js';
import { requireFit } from '../values/fit.js';
import { JavaCast } from '../values/typed-values.js';
import { listOf } from './declaration.js';
import type { TypeNames } from './type-names.js';

export interface AnnotationPlan {
  readonly descriptor: string;
  readonly elements: readonly { readonly name: string; readonly value: unknown }[];
}

/** One of Java's `ElementType`s. */
export type Place = 'TYPE' | 'FIELD' | 'METHOD' | 'CONSTRUCTOR' | 'PARAMETER';

interface Use {
  readonly type: JavaType;
  readonly description: AnnotationDescription;
  readonly elements: unknown;
}

const notes = new WeakMap<object, { readonly type: ClassLike; readonly elements: unknown }>();

export function noteAnnotation(applied: AppliedAnnotation, type: ClassLike, elements: unknown): void {
  notes.set(applied, { type, elements });
}

export function planAnnotations(
  given: readonly AppliedAnnotation[] | undefined,
  place: Place,
  where: string,
  names: TypeNames,
): AnnotationPlan[] {
  const uses = listOf(given, `The annotations of ${where}`).map((each) => useOf(each, where));
  return uses.flatMap((use) => {
    const same = uses.filter(({ type }) => type === use.type);
    if (same[0] !== use) return [];
    const { retained, targets, container } = use.description;
    const label = `@${use.type.simpleName} on ${where}`;
    if (!retained) throw new IllegalUseError(`${label} would do nothing: Java does not keep it for reflection.`);
    if (!targets.includes(place) && !(place === 'TYPE' && targets.includes('TYPE_USE'))) {
      const places = targets.join(', ').toLowerCase() || 'none';
      throw new IllegalUseError(`${label} is on a ${place.toLowerCase()}, and its targets are: ${places}.`);
    }
    const value = same.map((each) => planAnnotation(each, where, names));
    if (value.length === 1) return value;
    if (container === null) throw new IllegalUseError(`${label} is there twice, and is not repeatable.`);
    return [{ descriptor: names.spellType(typeById(container)).descriptor, elements: [{ name: 'value', value }] }];
  });
}

function useOf(given: unknown, where: string): Use {
  const note = notes.get(given as object);
  if (!note) throw new IllegalUseError(`${where}: annotation(Type) was expected, not ${describeValue(given)}.`);
  const type = typeOfClass(note.type);
  const description = runtime.describeAnnotation(type);
  if (!description) throw new IllegalUseError(`${where}: ${type.name} is not an annotation.`);
  return { type, description, elements: note.elements };
}

function planAnnotation({ type, description, elements = {} }: Use, where: string, names: TypeNames): AnnotationPlan {
  const label = `@${type.simpleName} on ${where}`;
  const byName = typeof elements === 'object' && elements !== null && isRecord(elements);
  const given = new Map(Object.entries(byName ? elements : { value: elements }).filter(([, v]) => v !== undefined));
  const known = description.elements.map(({ name }) => name).sort();
  const unknown = [...given.keys()].find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const has = known.join(', ') || 'none';
    throw new IllegalUseError(`${label} has no element ${unknown}. It has: ${has}.${suggestion(unknown, known)}`);
  }
  const missing = description.elements.filter(({ name, required }) => required && !given.has(name));
  if (missing.length > 0) throw new IllegalUseError(`${label} needs ${missing.map(({ name }) => name).join(', ')}.`);
  return {
    descriptor: names.spellType(type).descriptor,
    elements: description.elements
      .filter(({ name }) => given.has(name))
      .map(({ name, type }) => ({
        name,
        value: planValue(given.get(name), typeById(type), `${name} of ${label}`, names),
      })),
  };
}

function planValue(value: unknown, type: JavaType, where: string, names: TypeNames): unknown {
  const misfit = (): Error =>
    new ConversionError(type.name, `${where}: ${describeValue(value)} cannot be passed as ${type.simpleName}.`);
  if (value === null || value === undefined) throw misfit();
  const { component } = type;
  if (component) {
    const values = Array.isArray(value) || ArrayBuffer.isView(value) ? [...(value as unknown[])] : [value];
    return values.map((each) => planValue(each, component, where, names));
  }
  if (type.name === 'java.lang.Class') return { descriptor: names.spell(value, where, true).descriptor };
  if (type.isInterface) {
    const use = notes.has(value as object) ? useOf(value, where) : undefined;
    if (use?.type !== type) throw misfit();
    return planAnnotation(use, where, names);
  }
  if (!type.supertypeNames.has('java.lang.Enum')) {
    requireFit(value, { type }, where);
    return new JavaCast(value, type);
  }
  const isConstant = isJavaObject(value) && value[TYPE].isSubtypeOf(type);
  const constant = isConstant ? instanceOverloads(value[TYPE], 'name').call(value, []) : value;
  if (typeof constant !== 'string') throw misfit();
  const { fields } = runtime.memberNames(type, true);
  if (!fields.includes(constant))
    throw new IllegalUseError(`${where}: ${type.simpleName} has no ${constant}.${suggestion(constant, fields)}`);
  return { descriptor: names.spellType(type).descriptor, constant };
}
