import type { JavaObject } from '@bbmc/general';
import { isJavaObject, readElements } from '@bbmc/general/internal';
import type { JavaCollection, JavaMap, JavaOptional, JavaSet } from '#api';
import { kindOf } from './containers.js';

/** What `toJs` gives for a `T`. */
export type ToJs<T> =
  T extends JavaMap<infer K, infer V>
    ? Map<ToJs<K>, ToJs<V>>
    : T extends JavaSet<infer E>
      ? Set<ToJs<E>>
      : T extends JavaCollection<infer E> | readonly (infer E)[]
        ? ToJs<E>[]
        : T extends JavaMap.Entry<infer K, infer V>
          ? [ToJs<K>, ToJs<V>]
          : T extends JavaOptional<infer V>
            ? ToJs<V> | null
            : T;

/**
 * Copies Java's containers into JavaScript's, all the way down: a map to a `Map`, a set to a `Set`, any other collection
 * to an array, an entry to a pair, and an `Optional` to its value or null. Other objects stay as they are. A container
 * that occurs twice is copied once, so cycles survive.
 */
export function toJs<T>(value: T): ToJs<T> {
  const copies = new Map<unknown, unknown>();
  // Containers are filled from a queue, so that depth costs no stack.
  const unfilled: (() => void)[] = [];
  const later = <C>(source: unknown, container: C, fill: (container: C) => void): C => {
    copies.set(source, container);
    unfilled.push(() => fill(container));
    return container;
  };
  const copy = (source: unknown): unknown => (typeof source === 'object' ? copyObject(source) : source);
  const copyObject = (source: object | null): unknown => {
    if (copies.has(source)) return copies.get(source);
    const kind = Array.isArray(source) ? 'list' : isJavaObject(source) ? kindOf(source) : undefined;
    const elements = () =>
      Array.isArray(source)
        ? source
        : kind === 'entry'
          ? [...(source as JavaMap.Entry)]
          : readElements(source as JavaObject);
    switch (kind) {
      case 'list':
      case 'entry':
        return later(source, [] as unknown[], (array) => {
          for (const element of elements()) array.push(copy(element));
        });
      case 'set':
        return later(source, new Set(), (set) => {
          for (const element of elements()) set.add(copy(element));
        });
      case 'map':
        return later(source, new Map(), (map) => {
          const flat = elements();
          for (let at = 0; at < flat.length; at += 2) map.set(copy(flat[at]), copy(flat[at + 1]));
        });
      case 'optional':
        return copy((source as JavaOptional).orElse(null));
      default:
        return source;
    }
  };
  const result = copy(value);
  for (const fill of unfilled) fill();
  return result as ToJs<T>;
}
