import type { World } from '#api';
import { InvalidValueError } from '../errors.js';
import { supports } from '../server/flavour.js';
import { type BlockTriple, blockCount } from './volume.js';

/** A box that is known to lie within its world. */
export interface Box {
  readonly world: World;
  readonly origin: BlockTriple;
  readonly size: BlockTriple;
}

/** The part of a box in one chunk. */
export interface Column {
  readonly chunkX: number;
  readonly chunkZ: number;
  /** Blocks in each layer. */
  readonly area: number;
}

// Worlds keep their heights, and asking takes as long as reading a hundred blocks.
const heights = new WeakMap<World, readonly [bottom: number, top: number]>();

export function boxBetween(world: World, a: BlockTriple, b: BlockTriple): Box {
  return boxAt(
    world,
    [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.min(a[2], b[2])],
    [Math.abs(a[0] - b[0]) + 1, Math.abs(a[1] - b[1]) + 1, Math.abs(a[2] - b[2]) + 1],
  );
}

export function boxAt(world: World, origin: BlockTriple, size: BlockTriple): Box {
  blockCount(size);
  if (!origin.every((n) => Number.isInteger(n) && Math.abs(n) <= 30_000_000)) {
    throw new InvalidValueError(`${origin.join(', ')} is not a block of a world: use whole numbers up to 30000000.`);
  }
  const [bottom, top] = heightsOf(world);
  const [from, to] = [origin[1], origin[1] + size[1] - 1];
  if (from < bottom || to > top) {
    throw new InvalidValueError(`The box spans y ${from} to ${to}, and ${world.getName()} only ${bottom} to ${top}.`);
  }
  return { world, origin: [...origin], size };
}

function heightsOf(world: World): readonly [bottom: number, top: number] {
  let known = heights.get(world);
  if (!known) {
    // Worlds started at 0 until Minecraft 1.17.
    known = [supports(world, 'getMinHeight') ? world.getMinHeight() : 0, world.getMaxHeight() - 1];
    heights.set(world, known);
  }
  return known;
}

export function* columnsOf({ origin: [x, , z], size: [sizeX, , sizeZ] }: Box): Generator<Column, void> {
  const within = (chunk: number, from: number, length: number) =>
    Math.min(from + length, chunk * 16 + 16) - Math.max(from, chunk * 16);
  for (let chunkZ = z >> 4; chunkZ <= (z + sizeZ - 1) >> 4; chunkZ++) {
    for (let chunkX = x >> 4; chunkX <= (x + sizeX - 1) >> 4; chunkX++) {
      yield { chunkX, chunkZ, area: within(chunkX, x, sizeX) * within(chunkZ, z, sizeZ) };
    }
  }
}

export function overlap(a: Box, b: Box): boolean {
  const startsBeforeEnd = (one: Box, other: Box) =>
    ([0, 1, 2] as const).every((axis) => one.origin[axis] < other.origin[axis] + other.size[axis]);
  return a.world === b.world && startsBeforeEnd(a, b) && startsBeforeEnd(b, a);
}

export function describe({ origin, size }: Box): string {
  return `the box of ${size.join(' x ')} at ${origin.join(', ')}`;
}
