import type { Chosen, JavaObject } from '@bbmc/general/types';
import { type JavaArrayList, type JavaLinkedHashMap, type JavaLinkedHashSet, JavaOptional } from '#api';

/** What `toJava` gives for a `T`. */
export type ToJava<T> = T extends JavaObject | ArrayBufferView
  ? T
  : T extends Chosen<infer Value>
    ? Value
    : T extends readonly (infer E)[]
      ? JavaArrayList<ToJava<E>>
      : T extends ReadonlyMap<infer K, infer V>
        ? JavaLinkedHashMap<ToJava<K>, ToJava<V>>
        : T extends ReadonlySet<infer E>
          ? JavaLinkedHashSet<ToJava<E>>
          : T extends object
            ? JavaLinkedHashMap<string, ToJava<T[keyof T]>>
            : T extends undefined
              ? null
              : T;

/**
 * Copies JavaScript's containers into Java's, all the way down and in order: an array to an `ArrayList`, a `Set` to a
 * `LinkedHashSet`, and a `Map` or a plain object to a `LinkedHashMap`. It throws on a cycle, and on a value that has no
 * Java form.
 */
export function toJava<T>(value: T): ToJava<T> {
  // The bridge makes this very copy for a parameter of type Object.
  return JavaOptional.ofNullable<unknown>(value).orElse(null) as ToJava<T>;
}
