import { ValueLimitError } from '../errors/errors.js';

export const MAX_DEPTH = 64;
export const MAX_ELEMENTS = 2 ** 22;

/** Bounds one copy of nested containers. The elements of typed and primitive arrays do not count. */
export class Budget {
  #depth = 0;
  #elements = 0;

  /** Runs the copy of a container with this many elements. */
  within<T>(count: number, copy: () => T): T {
    this.#elements += count;
    if (this.#elements > MAX_ELEMENTS) {
      throw new ValueLimitError(MAX_ELEMENTS, `A value with more than ${MAX_ELEMENTS} elements cannot be copied.`);
    }
    if (++this.#depth > MAX_DEPTH) {
      throw new ValueLimitError(
        MAX_DEPTH,
        `A value that is cyclic, or nested over ${MAX_DEPTH} deep, cannot be copied.`,
      );
    }
    const result = copy();
    this.#depth--;
    return result;
  }
}
