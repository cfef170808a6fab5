import { type InspectOptionsStylized, inspect } from 'node:util';
import type { JavaObject } from './java-object.js';
import { HANDLE, TYPE } from './symbols.js';

const MAX_TEXT = 1000;

/** `ArrayList([1, 2])`: the class, Java's `toString`, and a subclass's own fields. */
export function inspectObject(object: JavaObject, depth: number, options: InspectOptionsStylized): string {
  const type = object[TYPE];
  if (type === undefined || !Object.hasOwn(object, HANDLE)) return `${object.constructor.name} prototype`;
  const name = options.stylize(type.simpleName, 'special');
  if (object[HANDLE] === 0) return `${name}(released)`;
  const fields = Object.entries(object);
  const own = fields.length === 0 ? '' : ` ${inspect(Object.fromEntries(fields), { ...options, depth: depth ?? 2 })}`;
  return `${name}(${textOf(object, type.name)})${own}`;
}

function textOf(object: JavaObject, className: string): string {
  try {
    const text = String(object.toString());
    // Object's own toString starts with the class.
    const rest = text.startsWith(`${className}@`) ? text.slice(className.length) : text;
    return rest.length > MAX_TEXT ? `${rest.slice(0, MAX_TEXT)}... ${rest.length - MAX_TEXT} more characters` : rest;
  } catch (error) {
    return `toString threw ${error}`;
  }
}
