import { OutOfBoundsError } from '../errors/errors.js';

/** Gives out integer addresses for values, such as the `address` that an `__extends__` function gets. */
export class MemoryMap<T> implements Iterable<[address: number, value: T]> {
  readonly #values = new Map<number, T>();
  #next = 0;

  get size(): number {
    return this.#values.size;
  }

  /** An address is never given out twice, so a stale one cannot reach another value. */
  add(value: T): number {
    this.#values.set(this.#next, value);
    return this.#next++;
  }

  has(address: number): boolean {
    return this.#values.has(address);
  }

  /** Throws if nothing is at the address. */
  get(address: number): T {
    if (!this.has(address)) throw new OutOfBoundsError(`This MemoryMap has nothing at address ${address}.`);
    return this.#values.get(address) as T;
  }

  /** Replaces the value at an address that is in use. */
  set(address: number, value: T): void {
    this.get(address);
    this.#values.set(address, value);
  }

  delete(address: number): boolean {
    return this.#values.delete(address);
  }

  [Symbol.iterator](): Iterator<[number, T]> {
    return this.#values.entries();
  }
}
