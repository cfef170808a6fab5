import { BlockBreakEvent, definePlugin } from '@bbmc/bukkit';

export default definePlugin((plugin) => {
  plugin.on(BlockBreakEvent, (event) => {
    event.setCancelled(true);
    const player = event.getPlayer();
    const held = player.getInventory().getItemInMainHand().getType();
    console.log(`${player.getName()} tried to break ${event.getBlock().getType()} with ${held}`);
  });

  plugin.command('hello', ({ sender, args }) => {
    sender.sendMessage(`Hello, ${args[0] ?? sender.getName()}! This is Node ${process.version}.`);
  });
});
