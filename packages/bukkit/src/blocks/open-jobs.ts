import type { Lifetime } from '../plugin/lifetime.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import { ownClass } from '../server/own-classes.js';
import { type Box, boxAt, boxBetween } from './box.js';
import type { WriteBlocksOptions } from './bulk.js';
import { notABlock } from './palette.js';
import { JobQueue } from './queue.js';
import type { BlockJobOptions, BlockJobs } from './types.js';
import { arraysOf, type BlockArrays, oneBlock, volumeOf } from './volume.js';

export function openBlockJobs(life: Lifetime, scheduler: Scheduler, disabling: AbortSignal): BlockJobs {
  const queue = new JobQueue(life, scheduler, disabling);
  const write = (box: Box, blocks: BlockArrays, options?: BlockJobOptions & WriteBlocksOptions) => {
    const physics = options?.physics ?? false;
    const sweep = ownClass('blocks.Blocks').writing(box.world, ...box.origin, ...box.size, blocks, physics);
    if (!sweep) throw notABlock(blocks[0]);
    return queue.run({ box, sweep, writes: true }, options);
  };
  return {
    async read(world, corner, opposite, options) {
      const box = boxBetween(world, corner, opposite);
      const sweep = ownClass('blocks.Blocks').reading(world, ...box.origin, ...box.size);
      await queue.run({ box, sweep, writes: false }, options);
      return volumeOf(box.size, sweep.result());
    },
    write: async (world, origin, volume, options) =>
      write(boxAt(world, origin, volume.size), arraysOf(volume), options),
    fill: async (world, corner, opposite, block, options) =>
      write(boxBetween(world, corner, opposite), oneBlock(block), options),
  };
}
