import { startServer } from '@bbmc/testing';
import { mockbukkitAvailable } from '@bbmc/testing/internal';
import { beforeEach, expect, test } from 'vitest';

const { available, reason } = mockbukkitAvailable();
beforeEach(({ skip }) => skip(!available, reason));

test('a button keeps its icon, closes the menu and runs its command', async () => {
  const files = {
    'plugins/menu/config.yml': 'buttons:\n  - {slot: 10, icon: apple, name: <red>Greet, command: hello menu}\n',
  };
  const server = await startServer({ server: 'mockbukkit', plugins: ['.', '../hello'], files });
  const steve = await server.join('Steve');
  const click = (slot) =>
    server.evaluate(({ Bukkit, InventoryClickEvent, InventoryType, ClickType, InventoryAction }, slot) => {
      const view = Bukkit.getPlayer('Steve')!.getOpenInventory();
      const event = new InventoryClickEvent(
        view,
        InventoryType.SlotType.CONTAINER,
        slot,
        ClickType.LEFT,
        InventoryAction.PICKUP_ALL,
      );
      return { cancelled: !event.callEvent(), icon: view.getTopInventory().getItem(slot)?.getType().name() };
    }, slot);
  const shown = () => server.evaluate(({ Bukkit }) => Bukkit.getPlayer('Steve')!.getOpenInventory().getType().name());

  await steve.run('menu');
  expect(await click(0)).toEqual({ cancelled: true, icon: undefined });
  expect(await click(10)).toEqual({ cancelled: true, icon: 'APPLE' });
  expect(await shown()).toBe('CHEST');
  await server.tick();
  await steve.nextMessage(/^Hello, menu!/);
  expect(await shown()).toBe('CRAFTING');

  await steve.run('menu');
  await server.run('bbmc reload menu');
  expect(await shown()).toBe('CRAFTING');
});
