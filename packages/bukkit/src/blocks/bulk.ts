import { Bukkit, type World } from '#api';
import { BlocksError } from '../errors.js';
import { isFolia } from '../server/flavour.js';
import { ownClass } from '../server/own-classes.js';
import { type Box, boxAt, boxBetween, columnsOf, describe } from './box.js';
import { type BlockSpec, notABlock } from './palette.js';
import { arraysOf, type BlockArrays, type BlockTriple, type BlockVolume, oneBlock, volumeOf } from './volume.js';

/** How blocks are placed. */
export interface WriteBlocksOptions {
  /** Lets neighbours react, so that sand falls and water flows. It is off unless given, which is much faster. */
  physics?: boolean;
}

/** Reads the box between two corners, both included, in one call to Java. */
export function readBlocks(world: World, corner: BlockTriple, opposite: BlockTriple): BlockVolume {
  const box = boxBetween(world, corner, opposite);
  assertOwned(box, 'read');
  return volumeOf(box.size, ownClass('blocks.Blocks').read(world, ...box.origin, ...box.size));
}

/** Places a volume with its lowest corner at `origin`, in one call to Java. */
export function writeBlocks(
  world: World,
  origin: BlockTriple,
  volume: BlockVolume,
  options?: WriteBlocksOptions,
): void {
  write(boxAt(world, origin, volume.size), arraysOf(volume), 'write', options);
}

/** Sets the box between two corners, both included, to one block, in one call to Java. */
export function fillBlocks(
  world: World,
  corner: BlockTriple,
  opposite: BlockTriple,
  block: BlockSpec,
  options?: WriteBlocksOptions,
): void {
  write(boxBetween(world, corner, opposite), oneBlock(block), 'fill', options);
}

function write(box: Box, blocks: BlockArrays, verb: string, { physics = false }: WriteBlocksOptions = {}): void {
  assertOwned(box, verb);
  if (!ownClass('blocks.Blocks').write(box.world, ...box.origin, ...box.size, blocks, physics)) {
    throw notABlock(blocks[0]);
  }
}

/** Folia throws at the first block of another region, when those before it have changed. */
function assertOwned(box: Box, verb: string): void {
  if (!isFolia()) return;
  // A region keeps its chunks for as long as it ticks, so what is found here holds until the call ends.
  for (const { chunkX, chunkZ } of columnsOf(box)) {
    if (Bukkit.isOwnedByCurrentRegion(box.world, chunkX, chunkZ)) continue;
    throw new BlocksError(
      `This thread's region does not own the chunk ${chunkX}, ${chunkZ} of ${describe(box)}, so nothing was done. ` +
        `Use await plugin.blocks.${verb}(...), which hands each chunk to its own region.`,
      0,
    );
  }
}
