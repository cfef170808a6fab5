import {
  BlockBreakEvent,
  Bukkit,
  BukkitRunnable,
  definePlugin,
  ItemStack,
  Material,
  NamespacedKey,
  ShapelessRecipe,
} from '@bbmc/bukkit';
import { implement } from '@bbmc/general';
import { JavaRunnable } from '@bbmc/java/lang';

// Registers one of everything, for the test that nothing is left.
export default definePlugin(async (plugin) => {
  const runs = plugin.store<number>('runs');
  runs.set('started', (runs.get('started') ?? 0) + 1);
  plugin.log.info('run %d after %d stops', runs.get('started'), runs.get('stopped') ?? 0);

  plugin.on(BlockBreakEvent, () => {});
  plugin.command('leftover', { aliases: ['leftovers'] }, () => {});
  plugin.every(1, () => {});
  plugin.permission('leftover.use', { default: 'everyone' });
  plugin.channel('leftover:channel').on(() => {});
  plugin.provide(
    JavaRunnable,
    implement(JavaRunnable, () => {}),
  );
  const recipe = new ShapelessRecipe(new NamespacedKey(plugin.java, 'leftover'), new ItemStack(Material.STICK));
  plugin.recipe(recipe.addIngredient(Material.DIRT));
  implement(BukkitRunnable, { run() {} }).runTaskTimer(plugin.java, 1, 1);

  plugin.onDisable(() => plugin.log.info(`first hook, on the server thread: ${Bukkit.isPrimaryThread()}`));
  plugin.onDisable(async () => {
    await new Promise((resolve) => setTimeout(resolve, 1));
    runs.set('stopped', (runs.get('stopped') ?? 0) + 1);
    plugin.log.info(`second hook, aborted: ${plugin.signal.aborted}`);
  });
});
