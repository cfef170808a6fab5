// What has been said about each class, by decorators or by `declareClass`. Nothing here needs the JVM.

import { isJavaClass, type JavaObject } from '../base/java-object.js';
import { SHELL, TYPE } from '../base/symbols.js';
import { IllegalUseError } from '../errors/errors.js';
import { suggestion } from '../errors/nearest.js';
import type {
  AppliedAnnotation,
  ClassDeclaration,
  ClassOptions,
  ConstructorDeclaration,
  FieldDeclaration,
  MethodDeclaration,
  TypeLike,
} from '../types/declarations.js';
import { isRecord } from '../values/containers.js';
import { describeValue } from '../values/describe.js';

export interface MemberDeclaration {
  readonly kind: 'method' | 'field';
  readonly name: string;
  readonly isStatic: boolean;
  /** A method's are on each of its overloads. */
  readonly annotations: AppliedAnnotation[];
  readonly overloads: MethodDeclaration[];
  type?: TypeLike;
}

export class Declaration {
  options: ClassOptions = {};
  readonly annotations: AppliedAnnotation[] = [];
  readonly constructors: ConstructorDeclaration[] = [];
  readonly members: MemberDeclaration[] = [];

  member(kind: MemberDeclaration['kind'], name: string, isStatic: boolean): MemberDeclaration {
    const known = this.members.find((each) => each.kind === kind && each.name === name && each.isStatic === isStatic);
    if (known) return known;
    const member = { kind, name, isStatic, annotations: [], overloads: [] };
    this.members.push(member);
    return member;
  }
}

/** By the class, or by its decorators' metadata, since the decorator of a member never sees the class. */
const declarations = new WeakMap<object, Declaration>();

/** Where Node has no such symbol, esbuild, Babel and SWC use this one, and `tsc` gives decorators no metadata. */
export function provideMetadataSymbol(): void {
  (Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');
}

/** A class's own. */
export function declarationOf(subclass: object): Declaration | undefined {
  const metadata = Object.getOwnPropertyDescriptor(subclass, Reflect.get(Symbol, 'metadata'))?.value;
  return declarations.get(metadata) ?? declarations.get(subclass);
}

export function declarationUnder(key: object): Declaration {
  const declaration = declarations.get(key) ?? new Declaration();
  declarations.set(key, declaration);
  return declaration;
}

export function requireSubclass(value: unknown): asserts value is typeof JavaObject {
  if (isJavaClass(value) && !Object.hasOwn(value, SHELL)) return;
  const given = typeof value === 'function' ? value.name || 'this class' : describeValue(value);
  throw new IllegalUseError(
    `Only a class of your own that extends JavaObject or a Java class can be declared to Java, and ${given} is not one.`,
  );
}

/** A misspelt key would otherwise be ignored. */
export function requireKeys(given: unknown, keys: readonly string[], where: string): void {
  if (typeof given !== 'object' || given === null || !isRecord(given))
    throw new IllegalUseError(`${where}: an object with ${keys.join(', ')} was expected, not ${describeValue(given)}.`);
  const unknown = Object.keys(given).find((key) => !keys.includes(key));
  if (unknown !== undefined)
    throw new IllegalUseError(`${where}: "${unknown}" is none of ${keys.join(', ')}.${suggestion(unknown, keys)}`);
}

export function listOf<T>(given: readonly T[] | undefined, where: string): readonly T[] {
  if (given === undefined || Array.isArray(given)) return given ?? [];
  throw new IllegalUseError(`${where} must be an array, not ${describeValue(given)}.`);
}

export const CLASS_OPTIONS = ['name', 'typeArguments', 'implements'];

interface Detailed {
  readonly type: TypeLike;
  readonly name?: string;
  readonly annotations?: readonly AppliedAnnotation[];
}

/** A field or a parameter, which may be given as its type alone. */
export function detailsOf(given: FieldDeclaration, keys: readonly string[], where: string): Detailed {
  if (typeof given !== 'object' || given === null || !isRecord(given)) return { type: given as TypeLike };
  requireKeys(given, keys, where);
  return given as object as Detailed;
}

/** Declares to Java all that the decorators can. It must come before the class is first used. */
export function declareClass<Class extends { readonly prototype: object }>(
  subclass: Class,
  declaration: NoInfer<ClassDeclaration<Class>>,
): Class {
  requireSubclass(subclass);
  const where = `The declaration of ${subclass.name || 'a class'}`;
  if (Object.hasOwn(subclass.prototype, TYPE))
    throw new IllegalUseError(`${where} comes too late: its Java class was made when it was first used.`);
  const lists = ['annotations', 'constructors', 'fields', 'methods', 'staticFields', 'staticMethods'];
  requireKeys(declaration, [...CLASS_OPTIONS, ...lists], where);
  const { annotations, constructors, fields, methods, staticFields, staticMethods, ...options } = declaration;

  const own = declarationOf(subclass) ?? declarationUnder(subclass);
  own.options = { ...own.options, ...options };
  own.annotations.push(...listOf(annotations, `${where}: annotations`));
  own.constructors.push(...listOf(constructors, `${where}: constructors`));
  for (const isStatic of [false, true]) {
    for (const [name, given] of Object.entries((isStatic ? staticFields : fields) ?? {})) {
      const details = detailsOf(given as FieldDeclaration, ['type', 'annotations'], `${where}: ${name}`);
      const field = own.member('field', name, isStatic);
      field.type = details.type;
      field.annotations.push(...listOf(details.annotations, `${where}: the annotations of ${name}`));
    }
    for (const [name, given] of Object.entries((isStatic ? staticMethods : methods) ?? {}))
      own.member('method', name, isStatic).overloads.push(...([given].flat() as MethodDeclaration[]));
  }
  return subclass;
}
