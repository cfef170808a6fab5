import { expect, test } from 'vitest';
import { onBothServers } from '../../../../packages/testing/test/both-servers.js';
import { dev } from '../console.js';
import { imports, load, owner } from './terrain.js';

/** In JavaScript, which the build must still bundle. It tells what it was given through its blocks and the log. */
const hills = `${imports} import { depth } from './depth.ts';
  const loaded = await new Promise((resolve) => setTimeout(resolve, 10, 'awaited'));
  export default api.defineGenerator((world, data) => {
    const { rock, again, layers, heights, big } = data;
    const same = [rock === Material.GRANITE, again === data, layers.get(Material.SAND).has(rock)];
    console.log('set up', world.name, world.id, typeof world.seed, world.seed === api.Bukkit.getWorld('world').getSeed(), world.minHeight, world.maxHeight, loaded, same.join(), heights.join(), big);
    const blocks = new api.BlockVolume([16, depth, 16]).fill(rock);
    let inside = 0;
    return new (class extends api.ChunkGenerator {
      generateNoise(_, random, x, z, chunk) { api.fillChunk(chunk, [0, world.minHeight, 0], blocks); }
      generateSurface(_, random, x, z, chunk) { chunk.setBlock(0, 0, 0, chunk.getType(0, world.minHeight, 0)); }
      generateCaves() {
        if (++inside > 1) throw new Error('Two threads are in one isolate.');
        importClass('java.lang.Thread').sleep(5);
        System.getProperties().put('isolate ' + threadId, 'used');
        inside--;
      }
      shouldGenerateMobs(_, random, x) { return x === 7; }
      shouldGenerateDecorations() { return true; }
    })();
  });`;

const modules = {
  'parts/hills.js': hills,
  'parts/depth.ts': 'export const depth: number = 3;',
  'parts/throws.ts': `export {};\nthrow new Error('no hills');`,
  'parts/exits.ts': 'export {};\nprocess.exit();',
  'parts/plain.ts': 'export default 7;',
  'parts/unlinked.ts': `import { nothing } from '@bbmc/bukkit'; export default nothing;`,
  'parts/odd.ts': `${imports}\nexport default api.defineGenerator((_, data) => (data ? Promise.resolve() : {}));`,
};

const land = owner(`const world = Bukkit.getWorld('world');
  const data = { rock: Material.GRANITE, layers: new Map([[Material.SAND, new Set([Material.GRANITE])]]), heights: Int16Array.of(1, 2), big: 5n };
  data.again = data;
  const hills = ${load('parts/hills.js', '{ data }')};
  const attempt = (code) => { try { code(); } catch (error) { console.log('refused:', error.message); } };

  plugin.command('chunk', () => {
    const generator = plugin.java.getDefaultWorldGenerator('world', 'steep');
    const chunk = Bukkit.createChunkData(world);
    for (const stage of ['Noise', 'Surface', 'Bedrock']) generator['generate' + stage](world, null, 0, 0, chunk);
    console.log('blocks', [-64, -62, -61, 0].map((y) => chunk.getType(0, y, 0)).join());
    const should = (what, x) => generator['shouldGenerate' + what](world, null, x, 0);
    console.log('switches', should('Mobs', 7), should('Mobs', 8), should('Decorations', 0), should('Noise', 0), generator.shouldGenerateDecorations());
  });

  plugin.command('crowd', async () => {
    const used = () => [...System.getProperties().stringPropertyNames()].filter((name) => name.startsWith('isolate ')).length;
    const round = () => Promise.all(Array.from({ length: 12 }, (_, x) => callAsync(hills, 'generateCaves', world, null, x, 0, Bukkit.createChunkData(world))));
    while (used() < 2) await round();
    for (let i = 0; i < 10; i++) await round();
    console.log('crowd used', used());
  });

  plugin.command('broken', () => {
    ${['throws', 'exits', 'plain', 'unlinked', 'absent'].map((name) => `attempt(() => ${load(`parts/${name}.ts`)});`).join(' ')}
    attempt(() => plugin.worldGenerator('./parts/hills.js'));
    for (const data of [false, true]) attempt(() => ${load('parts/odd.ts', '{ data }')}.getDefaultPopulators(world));
  });

  plugin.command('data', () => {
    const all = [{ list: [() => {}] }, { task: implement('java.lang.Runnable', () => {}) }, { tree: new api.BlockVolume([1, 1, 1]) }, new WeakMap()];
    for (const data of all) attempt(() => ${load('parts/hills.js', '{ data }')});
    attempt(() => ${load('parts/hills.js', '{ seaLevel: 3 }')});
  });

  plugin.command('fill', () => {
    let seed = 1;
    const below = (n) => (seed = (seed * 16807) % 2147483647) % n;
    const kinds = [undefined, Material.STONE, Material.AIR, 'oak_log[axis=x]', 'oak_log[axis=z]'];
    let wrong = 0, compared = 0;
    for (const size of [[16, 5, 16], [1, 9, 1], [5, 6, 1], [1, 4, 7], [3, 8, 4], [16, 3, 2]]) {
      const origin = [below(17 - size[0]), below(60) - 60, below(17 - size[2])];
      const volume = new api.BlockVolume(size);
      for (let i = 0, kind, left = 0; i < volume.ids.length; i++, left--) {
        if (left === 0) [kind, left] = [kinds[below(5)], 1 + below([3, size[0] * 3, size[0] * size[2] * 3][below(3)])];
        volume.set(i % size[0], Math.floor(i / size[0] / size[2]), Math.floor(i / size[0]) % size[2], kind);
      }
      const chunk = Bukkit.createChunkData(world);
      chunk.setRegion(0, origin[1] - 1, 0, 16, origin[1] + size[1] + 1, 16, Material.DIRT);
      api.fillChunk(chunk, origin, volume);
      for (let y = -1; y <= size[1]; y++) for (let x = 0; x < 16; x++) for (let z = 0; z < 16; z++) {
        const at = [x - origin[0], y, z - origin[2]];
        const state = at.every((n, axis) => n >= 0 && n < size[axis]) ? volume.getState(...at) : undefined;
        if (chunk.getBlockData(x, origin[1] + y, z).getAsString() !== (state ?? 'minecraft:dirt')) wrong++;
        compared++;
      }
    }
    console.log(wrong, 'wrong of', compared);
    const chunk = Bukkit.createChunkData(world);
    const stone = new api.BlockVolume([2, 2, 2]).fill(Material.STONE);
    for (const origin of [[15, 0, 0], [0, 0, -1], [0, 0.5, 0], [0, -65, 0], [0, 2 ** 31 - 1, 0]]) attempt(() => api.fillChunk(chunk, origin, stone));
    attempt(() => api.fillChunk(chunk, stone));
    stone.set(1, 1, 1, Material.STICK);
    attempt(() => api.fillChunk(chunk, [0, 0, 0], stone));
    console.log('left', String(chunk.getType(0, 0, 0)), String(chunk.getType(0, -64, 0)));
  });`);

