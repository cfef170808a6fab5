import { InvalidValueError } from '../errors.js';
import { hasMarks, isGameValue, withMarks } from './marks.js';

const maxDepth = 64;

/**
 * `JSON.stringify` for values that will read back the same: game values become marks, and it refuses
 * what JSON would drop or change.
 */
export function toJson(value: unknown, name: string): string {
  const json = check(value, [name], []) ? undefined : JSON.stringify(value);
  return json === undefined || hasMarks(json) ? JSON.stringify(withMarks(value, name)) : json;
}

/** Gives whether the value has a game value in it. */
function check(value: unknown, path: string[], parents: object[]): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return false;
  const refuse = (why: string) => new InvalidValueError(`${path.slice(0, 8).join('.')} cannot be stored: ${why}.`);
  const isArray = Array.isArray(value);
  if (typeof value !== 'object' || !(isArray || [Object.prototype, null].includes(Object.getPrototypeOf(value)))) {
    if (isGameValue(value)) return true;
    throw refuse(
      `it is ${kindOf(value)}. Use strings, finite numbers, booleans, null, arrays, plain objects, ` +
        'and Location, ItemStack, UUID and Sound',
    );
  }
  if (parents.includes(value)) throw refuse('it contains itself');
  if (parents.length === maxDepth) throw refuse(`it is nested more than ${maxDepth} deep`);
  parents.push(value);
  let found = false;
  for (const [key, item] of isArray ? value.entries() : Object.entries(value)) {
    // An optional property that is undefined reads back as undefined.
    if (item === undefined && !isArray) continue;
    path.push(`${key}`);
    found = check(item, path, parents) || found;
    path.pop();
  }
  parents.pop();
  return found;
}

function kindOf(value: unknown): string {
  if (typeof value === 'object') return `an instance of ${value?.constructor?.name || 'a class'}`;
  return value === undefined || typeof value === 'number' ? `${value}` : `a ${typeof value}`;
}

export function deepFreeze<T>(value: T): T {
  if (
    Array.isArray(value) ||
    (typeof value === 'object' && value && Object.getPrototypeOf(value) === Object.prototype)
  ) {
    for (const item of Object.values(value)) deepFreeze(item);
    Object.freeze(value);
  }
  return value;
}
