import { fieldOf } from './edit/plain.js';
import type { Setting } from './schema.js';

function holdsGameValues({ shape }: Setting<unknown>): boolean {
  if (shape.kind === 'scalar') return shape.open !== undefined;
  return shape.kind === 'section' ? [...shape.fields.values()].some(holdsGameValues) : holdsGameValues(shape.item);
}

/**
 * The values as a plugin gets them. A game value is a getter that makes a new object, because a location or an item
 * cannot be frozen, and because a location's world may be loaded after the file is read.
 */
export function opened(values: unknown, setting: Setting<unknown>): unknown {
  const { shape } = setting;
  if (shape.kind === 'scalar' || !holdsGameValues(setting)) return values;
  const result = shape.kind === 'list' ? [] : {};
  for (const [key, value] of Object.entries(values as object)) {
    const field = fieldOf(shape, key);
    const { open, write } = field.shape.kind === 'scalar' ? field.shape : {};
    // A default is an object already.
    const text = open && (typeof value === 'string' ? value : write?.(value as never));
    const property = open ? { get: () => open(text as string) } : { value: opened(value, field) };
    Object.defineProperty(result, key, { ...property, enumerable: true });
  }
  return Object.freeze(result);
}
