import {
  Bukkit,
  definePlugin,
  type Inventory,
  InventoryClickEvent,
  InventoryCloseEvent,
  InventoryDragEvent,
  ItemStack,
  Material,
  message,
  Player,
  setting,
} from '@bbmc/bukkit';

export default definePlugin((plugin) => {
  const { values } = plugin.config({
    title: 'Server menu',
    buttons: setting
      .list(
        {
          slot: setting.integer(undefined, { min: 0, max: 53 }),
          icon: setting.material(),
          name: setting.string(),
          command: setting.string(),
        },
        [
          { slot: 3, icon: Material.RED_BED, name: '<green>Go home', command: 'home' },
          { slot: 5, icon: Material.BOOK, name: '<yellow>Help', command: 'help' },
        ],
      )
      .comment('Each button runs its command as the player. Slots count from 0, nine to a row.'),
  });
  const rows = Math.floor(Math.max(0, ...values.buttons.map(({ slot }) => slot)) / 9) + 1;
  // A Java object always has the same wrapper, so an inventory can be a key.
  const viewers = new Map<Inventory, Player>();

  const permission = plugin.permission('menu.open', { default: 'everyone' });
  plugin.command('menu', { permission, playerOnly: true, args: {}, description: 'Opens the menu' }, ({ sender }) => {
    const menu = Bukkit.createInventory(null, rows * 9, message.format(values.title));
    for (const { slot, icon, name } of values.buttons) {
      const item = new ItemStack(icon);
      item.editMeta((meta) => meta.displayName(message`<!italic>${message.format(name)}`));
      menu.setItem(slot, item);
    }
    if (sender.openInventory(menu)) viewers.set(menu, sender);
  });

  plugin.on(InventoryClickEvent, (event) => {
    if (!viewers.has(event.getInventory())) return;
    // Clicks in the player's own inventory too, as a shift-click would move an item into the menu.
    event.setCancelled(true);
    const player = event.getWhoClicked();
    const button = values.buttons.find(({ slot }) => slot === event.getRawSlot());
    if (!button || !(player instanceof Player)) return;
    const press = () => {
      player.closeInventory();
      player.performCommand(button.command);
    };
    // Bukkit forbids closing an inventory during its click event. On Folia, `at` picks the thread that owns the player.
    plugin.after(1, press, { at: player });
  });

  plugin.on(InventoryDragEvent, (event) => {
    if (viewers.has(event.getInventory())) event.setCancelled(true);
  });
  plugin.on(InventoryCloseEvent, (event) => viewers.delete(event.getInventory()));

  // With the handlers gone, the icons of a menu that stayed open could be taken.
  plugin.onDisable(() => {
    for (const [menu, player] of [...viewers]) {
      menu.clear();
      // On Folia only the player's own thread may close it, and a plugin that is stopping can schedule nothing.
      if (Bukkit.isOwnedByCurrentRegion(player)) player.closeInventory();
    }
  });
});
