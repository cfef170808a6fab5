import { Bukkit, type CommandSender, type Material, Player, type World } from '#api';
import { CommandError, didYouMean } from '../errors.js';
import { findMaterial, materialNames } from '../server/materials.js';
import { quoted } from '../text/plain.js';
import { CommandArgument, textArguments } from './argument.js';

// Completion and errors must not give away a player who is hidden from the sender.
function visible(sender: CommandSender, player: Player): boolean {
  return !(sender instanceof Player) || sender.canSee(player);
}

function worldNames(): string[] {
  return Array.from(Bukkit.getWorlds(), (world) => world.getName());
}

/** The kinds of argument that a command can take. */
export const arg = {
  ...textArguments,

  /** An online player whom the sender can see, by full name in any case. */
  player: (): CommandArgument<Player> =>
    new CommandArgument({
      suggest: (sender) =>
        [...Bukkit.getOnlinePlayers()].filter((player) => visible(sender, player)).map((player) => player.getName()),
      parse(text, sender) {
        const player = Bukkit.getPlayerExact(text);
        if (player && visible(sender, player)) return player;
        throw new CommandError(`No player named ${quoted(text)} is online.`);
      },
    }),

  /** A loaded world, by name. */
  world: (): CommandArgument<World> =>
    new CommandArgument({
      suggest: worldNames,
      parse(text) {
        const world = Bukkit.getWorld(text);
        if (world) return world;
        throw new CommandError(`There is no world named ${quoted(text)}.${didYouMean(text, worldNames())}`);
      },
    }),

  /** A material, as `stone`, `STONE` or `minecraft:stone`. */
  material: (): CommandArgument<Material> =>
    new CommandArgument({
      suggest: materialNames,
      parse(text) {
        const material = findMaterial(text);
        if (material) return material;
        throw new CommandError(
          `There is no material ${quoted(text)}.${didYouMean(text.slice(0, 64), materialNames())}`,
        );
      },
    }),
};
