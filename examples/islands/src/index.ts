import { ChunkGenerator, definePlugin, Material, SimplexNoiseGenerator, type WorldInfo } from '@bbmc/bukkit';
import type { JavaRandom } from '@bbmc/java/util';

const seaLevel = 62;

/** An ocean with sandy islands. The server calls it from several threads, which take turns in JavaScript. */
class Islands extends ChunkGenerator {
  readonly #noises = new Map<bigint, SimplexNoiseGenerator>();

  #heightAt(world: WorldInfo): (x: number, z: number) => number {
    const seed = world.getSeed();
    const noise = this.#noises.get(seed) ?? new SimplexNoiseGenerator(seed);
    this.#noises.set(seed, noise);
    // The first term raises an island at the spawn.
    return (x, z) =>
      Math.round(seaLevel - 8 + 32 * Math.exp(-(x * x + z * z) / 2000) + 18 * noise.noise(x / 90, z / 90));
  }

  override generateNoise(
    world: WorldInfo,
    _: JavaRandom,
    chunkX: number,
    chunkZ: number,
    chunk: ChunkGenerator.ChunkData,
  ) {
    const heightAt = this.#heightAt(world);
    const bottom = chunk.getMinHeight();
    chunk.setRegion(0, bottom, 0, 16, bottom + 1, 16, Material.BEDROCK);
    for (let x = 0; x < 16; x++) {
      for (let z = 0; z < 16; z++) {
        const top = heightAt(chunkX * 16 + x, chunkZ * 16 + z);
        const column = (from: number, to: number, material: Material) =>
          chunk.setRegion(x, from, z, x + 1, to + 1, z + 1, material);
        const beach = top <= seaLevel + 2;
        column(bottom + 1, top - 4, Material.STONE);
        column(top - 3, top - 1, beach ? Material.SANDSTONE : Material.DIRT);
        column(top, top, beach ? Material.SAND : Material.GRASS_BLOCK);
        if (top < seaLevel) column(top + 1, seaLevel, Material.WATER);
      }
    }
  }

  override shouldGenerateDecorations() {
    return true;
  }

  override shouldGenerateMobs() {
    return true;
  }
}

export default definePlugin((plugin) => {
  plugin.worldGenerator(() => new Islands());
});
