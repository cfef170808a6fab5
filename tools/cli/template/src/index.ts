import { BlockBreakEvent, definePlugin, Material } from '@bbmc/bukkit';

export default definePlugin((plugin) => {
  plugin.command('hello', ({ sender, args }) => {
    sender.sendMessage(`Hello, ${args[0] ?? sender.getName()}!`);
  });

  plugin.on(BlockBreakEvent, (event) => {
    if (event.getBlock().getType() === Material.DIAMOND_BLOCK) {
      event.setCancelled(true);
      event.getPlayer().sendMessage('Diamond blocks are protected.');
    }
  });
});
