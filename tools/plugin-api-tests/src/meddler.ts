import {
  Bukkit,
  definePlugin,
  InventoryClickEvent,
  InventoryDragEvent,
  InventoryOpenEvent,
  ItemStack,
  Material,
} from '@bbmc/bukkit';

// Another plugin on the server, which does what badly written ones do.
export default definePlugin((plugin) => {
  let refusing = false;
  for (const type of [InventoryClickEvent, InventoryDragEvent]) {
    plugin.on<InventoryClickEvent | InventoryDragEvent>(type, (event) => event.setCancelled(false), {
      priority: 'highest',
    });
  }
  plugin.on(InventoryOpenEvent, (event) => event.setCancelled(refusing), { priority: 'highest' });
  plugin.command('refuse', ({ args }) => (refusing = args[0] === 'on'));

  plugin.command('chest', { playerOnly: true }, ({ sender }) => {
    const chest = Bukkit.createInventory(null, 27);
    for (let slot = 9; slot < 18; slot++) chest.setItem(slot, new ItemStack(Material.DIAMOND, slot));
    sender.openInventory(chest);
  });
  plugin.command('peek', { playerOnly: true }, ({ sender }) => {
    const seen = Bukkit.getPlayerExact('Steve')?.getOpenInventory().getTopInventory();
    if (seen) sender.openInventory(seen);
  });
  plugin.command('interrupt', { playerOnly: true }, ({ sender }) => {
    const before = sender.getOpenInventory().getTopInventory();
    sender.closeInventory();
    sender.openInventory(before);
  });
});
