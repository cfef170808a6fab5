import type { Material, World } from '#api';
import { InvalidValueError } from '../errors.js';
import { supports } from '../server/flavour.js';
import { materials } from '../server/materials.js';
import { ownClass } from '../server/own-classes.js';
import { type BlockTriple, BlockVolume, blockCount } from './volume.js';

export interface WriteBlocksOptions {
  /** Lets neighbours react, so that sand falls and water flows. It is off unless given, which is much faster. */
  physics?: boolean;
}

/** Reads the materials of the box between two corners, both included, in one call to Java. */
export function readBlocks(world: World, corner: BlockTriple, opposite: BlockTriple): BlockVolume {
  const { origin, size } = boxBetween(corner, opposite);
  checkBox(world, origin, size);
  return new BlockVolume(size, ownClass('Blocks').read(world, ...origin, ...size));
}

/** Places a volume with its lowest corner at `origin`, in one call to Java. Each block gets its default state. */
export function writeBlocks(
  world: World,
  origin: BlockTriple,
  volume: BlockVolume,
  options: WriteBlocksOptions = {},
): void {
  const { size, ids } = volume;
  checkBox(world, origin, size);
  const refused = ownClass('Blocks').write(world, ...origin, ...size, ids, options.physics ?? false);
  if (refused < 0) return;
  const id = ids[refused] as number;
  throw new InvalidValueError(`${materials()[id] ?? `The id ${id}`} is not a block, so nothing was placed.`);
}

/** Sets the box between two corners, both included, to one material, in one call to Java. */
export function fillBlocks(
  world: World,
  corner: BlockTriple,
  opposite: BlockTriple,
  material: Material,
  options?: WriteBlocksOptions,
): void {
  const { origin, size } = boxBetween(corner, opposite);
  writeBlocks(world, origin, new BlockVolume(size).fill(material), options);
}

function boxBetween(a: BlockTriple, b: BlockTriple): { origin: BlockTriple; size: BlockTriple } {
  return {
    origin: [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.min(a[2], b[2])],
    size: [Math.abs(a[0] - b[0]) + 1, Math.abs(a[1] - b[1]) + 1, Math.abs(a[2] - b[2]) + 1],
  };
}

function checkBox(world: World, origin: BlockTriple, size: BlockTriple): void {
  blockCount(size);
  if (!origin.every((n) => Number.isInteger(n) && Math.abs(n) <= 30_000_000)) {
    throw new InvalidValueError(`${origin.join(', ')} is not a block of a world: use whole numbers up to 30000000.`);
  }
  // Worlds started at 0 until Minecraft 1.17.
  const [bottom, top] = [supports(world, 'getMinHeight') ? world.getMinHeight() : 0, world.getMaxHeight() - 1];
  const [from, to] = [origin[1], origin[1] + size[1] - 1];
  if (from < bottom || to > top) {
    throw new InvalidValueError(`The box spans y ${from} to ${to}, and ${world.getName()} only ${bottom} to ${top}.`);
  }
}
