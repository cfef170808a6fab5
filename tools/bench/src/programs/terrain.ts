// A generator module. Its class also serves as a generator in a plugin's own isolate.
import { BlockVolume, ChunkGenerator, defineGenerator, fillChunk, Material } from '@bbmc/bukkit';
import { HEIGHT, shape } from '../workloads/terrain.js';

export class Hills extends ChunkGenerator {
  readonly #blocks = new BlockVolume([16, HEIGHT, 16]);
  readonly #stone = Material.STONE.ordinal();
  readonly #water = Material.WATER.ordinal();

  override generateNoise(_world: unknown, _random: unknown, x: number, _z: number, chunk: ChunkGenerator.ChunkData) {
    shape(x, this.#blocks.ids, this.#stone, this.#water, BlockVolume.keep);
    fillChunk(chunk, [0, 0, 0], this.#blocks);
  }
}

export default defineGenerator(() => new Hills());
