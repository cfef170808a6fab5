import { Bukkit, type CommandSender, Player } from '#api';
import { refuseInput } from '../refusal.js';

/** Completion and errors must not give away a player who is hidden from the sender. */
export function isVisible(sender: CommandSender, player: Player): boolean {
  return !(sender instanceof Player) || sender.canSee(player);
}

export function visibleNames(sender: CommandSender): string[] {
  return [...Bukkit.getOnlinePlayers()].filter((player) => isVisible(sender, player)).map((player) => player.getName());
}

export function onlinePlayer(name: string, sender: CommandSender): Player {
  const player = name === '' ? null : Bukkit.getPlayerExact(name);
  if (player && isVisible(sender, player)) return player;
  throw refuseInput('not-online', name);
}
