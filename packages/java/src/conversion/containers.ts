import { type JavaObject, lazyClass } from '@bbmc/general';
import { readElements } from '@bbmc/general/internal';

export type ContainerKind = 'map' | 'set' | 'list' | 'entry' | 'optional';

// Not from the generated modules, which import this one.
const kinds = [
  ['map', lazyClass('java.util.Map')],
  ['set', lazyClass('java.util.Set')],
  ['list', lazyClass('java.util.Collection')],
  ['entry', lazyClass('java.util.Map$Entry')],
  ['optional', lazyClass('java.util.Optional')],
] as const;

export function kindOf(object: JavaObject): ContainerKind | undefined {
  return kinds.find(([, type]) => object instanceof type)?.[0];
}

/** A map's entries, read in bulk. */
export function pairsOf(map: JavaObject): [unknown, unknown][] {
  const flat = readElements(map);
  return Array.from({ length: flat.length / 2 }, (_, at) => [flat[2 * at], flat[2 * at + 1]]);
}
