import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { dev, plugin } from '../console.js';

export const imports = `import { appendFileSync } from 'node:fs'; import { threadId } from 'node:worker_threads'; import * as api from '@bbmc/bukkit'; import { callAsync, implement, importClass } from '@bbmc/general'; const { Biome, Material, WorldCreator } = api; const System = importClass('java.lang.System');`;

/**
 * A generator module whose parts note in `chunks.log` what they have finished. `top` is on its line 2 and runs as it
 * loads. `first` is on line 6 and runs before any block is set, and `last` after one.
 */
export const terrain = ({ version = 'v1', top = '', first = '', last = '', modifier = '' } = {}) => `${imports}
  ${top}
  const once = (name) => System.getProperties().putIfAbsent(name, 'done') === null;
  export default api.defineGenerator((world, data) => new (class extends api.ChunkGenerator {
    ${modifier} generateNoise(_, random, x, z, chunk) {
      ${first}
      chunk.setBlock(0, 1, 0, Material.STONE);
      ${last}
      this.note('noise', x);
    }
    generateSurface(_, random, x) { this.note('surface', x); }
    generateCaves(_, random, x) { this.note('caves', x); }
    getDefaultPopulators() { return [implement(api.BlockPopulator, { populate: (_, random, x) => this.note('populator', x) })]; }
    getDefaultBiomeProvider() {
      const getBiome = (_, x) => (this.note('biomes', x / 16), Biome.DESERT);
      return implement(api.BiomeProvider, { getBiome, getBiomes: () => [Biome.DESERT] });
    }
    note(part, x) { appendFileSync('chunks.log', [part, x, world.name, world.id ?? '-', '${version}', threadId].join(' ') + '\\n'); }
  })());`;

export const load = (file: string, options = '') =>
  `plugin.worldGenerator(new URL('./${file}', import.meta.url), ${options})`;

export const owner = (body: string) => plugin(body, imports);

export function start(files: Record<string, string>, settings = {}) {
  const server = dev(files, { server: 'mockbukkit', settings: { 'generator-isolates': 2, ...settings } });
  const notes = () =>
    readFileSync(join(server.folder, 'server/chunks.log'), 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line) => {
        const [part, x, world, id, version, isolate] = line.split(' ');
        return { part, x: Number(x), world, id, version, isolate };
      });
  return {
    ...server,
    notes,
    /** Waits for chunks that were begun after this call. */
    async moreChunks() {
      const before = await vi.waitFor(() => notes().length, 60_000);
      await vi.waitUntil(() => notes().length > before + 50, { timeout: 60_000, interval: 20 });
    },
    /** Each chunk that the server took for complete has had every part, once. Gives their number. */
    expectNoHole(log: string, world: string) {
      const counted = new RegExp(`Generated (\\d+) chunks of ${world}, 0 of them empty`).exec(log);
      const count = Number(counted?.[1] ?? expect.fail(log.slice(-3000)));
      const own = notes().filter((note) => note.world === world);
      for (const part of ['biomes', 'noise', 'surface', 'caves', 'populator']) {
        const chunks = own.filter((note) => note.part === part).map(({ x }) => x);
        expect(new Set(chunks).size, part).toBe(chunks.length);
        expect(chunks.length, part).toBeGreaterThanOrEqual(count);
      }
      return count;
    },
  };
}
