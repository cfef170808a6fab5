import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { onMockbukkit } from '../../../../packages/testing/test/both-servers.js';
import { load, owner, start, terrain } from './terrain.js';

const patience = { timeout: 60_000, interval: 50 };

onMockbukkit(() => {
  test("a module generates a world of bukkit.yml in several isolates, through Bukkit's reload and a stop", async () => {
    const server = start({
      'land/package.json': JSON.stringify({ name: 'land', bbmc: { load: 'STARTUP' } }),
      'land/index.ts': owner(load('terrain.ts')),
      'land/terrain.ts': terrain(),
      'server/bukkit.yml': 'worlds:\n  world:\n    generator: land:hills\n',
    });
    await server.run('sim explore world');
    const isolates = () => new Set(server.notes().map(({ isolate }) => isolate));
    await vi.waitFor(() => expect(isolates().size).toBe(2), patience);
    expect(await server.run('bbmc status land')).toContain('2 generator isolates');
    expect(await server.run('bukkit:reload confirm', 'bbmc list')).toContain('land 0.0.0: enabled');
    await server.moreChunks();
    const log = await server.stop();
    expect(server.expectNoHole(log, 'world')).toBeGreaterThan(0);
    expect(new Set(server.notes().map(({ id }) => id))).toEqual(new Set(['hills']));
    expect(isolates().size).toBe(2);
    expect(log).not.toMatch(/ERROR|WARN/);
  });

  test('a world keeps the version that it was given, whose isolates and files go when it is unloaded', async () => {
    const source = `${load('parts/terrain.ts')};
      plugin.command('create', ({ args: [name] }) => new WorldCreator(name).generator('land').createWorld());`;
    const observer = `plugin.command('unload', ({ args: [name] }) => Bukkit.unloadWorld(name, true));
      plugin.command('shut', () => Bukkit.getPluginManager().disablePlugin(Bukkit.getPluginManager().getPlugin('land')));`;
    const server = start({ 'land.ts': owner(source), 'parts/terrain.ts': terrain(), 'observer.ts': owner(observer) });
    const versions = () =>
      readdirSync(join(server.folder, 'server/.bbmc/plugins/land.d')).filter((name) => name.startsWith('land-'));
    await server.run('create old');
    writeFileSync(join(server.folder, 'parts/terrain.ts'), terrain({ version: 'v2' }));
    expect(await server.run('bbmc reload land')).toMatch(/goes on generating the world old[\s\S]*Reloaded land/);
    await server.run('create new', 'shut');

    // The second isolate of each starts only now, with the plugin gone and its class loader closed.
    await server.run('sim explore old', 'sim explore new');
    const seen = (world: string, what: 'version' | 'isolate') =>
      new Set(server.notes().flatMap((note) => (note.world === world ? [note[what]] : [])));
    await vi.waitFor(
      () => expect([seen('old', 'isolate').size, seen('new', 'isolate').size]).toEqual([2, 2]),
      patience,
    );
    expect([...seen('old', 'version'), ...seen('new', 'version')]).toEqual(['v1', 'v2']);

    expect(versions()).toHaveLength(2);
    server.expectNoHole(await server.run('unload old'), 'old');
    await vi.waitFor(() => expect(versions()).toHaveLength(1), patience);
    await server.moreChunks();
    const log = await server.stop();
    server.expectNoHole(log, 'new');
    expect(log).not.toMatch(/ERROR|WARN/);
  });
});
