// In stored JSON a game value is a mark: an object such as {"$uuid": "..."}. A key of the plugin's own that looks like a
// mark's gets one more $ in front. So JSON with neither is stored as it is.
import { isJavaObject } from '@bbmc/general/internal';
import { loadPart } from '../parts/load.js';
import type { GameKind } from './game-values.js';

const markKey = /^\$+(location|item|uuid|sound)$/;

/** Whether JSON text may have a mark, or a key that looks like one. */
export function hasMarks(json: string): boolean {
  return json.includes('"$') && /"\$+(location|item|uuid|sound)":/.test(json);
}

export function isGameValue(value: unknown): boolean {
  return isJavaObject(value) && loadPart('game-values').gameKindOf(value) !== undefined;
}

/** The plain JSON that stands for a value. `name` is what the value is called in an error. */
export function withMarks(value: unknown, name: string): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map((item, i) => withMarks(item, `${name}.${i}`));
  if (isJavaObject(value)) {
    const { gameKindOf, writeGameValue } = loadPart('game-values');
    const kind = gameKindOf(value) as GameKind;
    return { [`$${kind}`]: writeGameValue(kind, value, name) };
  }
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      markKey.test(key) ? `$${key}` : key,
      withMarks(item, `${name}.${key}`),
    ]),
  );
}

/** The reverse. Each call makes new Java objects, since a location or an item can be changed. */
export function withoutMarks(value: unknown, name: string): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map((item, i) => withoutMarks(item, `${name}.${i}`));
  const entries = Object.entries(value);
  const [first = '', text] = entries[0] ?? [];
  if (markKey.test(first) && !first.startsWith('$$')) {
    return loadPart('game-values').readGameValue(first.slice(1) as GameKind, String(text), name);
  }
  return Object.fromEntries(
    entries.map(([key, item]) => [markKey.test(key) ? key.slice(1) : key, withoutMarks(item, `${name}.${key}`)]),
  );
}
