// Uses only what every Bukkit server since 1.12 has.
import { readFile } from 'node:fs/promises';
import {
  AsyncPlayerChatEvent,
  BlockBreakEvent,
  Bukkit,
  BukkitRunnable,
  definePlugin,
  fillBlocks,
  GameMode,
  Material,
  readBlocks,
  writeBlocks,
} from '@bbmc/bukkit';

const edition = 'first';

export default definePlugin((plugin) => {
  let guarding = true;

  plugin.command('hello', { complete: () => ['apple', 'apricot', 'banana'] }, ({ sender, args }) => {
    sender.sendMessage(`Hello ${args[0]}, from the ${edition} edition`);
  });

  plugin.command('later', async ({ sender }) => {
    await readFile('server.properties');
    sender.sendMessage(`After a file: primary=${Bukkit.isPrimaryThread()}`);
    class Reply extends BukkitRunnable {
      override run() {
        sender.sendMessage(`After two ticks: primary=${Bukkit.isPrimaryThread()}`);
      }
    }
    new Reply().runTaskLater(plugin.java, 2);
  });

  plugin.command('guard', { playerOnly: true }, ({ sender, args }) => {
    guarding = args[0] === 'on';
    // One click then breaks a block. Glowstone also fires BlockBreakEvent only in this mode.
    sender.setGameMode(GameMode.CREATIVE);
    sender.sendMessage(`Guarding: ${guarding}`);
  });

  plugin.command('build', { playerOnly: true }, async ({ sender }) => {
    const world = sender.getWorld();
    const [x, z] = [sender.getLocation().getBlockX(), sender.getLocation().getBlockZ()];
    const state = 'createBlockData' in Bukkit.getServer() ? 'facing=west,half=top' : 'data=5';
    fillBlocks(world, [x, 200, z], [x, 200, z], `brick_stairs[${state}]`);
    fillBlocks(world, [x + 1, 200, z], [x + 1, 200, z], Material.BRICK_STAIRS);
    writeBlocks(world, [x, 201, z], readBlocks(world, [x, 200, z], [x + 1, 200, z]));
    // Large enough to be read from snapshots.
    const large = await plugin.blocks.read(world, [x - 31, 169, z - 31], [x + 31, 200, z + 31]);
    await plugin.blocks.write(world, [x - 31, 203, z - 31], large);
    sender.sendMessage(`Built ${large.count(`brick_stairs[${state}]`)} of ${large.count(Material.BRICK_STAIRS)}`);
  });

  plugin.on(AsyncPlayerChatEvent, (event) => {
    event.setMessage(`${event.getMessage().toUpperCase()} (primary=${Bukkit.isPrimaryThread()})`);
  });

  plugin.on(BlockBreakEvent, async (event) => {
    const [player, block] = [event.getPlayer(), event.getBlock()];
    event.setCancelled(guarding);
    player.sendMessage(`${edition}: ${player.getInventory().getItemInHand().getType()} in hand`);
    await plugin.delay(2);
    player.sendMessage(`The block is ${block.isEmpty() ? 'gone' : 'there'}`);
  });

  plugin.onDisable(async () => {
    await readFile('server.properties');
    console.log(`The ${edition} edition has cleaned up`);
  });
});
