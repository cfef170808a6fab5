// The standard decorators. They only take notes, so a module that has them can be imported before the JVM starts.

import type { ClassLike } from '../base/java-object.js';
import { IllegalUseError } from '../errors/errors.js';
import type {
  Annotated,
  AppliedAnnotation,
  ArgumentsFor,
  ClassOptions,
  ElementsOf,
  ParameterDeclaration,
  ResultFor,
  TypeLike,
  ValueOf,
} from '../types/declarations.js';
import { noteAnnotation } from './annotations.js';
import {
  CLASS_OPTIONS,
  type Declaration,
  declarationUnder,
  type MemberDeclaration,
  requireKeys,
  requireSubclass,
} from './declaration.js';
import { moveStaticField } from './fields.js';

// Not only a JavaObject, which a class that extends an untyped one is not known to be.
type ForClass = (subclass: object, context: ClassDecoratorContext) => void;

/** Gives a class its Java name, the type arguments of what it extends, and further interfaces. */
export function javaClass(nameOrOptions: string | ClassOptions = {}): ForClass {
  const options = typeof nameOrOptions === 'string' ? { name: nameOrOptions } : nameOrOptions;
  requireKeys(options, CLASS_OPTIONS, '@javaClass(...)');
  return (subclass, context) => {
    const declaration = declarationIn(context, '@javaClass', ['class'], subclass);
    declaration.options = { ...declaration.options, ...options };
  };
}

/** Gives a class a public constructor in Java, which passes its arguments to the class's own. */
export function javaConstructor(parameters: readonly ParameterDeclaration[], options: Annotated = {}): ForClass {
  requireKeys(options, ['annotations'], '@javaConstructor(...)');
  return (subclass, context) => {
    declarationIn(context, '@javaConstructor', ['class'], subclass).constructors.unshift({ parameters, ...options });
  };
}

/** Makes a method a public one of the Java class. Several on one method are overloads. */
export function javaMethod<
  const Parameters extends readonly ParameterDeclaration[],
  const Result extends TypeLike = 'void',
>(
  parameters: Parameters,
  returns?: Result,
): <This>(
  method: (this: This, ...args: ArgumentsFor<Parameters> & unknown[]) => ResultFor<Result>,
  context: ClassMethodDecoratorContext<This>,
) => void;
export function javaMethod(parameters: readonly ParameterDeclaration[], returns?: TypeLike): unknown {
  requireCalled(returns, '@javaMethod');
  return (_: unknown, context: DecoratorContext) => {
    memberIn(context, '@javaMethod', ['method']).overloads.unshift({ parameters, returns });
  };
}

/** Keeps a field in the Java object, as a public field of this type. */
export function javaField<const Type extends TypeLike>(
  type: Type,
): <This, Value extends ValueOf<Type> | null | undefined>(
  initial: undefined,
  context: ClassFieldDecoratorContext<This, Value>,
) => void;
export function javaField(type: TypeLike, unexpected?: unknown): unknown {
  requireCalled(unexpected, '@javaField');
  return (_: unknown, context: ClassFieldDecoratorContext<object>) => {
    const field = memberIn(context, '@javaField', ['field']);
    field.type = type;
    if (!field.isStatic) return;
    context.addInitializer(function () {
      moveStaticField(this, field.name);
    });
  };
}

/** A Java annotation, for a class, a method, a field, a constructor, a parameter or another annotation's element. */
export function annotation<const Type extends ClassLike>(type: Type, elements?: ElementsOf<Type>): AppliedAnnotation {
  const applied = ((target, context) => {
    const kinds = ['class', 'method', 'field'];
    const owner =
      context?.kind === 'class'
        ? declarationIn(context, '@annotation', kinds, target)
        : memberIn(context, '@annotation', kinds);
    owner.annotations.unshift(applied);
  }) as AppliedAnnotation;
  noteAnnotation(applied, type, elements);
  return applied;
}

function requireCalled(second: unknown, decorator: string): void {
  if (typeof second === 'object' && second !== null && Object.hasOwn(second, 'addInitializer'))
    throw new IllegalUseError(`${decorator} needs its Java types, as in ${decorator}(...).`);
}

function declarationIn(
  context: DecoratorContext,
  decorator: string,
  kinds: readonly string[],
  target?: unknown,
): Declaration {
  if (typeof context?.metadata !== 'object') {
    throw new IllegalUseError(
      `${decorator} is a standard decorator, and was not called as one. Take "experimentalDecorators" out of ` +
        'tsconfig.json and compile with TypeScript 5.2 or newer, or use declareClass.',
    );
  }
  if (!kinds.includes(context.kind)) {
    const place = `the ${context.kind} ${String(context.name)}`;
    throw new IllegalUseError(`${decorator} is for a ${kinds.join(' or a ')}, and is on ${place}.`);
  }
  if (context.kind === 'class') requireSubclass(target);
  return declarationUnder(context.metadata);
}

function memberIn(context: DecoratorContext, decorator: string, kinds: readonly string[]): MemberDeclaration {
  const declaration = declarationIn(context, decorator, kinds);
  const member = context as ClassMethodDecoratorContext | ClassFieldDecoratorContext;
  if (member.private || typeof member.name !== 'string')
    throw new IllegalUseError(
      `${decorator} is on ${String(member.name)}, which Java cannot reach. Give it a plain name.`,
    );
  return declaration.member(member.kind, member.name, member.static);
}
