// What generated declarations say a parameter takes.
import type { JavaObject } from '../base/java-object.js';
import type { JavaPrimitive } from '../values/typed-values.js';

export type bool = boolean | JavaPrimitive<'boolean'>;
export type byte = number | JavaPrimitive<'byte'>;
export type short = number | JavaPrimitive<'byte' | 'short'>;
/** A string of one UTF-16 unit. */
export type char = string | JavaPrimitive<'char'>;
export type int = number | JavaPrimitive<'byte' | 'short' | 'char' | 'int'>;
/** A `bigint`, or a safe integer. */
export type long = bigint | number | JavaPrimitive<'byte' | 'short' | 'char' | 'int' | 'long'>;
export type float = number | JavaPrimitive<'byte' | 'short' | 'char' | 'int' | 'long' | 'float'>;
export type double = number | JavaPrimitive<'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double'>;

/** A `T`. Where that is a number or a string, `jfloat` and its kin may choose the box that Java gets. */
export type Boxable<T> = T | (T extends number | string | bigint ? Chosen<T> : never);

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
