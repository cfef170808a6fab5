import type { JavaObject } from '../base/java-object.js';
import type { ImportedClass } from '../types/classes.js';
import type { Checked, GetterFilter, GetterSelection, Reads, Tests } from './types.js';

/** What `instanceOf` gives. */
export class Narrowing {
  readonly type: ImportedClass;
  readonly inner: unknown;

  constructor(type: ImportedClass, inner: unknown) {
    this.type = type;
    this.inner = inner;
  }
}

/**
 * Lets a chain of getters go on with those of a subclass. An object of another class does not match a filter, and is
 * read as null.
 */
export function instanceOf<T extends JavaObject, const S extends GetterSelection<T>>(
  type: ImportedClass<T>,
  getters: S & Checked<T, S>,
): Reads<T, S> & (S extends GetterFilter<T> ? Tests<T> : unknown);
export function instanceOf<T extends JavaObject>(type: ImportedClass<T>, filter: NoInfer<GetterFilter<T>>): Tests<T>;
export function instanceOf(type: ImportedClass, inner: unknown): unknown {
  return new Narrowing(type, inner);
}
