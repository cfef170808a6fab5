import { InvalidValueError } from '../../errors.js';
import type { Setting, Shape } from '../schema.js';

/** The value as strings, numbers, booleans, arrays and objects, in the one spelling in which it is read back. */
export function toPlain(value: unknown, { shape }: Setting<unknown>, path = 'config'): unknown {
  const refuse = (expected: string) => new InvalidValueError(`${path} must be ${expected}, not ${String(value)}.`);
  if (shape.kind === 'scalar') {
    const written = (given: unknown) =>
      shape.write && ((typeof given === 'object' && given) || typeof given === 'number')
        ? shape.write(given as never)
        : given;
    const plain = written(value);
    const read = typeof plain === 'object' || plain === undefined ? undefined : shape.read(plain, String(plain));
    if (read === undefined) throw refuse(shape.expected);
    return written(read);
  }
  if (shape.kind === 'list') {
    if (!Array.isArray(value)) throw refuse('an array');
    return value.map((item, i) => toPlain(item, shape.item, `${path}[${i}]`));
  }
  if (typeof value !== 'object' || !value) throw refuse('an object');
  const record = value as Record<string, unknown>;
  const keys = shape.kind === 'section' ? [...shape.fields.keys()] : Object.keys(record);
  return Object.fromEntries(keys.map((key) => [key, toPlain(record[key], fieldOf(shape, key), `${path}.${key}`)]));
}

/** The setting of what a list, a map or a section holds under a key. */
export function fieldOf(shape: Exclude<Shape, { kind: 'scalar' }>, key: string): Setting<unknown> {
  return shape.kind === 'section' ? (shape.fields.get(key) as Setting<unknown>) : shape.item;
}
