import {
  BlockVolume,
  ChunkGenerator,
  defineGenerator,
  fillChunk,
  type GeneratedWorld,
  Material,
  SimplexNoiseGenerator,
  type WorldInfo,
} from '@bbmc/bukkit';
import type { JavaRandom } from '@bbmc/java/util';

export interface Settings {
  readonly seaLevel: number;
}

/** An ocean with sandy islands. Each of the server's chunk workers gets an isolate with one of these in it. */
class Islands extends ChunkGenerator {
  readonly #seaLevel: number;
  readonly #bottom: number;
  readonly #noise: SimplexNoiseGenerator;
  readonly #blocks: BlockVolume;

  constructor(world: GeneratedWorld, { seaLevel }: Settings) {
    super();
    this.#seaLevel = seaLevel;
    this.#bottom = world.minHeight;
    this.#noise = new SimplexNoiseGenerator(world.seed);
    this.#blocks = new BlockVolume([16, world.maxHeight - world.minHeight, 16]);
  }

  #heightAt(x: number, z: number): number {
    const islandAtSpawn = 32 * Math.exp(-(x * x + z * z) / 2000);
    return Math.round(this.#seaLevel - 8 + islandAtSpawn + 18 * this.#noise.noise(x / 90, z / 90));
  }

  override generateNoise(
    _: WorldInfo,
    _random: JavaRandom,
    chunkX: number,
    chunkZ: number,
    chunk: ChunkGenerator.ChunkData,
  ) {
    const bottom = this.#bottom;
    const blocks = this.#blocks.fill(undefined);
    for (let x = 0; x < 16; x++) {
      for (let z = 0; z < 16; z++) {
        const column = (from: number, to: number, material: Material) => {
          for (let y = from; y <= to; y++) blocks.set(x, y - bottom, z, material);
        };
        const top = this.#heightAt(chunkX * 16 + x, chunkZ * 16 + z);
        const beach = top <= this.#seaLevel + 2;
        column(bottom, bottom, Material.BEDROCK);
        column(bottom + 1, top - 4, Material.STONE);
        column(top - 3, top - 1, beach ? Material.SANDSTONE : Material.DIRT);
        column(top, top, beach ? Material.SAND : Material.GRASS_BLOCK);
        column(top + 1, this.#seaLevel, Material.WATER);
      }
    }
    fillChunk(chunk, [0, bottom, 0], blocks);
  }

  override shouldGenerateDecorations() {
    return true;
  }

  override shouldGenerateMobs() {
    return true;
  }
}

export default defineGenerator((world, settings: Settings) => new Islands(world, settings));
