import type { JavaObject } from '@bbmc/general';
import { isJavaObject, readElements } from '@bbmc/general/internal';
import type { JavaEnum, JavaMap, JavaOptional } from '#api';
import { kindOf, pairsOf } from '../conversion/containers.js';

/** `JSON.stringify` finds a cycle by identity, and each `toJSON` gives a new copy, so cycles are looked for here. */
function jsonOf(value: unknown, within: Set<unknown>): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
  if (Array.isArray(value) || ArrayBuffer.isView(value))
    return Array.from(value as unknown[], (each) => jsonOf(each, within));
  if (!isJavaObject(value) || (within.size > 0 && Reflect.get(value, 'toJSON') !== asJson.toJSON)) return value;
  if (within.has(value)) throw new TypeError('Converting circular structure to JSON: a Java container holds itself');
  within.add(value);
  const json = contentsOf(value, (part) => jsonOf(part, within));
  within.delete(value);
  return json;
}

function contentsOf(object: JavaObject, convert: (part: unknown) => unknown): unknown {
  switch (kindOf(object)) {
    case 'list':
    case 'set':
      return readElements(object).map(convert);
    case 'map':
      return Object.fromEntries(pairsOf(object).map(([key, value]) => [textOf(key), convert(value)]));
    case 'entry':
      return [...(object as JavaMap.Entry)].map(convert);
    case 'optional':
      return convert((object as JavaOptional).orElse(null));
    default:
      return textOf(object);
  }
}

function textOf(value: unknown): string {
  return isJavaObject(value) && value.instanceOf('java.lang.Enum') ? (value as JavaEnum).name() : String(value);
}

export const asJson = {
  toJSON(this: JavaObject): unknown {
    return jsonOf(this, new Set());
  },
};
