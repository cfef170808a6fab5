// Which Java container a JavaScript one is copied into, for a given parameter.
import { types } from 'node:util';
import { type JavaType, typeNamed } from '../reflection/java-type.js';
import type { Parameter } from '../reflection/member.js';

/** In the order in which an Array prefers them. */
export const CONTAINER_KINDS = ['array', 'list', 'set', 'map'] as const;

export interface Container {
  readonly kind: (typeof CONTAINER_KINDS)[number];
  readonly size: number;
  /** A map's are its keys and values, by turns. */
  elements(): readonly unknown[];
  /** The parameter for each element, repeating. */
  readonly slots: readonly Parameter[];
}

export function isRecord(value: object): value is Record<string, unknown> {
  const prototype = Object.getPrototypeOf(value);
  // Not compared with Object.prototype, of which each vm context has its own.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function containerFor(value: object, { type, elements = [] }: Parameter): Container | undefined {
  const object = typeNamed('java.lang.Object');
  const slot = (index: number): Parameter => ({ type: elements[index] ?? object });
  const takes = (name: string, family: string): boolean =>
    type === object || (type.supertypeNames.has(family) && typeNamed(name).isSubtypeOf(type));
  const sequence = (kind: Container['kind'], size: number, element = slot(0)): Container => ({
    kind,
    size,
    elements: () => (Array.isArray(value) ? value : [...(value as Set<unknown>)]),
    slots: [element],
  });
  const takesList = (): boolean => takes('java.util.ArrayList', 'java.lang.Iterable');
  const takesSet = (): boolean => takes('java.util.LinkedHashSet', 'java.lang.Iterable');

  if (Array.isArray(value)) {
    if (type.component) return sequence('array', value.length, { type: type.component });
    return takesList() ? sequence('list', value.length) : takesSet() ? sequence('set', value.length) : undefined;
  }
  if (types.isSet(value)) {
    return takesSet() ? sequence('set', value.size) : takesList() ? sequence('list', value.size) : undefined;
  }
  if (!(types.isMap(value) || isRecord(value)) || !takes('java.util.LinkedHashMap', 'java.util.Map')) return undefined;
  const entries = types.isMap(value) ? value : new Map(Object.entries(value));
  return { kind: 'map', size: entries.size * 2, elements: () => [...entries].flat(), slots: [slot(0), slot(1)] };
}

/** Lower is the more natural home for a container. */
export function containerRank(value: object, type: JavaType): number | undefined {
  const container = containerFor(value, { type });
  if (!container) return undefined;
  if (type.name === 'java.lang.Object') return CONTAINER_KINDS.length;
  return types.isSet(value) ? Number(container.kind !== 'set') : CONTAINER_KINDS.indexOf(container.kind);
}
