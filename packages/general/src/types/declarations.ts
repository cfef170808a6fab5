// What a JavaScript class says about its Java class, and the checks that its own members agree.

import type { ClassLike, JavaObject } from '../base/java-object.js';
import type { JavaClasses } from '../types.js';
import type { Branded, ImportedClass } from './classes.js';

/**
 * A Java type in a declaration: a class or its name, which needs no package in `java.lang`; a primitive's name; the
 * result of `generic`; `[Type]` for an array; or `() => Type` for a class that does not exist yet.
 */
export type TypeLike = ClassLike | GenericType | readonly [TypeLike] | (() => TypeLike);

/** A class with its type arguments. */
export interface GenericType<Raw = unknown> {
  /** The class itself. */
  readonly raw: Raw;
  /** What is between its angle brackets in Java. */
  readonly typeArguments: readonly TypeLike[];
}

/** A Java annotation with its elements. It is a decorator, and also goes in a list of `annotations`. */
export interface AppliedAnnotation {
  (target: unknown, context: ClassDecoratorContext | ClassMethodDecoratorContext | ClassFieldDecoratorContext): void;
  /** Only in the types. */
  readonly ' annotation': true;
}

/** Whatever can have Java annotations. */
export interface Annotated {
  /** Each is a result of `annotation`. */
  readonly annotations?: readonly AppliedAnnotation[];
}

/** A field's type, alone or with annotations. */
export type FieldDeclaration = TypeLike | (Annotated & { readonly type: TypeLike });
/** A parameter's type, alone or with a name and annotations. */
export type ParameterDeclaration = TypeLike | (Annotated & { readonly type: TypeLike; readonly name?: string });

/** A constructor, as Java sees it. */
export interface ConstructorDeclaration extends Annotated {
  /** Its parameters, in order. */
  readonly parameters: readonly ParameterDeclaration[];
}

/** A method, as Java sees it. */
export interface MethodDeclaration extends Annotated {
  /** Left out for an override that only gets annotations. */
  readonly parameters?: readonly ParameterDeclaration[];
  /** By default that of the method which it overrides, or `void`. */
  readonly returns?: TypeLike;
}

/** The name and the supertypes that a class has in Java. */
export interface ClassOptions {
  /** The binary name, such as `com.example.Home`. */
  readonly name?: string;
  /** Those of the Java class or interface after `extends`. */
  readonly typeArguments?: readonly TypeLike[];
  /** The interfaces that it has besides. */
  readonly implements?: readonly TypeLike[];
}

type Methods<Owner> = { readonly [Name in keyof Owner]?: MethodDeclaration | readonly MethodDeclaration[] };
type Fields<Owner> = { readonly [Name in keyof Owner]?: FieldDeclaration };

/** What Java's reflection is to see of a class, for `declareClass`. */
export interface ClassDeclaration<Class extends { readonly prototype: unknown }> extends ClassOptions, Annotated {
  /** The constructors that Java can call. */
  readonly constructors?: readonly ConstructorDeclaration[];
  /** The fields of an instance, by name. */
  readonly fields?: Fields<Class['prototype']>;
  /** A list declares overloads. */
  readonly methods?: Methods<Class['prototype']>;
  /** The static fields, by name. */
  readonly staticFields?: Fields<Class>;
  /** The static methods, by name. A list declares overloads. */
  readonly staticMethods?: Methods<Class>;
}

interface PlainValues {
  boolean: boolean;
  Boolean: boolean;
  byte: number;
  Byte: number;
  short: number;
  Short: number;
  int: number;
  Integer: number;
  float: number;
  Float: number;
  double: number;
  Double: number;
  long: bigint;
  Long: bigint;
  char: string;
  Character: string;
  String: string;
}

/** The classes of which a string or a number may be an instance. */
type Wide = 'Object' | 'Number' | 'CharSequence' | 'Comparable';

type BrandsOf<T> = keyof T extends infer Key ? (Key extends ` ${infer Name}` ? Name : never) : never;
type InLang<Name> = Name extends `java.lang.${infer Simple}` ? Simple : never;

type ValueOfInstance<T, Brands = BrandsOf<T>> = [Extract<InLang<Brands>, keyof PlainValues>] extends [never]
  ? [Brands] extends [never]
    ? T
    : [Brands] extends [`java.lang.${Wide}` | 'java.io.Serializable']
      ? unknown
      : T
  : PlainValues[Extract<InLang<Brands>, keyof PlainValues>];

/** What JavaScript gets for a Java value of a type. It is `unknown` where the types cannot tell. */
export type ValueOf<T> = 0 extends 1 & T
  ? unknown
  : T extends string
    ? T extends keyof PlainValues
      ? PlainValues[T]
      : T extends `java.lang.${infer Simple extends keyof PlainValues}`
        ? PlainValues[Simple]
        : T extends keyof JavaClasses
          ? ValueOfInstance<JavaClasses[T]['prototype']>
          : unknown
    : T extends ImportedClass<infer Instance>
      ? ValueOfInstance<Instance>
      : T extends GenericType<infer Inner> | { readonly type: infer Inner } | (() => infer Inner)
        ? TypeLike extends Inner
          ? unknown
          : ValueOf<Inner>
        : unknown;

/** What a method must take to have these Java parameters. */
export type ArgumentsFor<Parameters extends readonly unknown[]> = {
  -readonly [At in keyof Parameters]: unknown extends ValueOf<Parameters[At]> ? never : ValueOf<Parameters[At]>;
};

/** What a method must return. Many things convert to an object, so only plain values are checked. */
export type ResultFor<T, Value = ValueOf<T>> = [Value] extends [string | number | boolean | bigint]
  ? Value | (Value extends bigint ? number : never) | { readonly ' boxed': Value } | null
  : unknown;

type ElementValue<R> = R extends string | number | boolean
  ? R
  : R extends bigint
    ? bigint | number
    : R extends readonly (infer E)[]
      ? ElementValue<E> | readonly ElementValue<E>[]
      : R extends Branded<'java.lang.Class'>
        ? TypeLike
        : R extends Branded<'java.lang.Enum'>
          ? R | string
          : R extends JavaObject
            ? AppliedAnnotation
            : Primitive | readonly Primitive[];

type Primitive = number | bigint | boolean | string;
type NoElement = keyof JavaObject | 'annotationType' | 'getClass' | 'hashCode' | 'toString' | ` ${string}`;

type ElementsOfInstance<A> = {
  readonly [Name in Exclude<keyof A, NoElement>]?: A[Name] extends () => infer R ? ElementValue<R> : never;
};

type OrValue<Elements> =
  Elements | (Elements extends { readonly value?: infer V } ? (unknown extends V ? never : V) : never);

/** An annotation's elements by name, or its `value` alone. */
export type ElementsOf<T> = 0 extends 1 & T
  ? unknown
  : T extends keyof JavaClasses
    ? OrValue<ElementsOfInstance<JavaClasses[T]['prototype']>>
    : T extends ImportedClass<infer A>
      ? OrValue<ElementsOfInstance<A>>
      : unknown;
