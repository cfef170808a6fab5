// What Generics.java says of generic signatures, as JSON. A wildcard comes as its bound.

/** `java.util.Map#1` is Map's second variable, and `java.util.List.of#0` the first of that method. */
export interface Variable {
  readonly variable: string;
  readonly name?: undefined;
}

/** A class with its type arguments. A generic array is `Object[]`, with its component as the argument. */
export interface Applied {
  readonly variable?: undefined;
  readonly name: string;
  readonly id: number;
  readonly args: readonly Generic[];
}

/** `orWider` marks the bound of `? super`. */
export type Generic = (Variable | Applied) & { readonly orWider?: true };

export interface GenericSignature {
  readonly parameters: readonly Generic[];
  readonly returns: Generic;
  /** Its variables that extend `Comparable`. */
  readonly compared: readonly Variable[];
}

export interface ClassGenerics {
  /** Each in terms of the variables of the class that names it. */
  readonly supertypes: readonly Applied[];
  /** Methods such as `Class<T> getType()`. */
  readonly getters: readonly { readonly name: string; readonly returns: Applied }[];
}
