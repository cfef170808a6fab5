import { BlockBreakEvent, definePlugin } from '@bbmc/bukkit';

export default definePlugin((plugin) => {
  plugin.on(BlockBreakEvent, (event) => event.setCancelled(true));
});
