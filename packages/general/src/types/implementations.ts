// What `implement` takes for a type. A declaration says what a caller may pass, and an implementation is given less.

import type { JavaObject } from '../base/java-object.js';
import type { JavaClasses } from '../types.js';
import type { Branded, ImportedClass } from './classes.js';
import type { Chosen, Lambda } from './parameters.js';

type Plain = string | number | bigint | boolean;
type AnyFunction = Lambda<never[], unknown>;

/** The instances of an imported class, of a class's name, or of all of a list of those. */
export type InstancesOf<C> = C extends readonly [infer First, ...infer Rest]
  ? InstancesOf<First> & InstancesOf<Rest>
  : C extends keyof JavaClasses
    ? JavaClasses[C]['prototype']
    : C extends ImportedClass<infer T>
      ? T
      : C extends string
        ? string extends C
          ? JavaObject
          : Branded<C>
        : JavaObject;

/** What arrives for a parameter that takes `P`: the Java side of each conversion. */
type Received<P> = unknown extends P
  ? P
  :
      | (undefined extends P ? null : never)
      | (bigint extends P
          ? Exclude<
              Extract<P, Plain>,
              [Extract<P, JavaObject>] extends [never] ? number : number extends P ? never : bigint
            >
          : Extract<P, Plain>)
      | ReceivedObject<Exclude<P, Plain | Chosen<unknown> | null | undefined>>;

type ReceivedObject<P> = [Extract<P, JavaObject | ArrayBufferView>] extends [never]
  ? P extends readonly (infer E)[]
    ? Received<E>[]
    : P
  : Extract<P, JavaObject | ArrayBufferView>;

/** What may be returned for a result of type `R`. */
type Returned<R> =
  | R
  | (R extends bigint
      ? number
      : R extends Branded<'java.lang.Iterable'> & Iterable<infer E>
        ? readonly E[] | ReadonlySet<E>
        : R extends Branded<'java.util.Map'> & Iterable<[infer K, infer V]>
          ? ReadonlyMap<K, V> | Readonly<Record<string, V>>
          : R extends PromiseLike<infer V>
            ? Promise<V>
            : never);

/** One function gets the calls of all of a method's overloads, so for those it has to declare its parameters. */
type Method<F> = F extends (...parameters: infer P) => infer R
  ? ((...parameters: P) => R) extends F
    ? Lambda<{ [At in keyof P]: Received<P[At]> }, undefined extends R ? unknown : Returned<R>>
    : AnyFunction
  : unknown;

type FunctionFor<C> = (C extends keyof JavaClasses ? JavaClasses[C] : C) extends { ' function': infer F }
  ? F
  : AnyFunction;

/** `M`, checked as an object with some of a type's methods, or as a function for its one abstract method. */
export type Implementation<C, M> =
  | FunctionFor<C>
  | (M extends AnyFunction
      ? never
      : M & { [Name in Exclude<keyof InstancesOf<C>, symbol>]?: Method<InstancesOf<C>[Name]> });

/** What a method gives, where it has no overloads for the arguments to choose among. */
export type ResultOf<T, Name> = Name extends keyof T
  ? T[Name] extends (...parameters: infer P) => infer R
    ? ((...parameters: P) => R) extends T[Name]
      ? Awaited<R>
      : unknown
    : unknown
  : unknown;
