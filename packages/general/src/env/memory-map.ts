import { OutOfBoundsError } from '../errors/errors.js';

/** Gives out integer addresses for values, such as the `address` that an `__extends__` function gets. */
export class MemoryMap<T> implements Iterable<[address: number, value: T]> {
  readonly #values = new Map<number, T>();
  #next = 0;

  /** How many addresses are in use. */
  get size(): number {
    return this.#values.size;
  }

  /** An address is never given out twice, so a stale one cannot reach another value. */
  add(value: T): number {
    this.#values.set(this.#next, value);
    return this.#next++;
  }

  /** Whether an address is in use. */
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

  /** Removes the value at an address, and says whether there was one. */
  delete(address: number): boolean {
    return this.#values.delete(address);
  }

  /** Each address that is in use, with its value. */
  [Symbol.iterator](): Iterator<[number, T]> {
    return this.#values.entries();
  }
}
