// A generator module's settings travel as V8 serializes them. That knows no Java objects, so those go beside the bytes.
import { types } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import type { JavaObject } from '@bbmc/general';
import { isJavaObject, isRecord } from '@bbmc/general/internal';
import { InvalidValueError } from '../errors.js';

export interface PackedData {
  readonly bytes: Uint8Array;
  readonly objects: readonly JavaObject[];
}

/** `isPluginsOwn` tells the Java objects that end with the plugin's own JavaScript. */
export function packData(data: unknown, isPluginsOwn: (object: JavaObject) => boolean): PackedData {
  const standIns = new Map<JavaObject, object>();
  const refuse = (what: string, cause?: unknown) =>
    new InvalidValueError(`A generator module gets a copy of its data, and ${what}`, cause ? { cause } : {});
  const plain = copy(data, (value, path) => {
    if (typeof value === 'function' || typeof value === 'symbol' || types.isPromise(value)) {
      const kind = typeof value === 'object' ? 'promise' : typeof value;
      throw refuse(`${path} is a ${kind}, which cannot be copied. Pass plain values, and import code in the module.`);
    }
    if (!isJavaObject(value)) {
      if (!isOrdinary(value) || isRecord(value)) return undefined;
      const type = Object.getPrototypeOf(value);
      throw refuse(`${path} is a ${type.constructor?.name}, whose class a copy would lose. Make it in the module.`);
    }
    if (isPluginsOwn(value)) throw refuse(`${path} is implemented by the plugin's JavaScript. Make it in the module.`);
    if (!standIns.has(value)) standIns.set(value, {});
    return standIns.get(value);
  });
  try {
    return { bytes: serialize([plain, [...standIns.values()]]), objects: [...standIns.keys()] };
  } catch (cause) {
    throw refuse(`that failed: ${(cause as Error).message}`, cause);
  }
}

export function unpackData({ bytes, objects }: PackedData): unknown {
  const [plain, standIns]: [unknown, object[]] = deserialize(bytes);
  const byStandIn = new Map<unknown, JavaObject | undefined>(standIns.map((standIn, at) => [standIn, objects[at]]));
  return objects.length === 0 ? plain : copy(plain, (value) => byStandIn.get(value));
}

const isOrdinary = (value: unknown): value is object => Object.prototype.toString.call(value) === '[object Object]';

/** Copies the objects, arrays, maps and sets in a value. What `replace` gives for a part takes that part's place. */
function copy(root: unknown, replace: (value: unknown, path: string) => object | undefined): unknown {
  const copies = new Map<object, unknown>();
  const noted = <T>(original: object, empty: T): T => {
    copies.set(original, empty);
    return empty;
  };
  function visit(value: unknown, path: string): unknown {
    const replacement = replace(value, path);
    if (replacement || typeof value !== 'object' || value === null) return replacement ?? value;
    if (copies.has(value)) return copies.get(value);
    if (types.isMap(value)) {
      const map = noted(value, new Map());
      for (const [key, item] of value) map.set(visit(key, `a key of ${path}`), visit(item, `a value of ${path}`));
      return map;
    }
    if (types.isSet(value)) {
      const set = noted(value, new Set());
      for (const item of value) set.add(visit(item, `a value of ${path}`));
      return set;
    }
    const isArray = Array.isArray(value);
    // Dates, typed arrays and their like are V8's to copy, or to refuse.
    if (!isArray && !isOrdinary(value)) return value;
    const target = noted(value, isArray ? new Array(value.length) : {});
    for (const [key, item] of Object.entries(value)) {
      const part = visit(item, isArray ? `${path}[${key}]` : `${path}.${key}`);
      Object.defineProperty(target, key, { value: part, enumerable: true, writable: true, configurable: true });
    }
    return target;
  }
  return visit(root, 'data');
}
