import { startServer } from '@bbmc/testing';
import { mockbukkitAvailable } from '@bbmc/testing/internal';
import { beforeEach, expect, test } from 'vitest';

const { available, reason } = mockbukkitAvailable();
beforeEach(({ skip }) => skip(!available, reason));

test('each player loses a point a minute from joining, down to a floor, until leaving', async () => {
  const server = await startServer({ server: 'mockbukkit' });
  const food = () =>
    server.evaluate(({ Bukkit }) => [...Bukkit.getOnlinePlayers()].map((player) => player.getFoodLevel()));
  const timers = () =>
    server.evaluate(
      ({ Bukkit }) =>
        [...Bukkit.getScheduler().getPendingTasks()].filter((task) => task.getOwner().getName() === 'hunger').length,
    );

  const steve = await server.join('Steve');
  await server.tick(600);
  await server.join('Alex');
  await server.tick(600);
  expect((await food()).sort()).toEqual([19, 20]);
  expect(await timers()).toBe(2);

  await steve.quit();
  await server.tick(1200 * 14);
  expect(await food()).toEqual([7]);
  expect(await timers()).toBe(1);
});
