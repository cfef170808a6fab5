// V8 12, which is Node 22's, keeps one list of the JSON.stringify calls under way, and ends the process if two leave it
// out of order. A getter, `toJSON` or replacer can call Java and so lose the turn. So while one call is under way, any
// other runs those first, and gives V8 only plain data.
import { types } from 'node:util';

type Replacer = (this: unknown, key: string, value: unknown) => unknown;

export function guardStringify(): void {
  if (!process.versions.v8.startsWith('12.')) return;
  const own = JSON.stringify as (...args: unknown[]) => string;
  let busy = false;
  JSON.stringify = function stringify(value: unknown, replacer?: unknown, space?: unknown) {
    if (busy) return own(plain(value, replacer), Array.isArray(replacer) ? replacer : null, space);
    busy = true;
    try {
      return own(value, replacer, space);
    } finally {
      busy = false;
    }
  };
}

function plain(root: unknown, replacer: unknown): unknown {
  const names = Array.isArray(replacer) ? [...new Set(replacer.map(String))] : undefined;
  const open = new Set<object>();

  function property(holder: object, key: string): unknown {
    let value: unknown = Reflect.get(holder, key);
    const toJSON = Object(value) === value || typeof value === 'bigint' ? Object(value).toJSON : undefined;
    if (typeof toJSON === 'function') value = toJSON.call(value, key);
    if (typeof replacer === 'function') value = (replacer as Replacer).call(holder, key, value);
    if (typeof value === 'function') return undefined;
    return typeof value === 'object' && value !== null && !isLeaf(value) ? copy(value) : value;
  }

  function copy(value: object): unknown {
    if (open.has(value)) throw new TypeError('Converting circular structure to JSON');
    open.add(value);
    const result = Array.isArray(value)
      ? Array.from({ length: value.length }, (_, index) => property(value, `${index}`))
      : Object.fromEntries((names ?? Object.keys(value)).map((key) => [key, property(value, key)]));
    open.delete(value);
    return result;
  }

  return property({ '': root }, '');
}

function isLeaf(value: object): boolean {
  return types.isBoxedPrimitive(value) || Boolean((JSON as { isRawJSON?(value: object): boolean }).isRawJSON?.(value));
}
