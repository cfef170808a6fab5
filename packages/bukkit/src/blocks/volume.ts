import type { Material } from '#api';
import { InvalidValueError } from '../errors.js';
import { materials } from '../server/materials.js';
import { type BlockSpec, keep, pack, patternOf, textOf } from './palette.js';

const maxBlocks = 2 ** 24;

/** A position or a size, in blocks. */
export type BlockTriple = readonly [x: number, y: number, z: number];

/** A volume as Java takes it: its ids, and the numbers of its states unless all are 0. */
export type BlockArrays = readonly [ids: Uint16Array, states?: Uint16Array];

export let arraysOf: (volume: BlockVolume) => BlockArrays;
/** From what Java has read: the ids, followed by the numbers of the states unless all are 0. */
export let volumeOf: (size: BlockTriple, read: Uint16Array) => BlockVolume;

/** A box of blocks with their states, held in JavaScript. Positions count from its lowest corner. */
export class BlockVolume {
  /** The id of a block that `writeBlocks` leaves as it is. */
  static readonly keep = keep;

  readonly size: BlockTriple;
  /**
   * Each block's `Material.ordinal()`, at `(y * sizeZ + z) * sizeX + x`. Ordinals change between Minecraft's versions,
   * so do not save them. A block whose id you change has the new material's default state.
   */
  readonly ids: Uint16Array;
  #states: Uint16Array | undefined;

  static {
    // A volume that has been through structuredClone is a plain object, with only its size and ids.
    arraysOf = (volume) => (#states in volume && volume.#states ? [volume.ids, volume.#states] : [volume.ids]);
    volumeOf = (size, read) => {
      const count = blockCount(size);
      if (read.length === count) return new BlockVolume(size, read);
      const volume = new BlockVolume(size, read.slice(0, count));
      volume.#states = read.slice(count);
      return volume;
    };
  }

  /** A volume in which every block is `keep`, unless `ids` are given. It holds up to 16,777,216 blocks. */
  constructor(size: BlockTriple, ids?: Uint16Array) {
    const count = blockCount(size);
    if (ids && ids.length !== count) {
      throw new InvalidValueError(`A volume of ${size.join(' x ')} needs ${count} ids, not ${ids.length}.`);
    }
    this.size = [...size];
    this.ids = ids ?? new Uint16Array(count).fill(keep);
  }

  /** It is `undefined` where the volume keeps the world's block. */
  get(x: number, y: number, z: number): Material | undefined {
    return materials()[this.ids[this.#index(x, y, z)] as number];
  }

  /** The block as text, such as `minecraft:oak_log[axis=y]`, which `set` takes and which is safe to save. */
  getState(x: number, y: number, z: number): string | undefined {
    const index = this.#index(x, y, z);
    const id = this.ids[index] as number;
    return id === keep ? undefined : textOf(id, this.#states?.[index] ?? 0);
  }

  /** With `undefined`, writing the volume leaves the world's block as it is. */
  set(x: number, y: number, z: number, block: BlockSpec | undefined): void {
    this.#put(this.#index(x, y, z), pack(block));
  }

  /** Sets every block. */
  fill(block: BlockSpec | undefined): this {
    const packed = pack(block);
    this.ids.fill(packed & 0xffff);
    this.#states = packed >>> 16 === 0 ? undefined : new Uint16Array(this.ids.length).fill(packed >>> 16);
    return this;
  }

  /** A material stands for all its states, and text for those that have the properties which it names. */
  count(block: BlockSpec): number {
    const { ids } = this;
    const { id, allows } = patternOf(block);
    if (!allows) return countOf(ids, id);
    let count = 0;
    for (let i = 0; i < ids.length; i++) if (ids[i] === id && allows(this.#states?.[i] ?? 0)) count++;
    return count;
  }

  /** Turns each block that `count(from)` would count into `to`. */
  replace(from: BlockSpec, to: BlockSpec | undefined): this {
    const { ids } = this;
    const [{ id, allows }, packed] = [patternOf(from), pack(to)];
    for (let i = 0; i < ids.length; i++) {
      if (ids[i] === id && (!allows || allows(this.#states?.[i] ?? 0))) this.#put(i, packed);
    }
    return this;
  }

  #put(index: number, packed: number): void {
    this.ids[index] = packed & 0xffff;
    if (packed >>> 16 !== 0) this.#states ??= new Uint16Array(this.ids.length);
    if (this.#states) this.#states[index] = packed >>> 16;
  }

  #index(x: number, y: number, z: number): number {
    const { size } = this;
    if (x >>> 0 === x && y >>> 0 === y && z >>> 0 === z && x < size[0] && y < size[1] && z < size[2]) {
      return (y * size[2] + z) * size[0] + x;
    }
    throw new InvalidValueError(`${x}, ${y}, ${z} is not a block of a volume of ${size.join(' x ')}.`);
  }
}

/** Takes the ids in pairs, which is nearly twice as fast. A pair must start at a multiple of 4 bytes. */
function countOf(ids: Uint16Array, id: number): number {
  const start = (ids.byteOffset / 2) % 2;
  const pairs = new Int32Array(ids.buffer, ids.byteOffset + start * 2, (ids.length - start) >> 1);
  let count = Number(start === 1 && ids[0] === id) + Number(ids[start + pairs.length * 2] === id);
  for (let i = 0, { length } = pairs; i < length; i++) {
    const pair = pairs[i] as number;
    if ((pair & 0xffff) === id) count++;
    if (pair >>> 16 === id) count++;
  }
  return count;
}

export function blockCount(size: BlockTriple): number {
  const count = size[0] * size[1] * size[2];
  if (size.every((side) => Number.isInteger(side) && side > 0) && count <= maxBlocks) return count;
  throw new InvalidValueError(
    `A box cannot be ${size.join(' x ')}: its sides are whole numbers from 1, and it holds at most ${maxBlocks} blocks.`,
  );
}

/** What Java fills a box with. */
export function oneBlock(block: BlockSpec): BlockArrays {
  const packed = pack(block);
  return [Uint16Array.of(packed & 0xffff), Uint16Array.of(packed >>> 16)];
}
