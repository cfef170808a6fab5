import type { ChunkGenerator } from '#api';
import { notABlock } from '../blocks/palette.js';
import { arraysOf, type BlockTriple, BlockVolume } from '../blocks/volume.js';
import { InvalidValueError } from '../errors.js';
import { ownClass } from '../server/own-classes.js';

/** As in ChunkFill.java. */
const [done, notBlocks] = [0, 1];

/**
 * Places a volume in a chunk that is being generated, in one call to Java. `origin` is where its lowest corner goes:
 * x and z count from the chunk's corner, and y is the world's. Blocks that the volume keeps cost nothing.
 */
export function fillChunk(chunk: ChunkGenerator.ChunkData, origin: BlockTriple, volume: BlockVolume): void {
  if (!(volume instanceof BlockVolume) || !Array.isArray(origin) || origin.length !== 3) {
    throw new InvalidValueError(
      'fillChunk takes a chunk, an origin and a BlockVolume: fillChunk(chunk, [0, y, 0], volume).',
    );
  }
  const { size } = volume;
  const fits = (axis: 0 | 2) => origin[axis] >= 0 && origin[axis] + size[axis] <= 16;
  if (!origin.every((n) => (n | 0) === n) || !fits(0) || !fits(2)) {
    throw new InvalidValueError(
      `A volume of ${size.join(' x ')} at ${origin.join(', ')} is not within a chunk, whose x and z are whole numbers ` +
        'from 0 to 15.',
    );
  }
  const ChunkFill = ownClass('blocks.ChunkFill');
  const outcome = ChunkFill.fill(chunk, ...origin, ...size, arraysOf(volume));
  if (outcome === done) return;
  if (outcome === notBlocks) throw notABlock(volume.ids);
  throw new InvalidValueError(
    `The volume spans y ${origin[1]} to ${origin[1] + size[1] - 1}, and the chunk only ` +
      `${ChunkFill.bottomOf(chunk)} to ${chunk.getMaxHeight() - 1}.`,
  );
}
