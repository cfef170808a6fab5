import { startServer } from '@bbmc/testing';
import { mockbukkitAvailable } from '@bbmc/testing/internal';
import { beforeEach, expect, test } from 'vitest';

const { available, reason } = mockbukkitAvailable();
beforeEach(({ skip }) => skip(!available, reason));

test('homes are set, completed, limited, visited and kept across a reload', async () => {
  const server = await startServer({ server: 'mockbukkit', files: { 'plugins/homes/config.yml': 'limit: 2\n' } });
  const [steve, alex] = [await server.join('Steve'), await server.join('Alex')];
  const walkTo = (x) =>
    server.evaluate(
      ({ Bukkit, Location }, x) =>
        Bukkit.getPlayer('Steve')!.teleport(new Location(Bukkit.getWorld('world'), x, 70, 3, 90.5, 0)),
      x,
    );

  await walkTo(10.5);
  expect(await steve.run('sethome Mine')).toEqual(['Home mine is set.']);
  await walkTo(-4);
  await steve.run('sethome');
  expect(await steve.run('sethome third')).toEqual(['You may have 2 homes. Remove one with /delhome.']);
  expect(await steve.run('sethome <red>')).toEqual(['A name is up to 24 letters or digits.', 'Usage: /sethome [name]']);
  expect(await steve.complete('home ')).toEqual(['home', 'mine']);
  expect(await alex.complete('home ')).toEqual([]);

  await server.run('bbmc reload homes');
  expect(await steve.run('h mine')).toEqual(['Welcome home.']);
  const place = await server.evaluate(({ Bukkit }) => {
    const at = Bukkit.getPlayer('Steve')!.getLocation();
    return [at.getX(), at.getY(), at.getZ(), at.getYaw()];
  });
  expect(place).toEqual([10.5, 70, 3, 90.5]);

  await steve.run('delhome mine');
  expect(await steve.run('homes')).toEqual(['home in world']);
  expect(await steve.run('home mine')).toEqual(['You have no home named mine. Set it with /sethome mine.']);
  expect(await server.run('home')).toEqual([expect.stringContaining('Only players can use /home.')]);
});
