// The notation for chains of getters. Each type looks one step ahead, so only the classes that a chain names are expanded.
import type { JavaObject } from '../base/java-object.js';

/**
 * What a method gives when it is called with nothing. TypeScript pairs overloads from the last, and declarations list the
 * shortest first, so the spare signatures are what makes it look at the first.
 */
type Result<M> = M extends {
  (): infer R;
  (...args: never): unknown;
  (...args: never): unknown;
  (...args: never): unknown;
  (...args: never): unknown;
  (...args: never): unknown;
  (...args: never): unknown;
  (...args: never): unknown;
}
  ? R
  : never;

/** The first test settles nearly every method, and costs far less than `Result`. */
type Gives<M> = M extends () => NonNullable<unknown> | null
  ? true
  : M extends () => unknown
    ? unknown extends Result<M>
      ? true
      : false
    : false;

/** The names of the methods that take nothing and give something. */
type Methods<T> = { [K in Candidates<T>]: Gives<T[K]> extends true ? K : never }[Candidates<T>];

/** Every object literal has a `toString`, which would count as a key. */
type Candidates<T> = Exclude<keyof T, keyof JavaObject | 'toString' | 'valueOf'> & string;

type Stem<S extends string> = S extends `${infer First}${infer Rest}`
  ? First extends Lowercase<First>
    ? never
    : Rest extends Uncapitalize<Rest>
      ? Uncapitalize<S>
      : S
  : never;

type Keys<M> = M extends `get${infer S}`
  ? [Stem<S>] extends [never]
    ? M
    : Stem<S>
  : M extends `is${infer S}` | `has${infer S}`
    ? M | Stem<S>
    : M;

/** The method that a key stands for. `methodsFor` in chain.ts says the same. */
type MethodFor<K extends string, M> = `get${Capitalize<K>}` extends M
  ? `get${Capitalize<K>}`
  : K extends M
    ? K
    : `is${Capitalize<K>}` extends M
      ? `is${Capitalize<K>}`
      : `has${Capitalize<K>}`;

type KeysOf<T> = Keys<Methods<T>> & string;
type ValueAt<T, K> = Result<T[MethodFor<K & string, Methods<T>> & keyof T]>;

/** Keeps Java objects, functions and lists from passing as an object of keys, all of which are optional. */
interface Plain {
  readonly [Symbol.dispose]?: never;
  readonly [Symbol.hasInstance]?: never;
  readonly [Symbol.iterator]?: never;
  readonly ' narrows'?: never;
}

/** What `instanceOf` gives for a filter. */
export interface Tests<T> {
  readonly ' narrows': T;
  readonly ' tests': true;
}

/** What `instanceOf` gives for getters to read. */
export interface Reads<T, S> {
  readonly ' narrows': T;
  readonly ' reads': S;
}

interface Negation<V> {
  /** Matches whatever this does not. */
  readonly not?: GetterFilter<V>;
}

interface Range<N> {
  /** At least this. */
  readonly min?: N;
  /** At most this. */
  readonly max?: N;
  /** More than this. */
  readonly above?: N;
  /** Less than this. */
  readonly below?: N;
}

type KeyedFilter<T> = { readonly [K in KeysOf<T>]?: GetterFilter<ValueAt<T, K>> };

interface ClassOf<T> {
  readonly className: string;
  readonly prototype: T;
}

type Choice<V, Present = NonNullable<V>> = unknown extends V
  ? ChoiceOfObject<JavaObject, V> | string | number | bigint | boolean | (Range<number> & Negation<V> & Plain & object)
  : [Present] extends [JavaObject]
    ? ChoiceOfObject<Present, V>
    : [Present] extends [number | bigint]
      ? V | number | (Range<Present | number> & Negation<V> & Plain & object)
      :
          | ([Present] extends [boolean] ? V : [Present] extends [string] ? V | null : null)
          | (Negation<V> & Plain & object);

type ChoiceOfObject<T, V> = T | null | ClassOf<T> | Tests<T> | (KeyedFilter<T> & Negation<V> & Plain & object);

/**
 * A test of a `V`: a value that it equals, a class, a range, an object with a test for each of some getters, `{ not }`,
 * or a list of these, of which one must match.
 */
export type GetterFilter<V> = Choice<V> | (Iterable<Choice<V>> & object);

/** The getters to read from a `T`: `true` for a value, or more getters to read from it. */
export type GetterSelection<T> = { readonly [K in KeysOf<T>]?: true | Further<NonNullable<ValueAt<T, K>>> };

type Further<V> = [V] extends [JavaObject]
  ? (GetterSelection<V> & Plain & object) | Reads<V, unknown>
  : unknown extends V
    ? Reads<JavaObject, unknown>
    : never;

/** Refuses the keys that are no getters, which TypeScript allows in a type that it infers. */
export type Checked<T, S> = {
  readonly [K in keyof S]: K extends KeysOf<T>
    ? S[K] extends true | Reads<unknown, unknown>
      ? unknown
      : Checked<NonNullable<ValueAt<T, K>>, S[K]>
    : never;
};

/** The copy that reading `S` from a `T` gives. */
export type GetterValues<T, S> = { -readonly [K in keyof S]: ValueRead<ValueAt<T, K>, S[K]> };

type ValueRead<V, S> = S extends true
  ? V
  : S extends Reads<infer T, infer Inner>
    ? GetterValues<T, Inner> | null
    : GetterValues<NonNullable<V>, S> | (V & null);

/** The arrays that reading `S` from many a `T` gives. `Gap` is null below a getter that may give null. */
export type GetterColumns<T, S, Gap = never> = { readonly [K in keyof S]: Column<ValueAt<T, K>, S[K], Gap> };

type Column<V, S, Gap> = S extends true
  ? [NonNullable<V>] extends [number]
    ? Float64Array
    : (V | Gap)[]
  : S extends Reads<infer T, infer Inner>
    ? GetterColumns<T, Inner, null>
    : GetterColumns<NonNullable<V>, S, Gap | (V & null)>;
