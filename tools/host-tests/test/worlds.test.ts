// No chunk may complete unless the plugin's code for it ran in full.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { onMockbukkit } from '../../../packages/testing/test/both-servers.js';
import { dev, plugin } from './console.js';

const imports = `import { appendFileSync } from 'node:fs'; import { createServer } from 'node:net'; import { once } from 'node:events';
  import { Biome, BiomeProvider, BlockPopulator, ChunkGenerator, Material, WorldCreator } from '@bbmc/bukkit';
  import { implement, importClass } from '@bbmc/general';
  const System = importClass('java.lang.System');`;

/** Each of its three parts notes in `chunks.log` the chunks that it has finished. `first` runs before any block is set. */
const land = (setUp: string, { version = 'v1', first = '', modifier = '' } = {}) =>
  plugin(
    `const note = (part, x) => appendFileSync('chunks.log', part + ' ${version} ' + x + '\\n');
    const populator = implement(BlockPopulator, { populate: (world, random, x) => note('populator', x) });
    const biomes = implement(BiomeProvider, {
      getBiome: (world, x) => (note('biomes', x / 16), Biome.DESERT),
      getBiomes: () => [Biome.DESERT],
    });
    class Land extends ChunkGenerator {
      ${modifier} generateNoise(world, random, x, z, chunk) {
        ${first}
        chunk.setBlock(0, 1, 0, Material.STONE);
        note('generator', x);
      }
      getDefaultPopulators() { return [populator]; }
      getDefaultBiomeProvider() { return biomes; }
    }
    ${setUp}`,
    imports,
  );

const create = `new WorldCreator('land').generator(new Land()).createWorld();`;

const configured = (setUp: string) => ({
  'land/package.json': JSON.stringify({ name: 'land', bbmc: { load: 'STARTUP' } }),
  'land/index.ts': land(setUp),
  'server/bukkit.yml': 'worlds:\n  world:\n    generator: land:hills\n',
});

function start(files: Record<string, string>, settings = {}) {
  const server = dev(files, { server: 'mockbukkit', settings });
  const notes = () => readFileSync(join(server.folder, 'server/chunks.log'), 'utf8').split('\n');
  return {
    ...server,
    notes,
    /** Waits for chunks that were begun after this call. */
    async moreChunks() {
      const before = await vi.waitFor(() => notes().length, 30_000);
      await vi.waitUntil(() => notes().length > before + 30, { timeout: 30_000, interval: 5 });
    },
    /** Every chunk that the server took for complete has had all of these parts. */
    expectNoHole(log: string, parts = ['generator', 'populator', 'biomes']) {
      const [, count] = /Generated (\d+) chunks of \w+, 0 of them empty/.exec(log) ?? expect.fail(log.slice(-3000));
      for (const part of parts) {
        expect(notes().filter((note) => note.startsWith(part)).length, part).toBeGreaterThanOrEqual(Number(count));
      }
      return Number(count);
    },
  };
}

