import type { Material } from '#api';
import { InvalidValueError } from '../errors.js';
import { materials } from '../server/materials.js';

const maxBlocks = 2 ** 24;

/** A position or a size, in blocks. */
export type BlockTriple = readonly [x: number, y: number, z: number];

/** The materials of a box of blocks, held in JavaScript. Positions count from its lowest corner. */
export class BlockVolume {
  /** The id of a block that `writeBlocks` leaves as it is. */
  static readonly keep = 0xffff;

  readonly size: BlockTriple;
  /**
   * Each block's `Material.ordinal()`, at `(y * sizeZ + z) * sizeX + x`. Ordinals change between Minecraft's versions,
   * so do not save them.
   */
  readonly ids: Uint16Array;

  /** A volume in which every block is `keep`, unless `ids` are given. It holds up to 16,777,216 blocks. */
  constructor(size: BlockTriple, ids?: Uint16Array) {
    const count = blockCount(size);
    if (ids && ids.length !== count) {
      throw new InvalidValueError(`A volume of ${size.join(' x ')} needs ${count} ids, not ${ids.length}.`);
    }
    this.size = [...size];
    this.ids = ids ?? new Uint16Array(count).fill(BlockVolume.keep);
  }

  /** It is `undefined` where the volume keeps the world's block. */
  get(x: number, y: number, z: number): Material | undefined {
    return materials()[this.ids[this.#index(x, y, z)] as number];
  }

  set(x: number, y: number, z: number, material: Material | undefined): void {
    this.ids[this.#index(x, y, z)] = idOf(material);
  }

  fill(material: Material | undefined): this {
    this.ids.fill(idOf(material));
    return this;
  }

  count(material: Material): number {
    const { ids } = this;
    const id = idOf(material);
    let count = 0;
    for (let i = 0; i < ids.length; i++) if (ids[i] === id) count++;
    return count;
  }

  /** Turns every `from` into `to`. */
  replace(from: Material, to: Material | undefined): this {
    const { ids } = this;
    const [old, id] = [idOf(from), idOf(to)];
    for (let i = 0; i < ids.length; i++) if (ids[i] === old) ids[i] = id;
    return this;
  }

  #index(x: number, y: number, z: number): number {
    const { size } = this;
    if (x >>> 0 === x && y >>> 0 === y && z >>> 0 === z && x < size[0] && y < size[1] && z < size[2]) {
      return (y * size[2] + z) * size[0] + x;
    }
    throw new InvalidValueError(`${x}, ${y}, ${z} is not a block of a volume of ${size.join(' x ')}.`);
  }
}

function idOf(material: Material | undefined): number {
  return material === undefined ? BlockVolume.keep : material.ordinal();
}

export function blockCount(size: BlockTriple): number {
  const count = size[0] * size[1] * size[2];
  if (size.every((side) => Number.isInteger(side) && side > 0) && count <= maxBlocks) return count;
  throw new InvalidValueError(
    `A box cannot be ${size.join(' x ')}: its sides are whole numbers from 1, and it holds at most ${maxBlocks} blocks.`,
  );
}
