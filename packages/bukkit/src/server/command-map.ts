import { SharedJNIEnv } from '@bbmc/general';
import { hasClass } from '@bbmc/general/internal';
import type { JavaMap } from '@bbmc/java/util';
import { Bukkit, type Command, type CommandMap } from '#api';
import { supports } from './flavour.js';

/** Only Paper has this method in its API, but the server's own class has it on Spigot too. */
export function commandMap(): CommandMap {
  return Bukkit.getServer().getCommandMap();
}

/** The live table of commands by label. */
export function knownCommands(): JavaMap<string, Command> {
  const map = commandMap();
  if (supports(map, 'getKnownCommands')) return map.getKnownCommands();
  return new SharedJNIEnv().getField(map, 'knownCommands', 'Ljava/util/Map;') as JavaMap<string, Command>;
}

let trees: boolean | undefined;

/** Whether the command map is a view of Minecraft's Brigadier tree, as it is from Paper 1.20.6. */
export function hasCommandTrees(): boolean {
  trees ??= hasClass('io.papermc.paper.command.brigadier.bukkit.BukkitCommandNode');
  return trees;
}

/** From Minecraft 1.13, clients complete and colour commands from a tree that the server sends. */
export function sendCommandsToClients(): void {
  const server = Bukkit.getServer();
  // Spigot builds that tree from the command map only when asked. Paper's command map is the tree itself.
  if (!hasClass('io.papermc.paper.command.brigadier.Commands') && 'syncCommands' in server) {
    (server.syncCommands as () => void)();
    return;
  }
  for (const player of Bukkit.getOnlinePlayers()) if (supports(player, 'updateCommands')) player.updateCommands();
}