onMockbukkit(() => {
  test("a world of bukkit.yml is generated in full through Bukkit's reload and an ordinary stop, with no error", async () => {
    const server = start(configured('plugin.worldGenerator(() => new Land());'));
    await server.run('sim explore world');
    await server.moreChunks();
    expect(await server.run('bukkit:reload confirm', 'bbmc list')).toContain('land 0.0.0: enabled');
    await server.moreChunks();
    const log = await server.stop();
    expect(server.expectNoHole(log)).toBeGreaterThan(0);
    expect(log).not.toMatch(/ERROR|WARN/);
  });

  test('a world keeps the code that WorldCreator was given, and only that, until it is unloaded', async () => {
    const setUp = (version: string) => `${create}
      const listener = createServer();
      await once(listener.listen(Number(System.getProperty('port', '0')), '127.0.0.1'), 'listening');
      System.setProperty('port', String(listener.address().port));
      setInterval(() => console.log('timer ${version}'), 5);
      System.getProperties().putIfAbsent('first', implement('java.util.function.Supplier', () => 'alive'));`;
    const observer = plugin(
      `plugin.command('unload', () => Bukkit.unloadWorld('land', true));
      plugin.command('shut', () => Bukkit.getPluginManager().disablePlugin(Bukkit.getPluginManager().getPlugin('land')));
      plugin.command('first', () => {
        try { console.log('first is', System.getProperties().get('first').get()); } catch { console.log('first is gone'); }
      });`,
      imports,
    );
    const server = start({ 'land.ts': land(setUp('v1')), 'observer.ts': observer });
    await server.run('sim explore land');
    writeFileSync(join(server.folder, 'land.ts'), land(setUp('v2'), { version: 'v2' }));
    expect(await server.run('bbmc reload land')).toMatch(/goes on generating the world land[\s\S]*Reloaded land/);
    const since = server.seen.output.length;
    await server.until(/(timer v2[\s\S]*){3}/, since);
    for (const line of ['bbmc disable land', 'bbmc enable land', 'shut']) {
      await server.run(line);
      await server.moreChunks();
    }
    expect(server.seen.output.slice(since)).not.toMatch(/timer v1|goes on generating/);
    expect(server.notes().filter((note) => note.includes('v2'))).toEqual([]);

    expect(await server.run('first')).toContain('first is alive');
    server.expectNoHole(await server.run('unload'));
    await vi.waitFor(async () => expect(await server.run('first')).toContain('first is gone'), 30_000);
    expect(await server.stop()).not.toMatch(/ERROR|WARN/);
  });

  test('code is kept for a world whose plugin failed to load, that only has its populator, or that wraps it', async () => {
    const wrapper = plugin(
      `const inner = System.getProperties().get('inner');
      const outer = implement(ChunkGenerator, { generateNoise: (...args) => inner.generateNoise(...args) });
      new WorldCreator('wrapped').generator(outer).createWorld();
      outer.generateNoise(Bukkit.getWorld('wrapped'), null, 0, 0, Bukkit.createChunkData(Bukkit.getWorld('wrapped')));`,
      imports,
    );
    const server = start({
      'failing.ts': land(`${create} throw new Error('after the world');`),
      'trees.ts': land(`Bukkit.getWorld('world').getPopulators().add(populator);`, { version: 'trees' }),
      'inner.ts': land(`System.getProperties().put('inner', new Land());`, { version: 'inner' }),
      'wrapper/package.json': JSON.stringify({ name: 'wrapper', bbmc: { depend: ['inner'] } }),
      'wrapper/index.ts': wrapper,
    });
    await server.run(
      'bbmc disable trees',
      'bbmc disable inner',
      ...['land', 'world', 'wrapped'].map((name) => `sim explore ${name}`),
    );
    for (const note of ['generator v1 3', 'populator trees 3', 'generator inner 3']) {
      await vi.waitFor(() => expect(server.notes()).toContain(note), 30_000);
    }
    const log = await server.stop();
    expect(log.match(/, 0 of them empty/g)).toHaveLength(3);
    expect(log).not.toContain('failed, so the server stops');
  });

  test.each([
    ['fails to load', `throw new Error('no land');`],
    ['has a supplier that throws', `plugin.worldGenerator(() => { throw new Error('no land'); });`],
  ])('the server does not go on with other terrain when the plugin of bukkit.yml %s', async (_, setUp) => {
    const { output } = await start(configured(setUp)).ended;
    expect(output).toMatch(/no land[\s\S]*did not give the world world the generator[\s\S]*Stopping the server/);
  });

  test('the server stops in order when a fault ends the code of a world, before any chunk needs it', async () => {
    const server = start({ 'land.ts': land(`${create} plugin.command('quit', () => process.exit());`) });
    server.child.stdin.write('quit\n');
    const { code, output } = await server.ended;
    expect(output).toMatch(/the world land cannot be generated without it[\s\S]*Stopping the server/);
    expect(code).toBe(0);
  });

  test.each([
    ['ends its plugin', { first: 'if (x === 20) process.exit();' }, 'cannot be generated without it'],
    ['is stopped by the watchdog', { first: 'while (x === 20);' }, 'cannot be generated without it'],
    ['awaits', { modifier: 'async', first: 'if (x === 20) await null;' }, 'generateNoise must finish its work'],
    [
      'is async and throws',
      { modifier: 'async', first: 'if (x === 20) throw new Error();' },
      'is async, and has failed',
    ],
  ])('a chunk whose generator %s does not complete', async (_, options, problem) => {
    const server = start({ 'land.ts': land(create, options) }, { 'watchdog-seconds': 2 });
    server.child.stdin.write('sim explore land\n');
    const { output } = await server.ended;
    expect(output).toContain('The chunk 20 0 of land failed');
    expect(output).toContain(problem);
    expect(server.expectNoHole(output)).toBeGreaterThan(15);
  });
});
