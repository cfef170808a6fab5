import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startServer } from '@bbmc/testing';
import { mockbukkitAvailable } from '@bbmc/testing/internal';
import { beforeEach, expect, test } from 'vitest';

const { available, reason } = mockbukkitAvailable();
beforeEach(({ skip }) => skip(!available, reason));

const config = `# Ask Sam before changing this.
denied: <red>Hands off <region>!
regions:
  spawn: # the old village
    x: 100
    z: 100
    radius: 2
`;

test("regions keep strangers and explosions out, and are managed without losing the owner's comments", async () => {
  const server = await startServer({ server: 'mockbukkit', files: { 'plugins/regions/config.yml': config } });
  const file = join(server.folder, 'plugins/regions/config.yml');
  const [steve, admin] = [await server.join('Steve'), await server.join('Alex', { op: true })];

  expect(await steve.breakBlock(102, 64, 98)).toEqual({ cancelled: true, block: 'STONE' });
  await steve.nextMessage('Hands off spawn!');
  expect((await steve.breakBlock(103, 64, 98)).cancelled).toBe(false);
  expect((await admin.breakBlock(100, 64, 100)).cancelled).toBe(false);

  const blownUp = await server.evaluate(({ Bukkit, BlockExplodeEvent, ExplosionResult }) => {
    const blocks = [102, 103].map((x) => Bukkit.getWorld('world')!.getBlockAt(x, 60, 100));
    const event = new BlockExplodeEvent(blocks[1]!, blocks[1]!.getState(), blocks, 1, ExplosionResult.DESTROY);
    event.callEvent();
    return [...event.blockList()].map((block) => block.getX());
  });
  expect(blownUp).toEqual([103]);

  expect(await admin.run('region add farm 1')).toEqual(['farm is now protected.']);
  expect((await steve.breakBlock(1, 64, 1)).cancelled).toBe(true);
  await steve.run('region trust farm Steve');
  expect((await steve.breakBlock(1, 64, 1)).cancelled).toBe(true);
  expect(await admin.complete('rg trust ')).toEqual(['farm', 'spawn']);
  await admin.run('rg trust farm steve');
  expect((await steve.breakBlock(1, 64, 1)).cancelled).toBe(false);
  await admin.run('region remove farm');
  expect(readFileSync(file, 'utf8')).toMatch(/^# Ask Sam.*# the old village.*radius: 2\n$/s);

  writeFileSync(file, config.replace('radius: 2', 'radius: wide'));
  expect((await admin.run('region reload')).join('\n')).toContain(
    'config.yml:7: regions.spawn.radius must be a whole number',
  );
  expect((await steve.breakBlock(102, 64, 98)).cancelled).toBe(true);
});