const refusals = (log: string) => Array.from(log.matchAll(/refused: (.*)/g), ([, message]) => message);
const containing = (...parts: string[]) => parts.map((part) => expect.stringContaining(part));

onBothServers((kind) => {
  /** One server runs every command, in whichever test comes first. */
  async function runAll() {
    const files = { 'land.ts': land, 'stray.ts': modules['parts/odd.ts'], ...modules };
    const server = dev(files, { server: kind, settings: { 'generator-isolates': 2 } });
    const chunk = await server.run('chunk');
    const since = server.seen.output.length;
    await server.run('crowd');
    await server.until('crowd used');
    await server.run('bbmc status land');
    const crowd = server.seen.output.slice(since);
    const [broken, data, fill] = [await server.run('broken'), await server.run('data'), await server.run('fill')];
    await server.stop();
    return { chunk, crowd, broken, data, fill };
  }
  let all: ReturnType<typeof runAll> | undefined;
  const logs = () => {
    all ??= runAll();
    return all;
  };

  test("a module gets the world and a copy of its data, and answers the server's calls", async () => {
    const { chunk: log } = await logs();
    expect(log).toMatch(/\[land\] set up world steep bigint true -64 \d+ awaited true,true,true 1,2 5n/);
    expect(log).toContain('blocks GRANITE,GRANITE,AIR,GRANITE');
    expect(log).toContain('switches true false true false true');
    expect(log).toMatch(/stray is a generator module.*start its name with _/);
  });

  test('many threads share as many isolates as the setting allows, one at a time in each', async () => {
    const { crowd } = await logs();
    expect(crowd).toContain('crowd used 2');
    expect(crowd).toContain('0 errors, 2 generator isolates');
    expect(crowd).not.toContain('ERROR');
  });

  test('a module that cannot load or make a generator is refused at once, with its cause', async () => {
    const { broken: log } = await logs();
    expect(refusals(log)).toEqual(
      containing(
        ...Array(4).fill('could not be loaded'),
        'absent.ts is not in the plugin',
        'takes a function or the URL of a file',
        'must return a ChunkGenerator, not {}',
        'cannot be async',
      ),
    );
    expect(log).toMatch(/\[land\] Error in its generator module: Error: no hills\n.*parts.throws\.ts:2:/);
    expect(log).toMatch(/\[land\] It called process.exit\(\).\n.*parts.exits\.ts:2:/);
    expect(log).toContain('The default export of a generator module must be defineGenerator');
    expect(log).toContain("does not provide an export named 'nothing'");
  });

  test('data that a copy would not keep whole is refused', async () => {
    expect(refusals((await logs()).data)).toEqual(
      containing(
        'data.list[0] is a function',
        "data.task is implemented by the plugin's JavaScript",
        'BlockVolume, whose class a copy would lose',
        'could not be cloned',
        'has no option seaLevel',
      ),
    );
  });

  test('fillChunk sets the blocks of a volume and no others, or refuses and sets none', async () => {
    const { fill: log } = await logs();
    expect(log).toContain('0 wrong of 12032');
    expect(refusals(log)).toEqual(
      containing(
        ...Array(3).fill('is not within a chunk'),
        'spans y -65 to -64, and the chunk only -64 to',
        'spans y 2147483647',
        'takes a chunk, an origin and a BlockVolume',
        'STICK is not a block',
      ),
    );
    expect(log).toContain('left AIR AIR');
  });
});
