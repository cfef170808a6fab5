// No chunk may complete unless the module's code for it ran in full.
import { expect, test, vi } from 'vitest';
import { onMockbukkit } from '../../../../packages/testing/test/both-servers.js';
import { load, owner, start, terrain } from './terrain.js';

const land = (parts: Parameters<typeof terrain>[0]) => ({
  'land.ts': owner(`new WorldCreator('land').generator(${load('parts/terrain.ts')}).createWorld();
    plugin.command('ping', () => {
      const world = Bukkit.getWorld('land');
      // Paper asks these, and takes the exception to mean that the generator has none.
      for (const ask of [(it) => it.getBaseHeight(world, null, 0, 0, null), (it) => it.generateChunkData(world, null, 0, 0, null)]) {
        try { ask(world.getGenerator()); } catch (error) { console.log('pong', error.throwable.getClass().getSimpleName()); }
      }
    });`),
  'parts/terrain.ts': terrain(parts),
});

const fill = 'api.fillChunk(chunk, [0, 0, 0], new api.BlockVolume([1, 1, 1]).fill(Material.STONE));';

onMockbukkit(() => {
  test('a chunk whose isolate throws, exits, loops or fills its heap is made in a new one, and all goes on', async () => {
    const faults = [
      `throw new Error('no stone')`,
      'process.exit(3)',
      'while (true)',
      'for (const all = []; ; ) all.push(new Array(100_000).fill(x))',
    ];
    const first = faults.map((fault, at) => `if (x === ${10 + at} && once('fault ${at}')) ${fault};`).join(' ');
    const server = start(land({ first }), { 'watchdog-seconds': 4, 'plugin-heap-mb': 64 });
    await server.run('sim explore land');
    const made = () => server.notes().flatMap(({ part, x }) => (part === 'populator' ? [x] : []));
    await vi.waitFor(() => expect(made()).toEqual(expect.arrayContaining([10, 11, 12, 13])), {
      timeout: 100_000,
      interval: 200,
    });
    expect((await server.run('ping')).match(/pong UnsupportedOperationException/g)).toHaveLength(2);
    const log = await server.stop();
    server.expectNoHole(log, 'land');
    for (const problem of [
      "Error in its generator's generateNoise for the chunk 10 0 of land: Error: no stone",
      'It called process.exit',
      'It ran for more than 4 s',
      'It ran out of memory',
    ]) {
      expect(log).toMatch(new RegExp(String.raw`\[land\] ${problem}.*\n(.*\n)?.*parts.terrain\.ts:6:`));
    }
    expect(log.match(/once more, in a new isolate/g)).toHaveLength(4);
    expect(log).not.toContain('server is stopping');
  }, 180_000);

  test.each([
    ['fails in the new isolate too', { first: 'if (x === 20) process.exit();' }, 1],
    ['has set a block before it fails', { last: `if (x === 20 && once('fault')) throw new Error();` }, 0],
    ['has filled it before it fails', { first: `if (x === 20 && once('fault')) { ${fill} throw new Error(); }` }, 0],
    ['awaits', { modifier: 'async', first: 'if (x === 20) await null;' }, 1],
  ])('a chunk whose module %s does not complete, and the server stops in order', async (_, parts, retries) => {
    const server = start(land(parts));
    server.child.stdin.write('sim explore land\n');
    const { code, output } = await server.ended;
    expect(output).toContain('Its generator has failed, and the world land cannot be generated without it');
    expect(output).toContain('The chunk 20 0 of land failed');
    expect(output.match(/once more/g) ?? []).toHaveLength(retries);
    expect(server.expectNoHole(output, 'land')).toBeGreaterThan(15);
    expect(code).toBe(0);
  });
});
