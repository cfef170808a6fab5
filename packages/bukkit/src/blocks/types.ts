import type { World } from '#api';
import type { WriteBlocksOptions } from './bulk.js';
import type { BlockSpec } from './palette.js';
import type { BlockTriple, BlockVolume } from './volume.js';

/** The pace of a job of `plugin.blocks`, and the way to stop it. */
export interface BlockJobOptions {
  /** How much of each tick the job may take, of the 50 ms that a tick has. It is 5 unless given. */
  millisPerTick?: number;
  /** Stops the job, and rejects its promise. The blocks that it has placed stay. */
  signal?: AbortSignal;
}

/**
 * Works on a box of blocks a little in each tick, so that a large one causes no lag. If the plugin is disabled or the
 * world is unloaded first, the promise rejects with a `BlocksError`.
 */
export interface BlockJobs {
  /** As `readBlocks`. */
  read(world: World, corner: BlockTriple, opposite: BlockTriple, options?: BlockJobOptions): Promise<BlockVolume>;
  /** As `writeBlocks`. It places the volume as it is now, whatever you do to it afterwards. */
  write(
    world: World,
    origin: BlockTriple,
    volume: BlockVolume,
    options?: BlockJobOptions & WriteBlocksOptions,
  ): Promise<void>;
  /** As `fillBlocks`. */
  fill(
    world: World,
    corner: BlockTriple,
    opposite: BlockTriple,
    block: BlockSpec,
    options?: BlockJobOptions & WriteBlocksOptions,
  ): Promise<void>;
}
