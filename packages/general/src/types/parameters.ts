// What generated declarations say a parameter takes.
import type { JavaObject } from '../base/java-object.js';
import type { JavaPrimitive } from '../values/typed-values.js';
import type { Branded } from './classes.js';

/** What a Java `boolean` parameter takes. */
export type bool = boolean | JavaPrimitive<'boolean'>;
/** What a Java `byte` parameter takes. */
export type byte = number | JavaPrimitive<'byte'>;
/** What a Java `short` parameter takes. */
export type short = number | JavaPrimitive<'byte' | 'short'>;
/** A string of one UTF-16 unit. */
export type char = string | JavaPrimitive<'char'>;
/** What a Java `int` parameter takes. */
export type int = number | JavaPrimitive<'byte' | 'short' | 'char' | 'int'>;
/** A `bigint`, or a safe integer. */
export type long = bigint | number | JavaPrimitive<'byte' | 'short' | 'char' | 'int' | 'long'>;
/** What a Java `float` parameter takes. */
export type float = number | JavaPrimitive<'byte' | 'short' | 'char' | 'int' | 'long' | 'float'>;
/** What a Java `double` parameter takes. */
export type double = number | JavaPrimitive<'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double'>;

/**
 * A `T`. Where that is a number or a string, `jfloat` and its kin may choose the box that Java gets, and where it is a
 * `List`, an array is copied.
 */
export type Boxable<T> =
  T | (T extends number | string | bigint ? Chosen<T> : T extends ListBrand<infer E> ? ArrayFor<T, E> : never);

interface ListBrand<E> {
  ' java.util.List'(element: E): void;
}

/** The copy is no `LinkedList`, nor any other class of list that a caller could name. */
type ArrayFor<T, E> = T extends Branded<'java.util.AbstractCollection'> ? never : readonly Boxable<E>[];

/** A generator, or any other of JavaScript's iterables but a string. */
export type IterableOf<E> = Iterable<E> & object & { readonly jniObject?: undefined };

/**
 * The `this` of a Java method called `then`. Every wrapper is assignable to it, and none is a subtype of it, which is what
 * `await` asks. So `await` sees only the signature that the bridge adds for it.
 */
export type NotAwaited = JavaObject & { readonly ' awaited'?: undefined };

/** What awaiting an object with such a method gives: the object. If its `then` had a type, it would be awaited again. */
// biome-ignore lint/suspicious/noExplicitAny: no other type is assignable to a method without being callable
export type Settled<T> = T & { then: any };

/** The same for `Awaited`, and so for `Promise.all`, where even that `then` would count as a promise's. */
// biome-ignore lint/suspicious/noExplicitAny: as above
export type SettledLoosely = any;

/** The result of `jfloat` or its kin, from which `T` is inferred as what Java will give back. */
export interface Chosen<T> {
  readonly ' boxed': T;
}

/** A function, with the looser check that TypeScript gives to the parameters of methods. */
export type Lambda<Parameters extends unknown[], Result> = { call(...parameters: Parameters): Result }['call'];

/** Turns down a function that declares no more parameters than `Shorter`, which another overload will take. */
export type LongerThan<F, Shorter extends unknown[]> = F extends (...parameters: Shorter) => unknown ? never : F;

/** A plain object as a `Map<K, V>`, if `K` can be a string. */
export type RecordOf<K, V> = K extends number | bigint | boolean | JavaObject | null
  ? never
  : Readonly<Record<string, V>>;

/** A plain object from which `K` is inferred as `string`, rather than as the keys that it happens to have. */
export type KeyedRecord<K, V> = Readonly<Record<string, V>> & { toLocaleString(): K };

/**
 * A `T` from which nothing is inferred. Unlike `NoInfer`, it leaves no trace once `T` is known.
 *
 * To infer `E` from an `ArrayList` for a `Collection<E>`, TypeScript pairs their overloads by position, and would take
 * the index of `add(index, element)` for an `E`. So methods give no inferences, and the class's brand gives them all.
 */
export type Own<T> = [T][T extends unknown ? 0 : never];
