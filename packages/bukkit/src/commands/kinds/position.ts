import { BlockCommandSender, Bukkit, type CommandSender, Entity, Location, ProxiedCommandSender } from '#api';
import { CommandArgument } from '../argument.js';
import { readCoordinates } from './coordinates.js';

/** The options of `arg.position`. */
export interface PositionOptions {
  /** Moves a whole x or z to the middle of its block, as `/tp` does. */
  center?: boolean;
}

function originOf(sender: CommandSender): Location {
  if (sender instanceof ProxiedCommandSender) return originOf(sender.getCallee());
  if (sender instanceof Entity) return sender.getLocation();
  if (sender instanceof BlockCommandSender) return sender.getBlock().getLocation().add(0.5, 0.5, 0.5);
  return Bukkit.getWorlds().get(0).getSpawnLocation();
}

export function positionArgument({ center = false }: PositionOptions = {}): CommandArgument<Location> {
  return new CommandArgument({
    span: 3,
    client: { kind: 'position' },
    suggest(sender, typed) {
      const words = typed.split(' ');
      const here = originOf(sender);
      const block = [here.getBlockX(), here.getBlockY(), here.getBlockZ()].map(String);
      const endings = typed.startsWith('^') ? [['^', '^', '^']] : [['~', '~', '~'], block];
      return endings.map((ending) => ending.map((word, axis) => words[axis] || word).join(' '));
    },
    parse(text, sender) {
      const here = originOf(sender);
      const [yaw, pitch] = [here.getYaw(), here.getPitch()];
      const [x, y, z] = readCoordinates(text, { at: [here.getX(), here.getY(), here.getZ()], yaw, pitch }, center);
      return new Location(here.getWorld(), x, y, z, yaw, pitch);
    },
  });
}
