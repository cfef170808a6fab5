import {
  Bukkit,
  type Entity,
  type Keyed,
  type Location,
  type Material,
  type OfflinePlayer,
  type Player,
  type Registry,
  type RegistryKey,
  type World,
} from '#api';
import { loadPart } from '../parts/load.js';
import { findMaterial, materialNames } from '../server/materials.js';
import { CommandArgument, textArguments } from './argument.js';
import type { JavaEnumClass } from './kinds/constants.js';
import { onlinePlayer, visibleNames } from './kinds/online.js';
import type { PositionOptions } from './kinds/position.js';
import { refuseInput } from './refusal.js';

const game = () => loadPart('game-arguments');

function worldNames(): string[] {
  return Array.from(Bukkit.getWorlds(), (world) => world.getName());
}

function constant<T>(type: JavaEnumClass<T>): CommandArgument<T>;
function constant<E extends object>(type: E): CommandArgument<E[Exclude<keyof E, number>]>;
function constant(type: object): CommandArgument<unknown> {
  return game().constantArgument(type);
}

const gameArguments = {
  /** An online player whom the sender can see, by full name in any case. */
  player: (): CommandArgument<Player> =>
    new CommandArgument({ span: 'text', spaced: true, soundOffers: true, suggest: visibleNames, parse: onlinePlayer }),

  /** At least one player, from a name, a UUID or a selector. Selectors need `minecraft.command.selector`. */
  players: (): CommandArgument<Player[]> => game().playersArgument(),

  /** At least one entity, from a player's name, a UUID or a selector. Selectors need `minecraft.command.selector`. */
  entities: (): CommandArgument<Entity[]> => game().entitiesArgument(),

  /** A player whom the server knows, online or not, by name or UUID. It never asks Mojang. */
  offlinePlayer: (): CommandArgument<OfflinePlayer> => game().offlinePlayerArgument(),

  /** Three coordinates in the sender's world, such as `10 64 -20`, `~ ~1 ~` or `^ ^ ^5`. */
  position: (options?: PositionOptions): CommandArgument<Location> => game().positionArgument(options),

  /** A loaded world, by name. */
  world: (): CommandArgument<World> =>
    new CommandArgument({
      span: 'text',
      spaced: true,
      soundOffers: true,
      suggest: worldNames,
      parse(text) {
        const world = Bukkit.getWorld(text);
        if (world) return world;
        throw refuseInput('unknown-world', text, worldNames());
      },
    }),

  /** A material, as `stone`, `STONE` or `minecraft:stone`. */
  material: (): CommandArgument<Material> =>
    new CommandArgument({
      span: 1,
      soundOffers: true,
      suggest: materialNames,
      parse(text) {
        const material = findMaterial(text);
        if (material) return material;
        throw refuseInput('unknown-material', text, materialNames());
      },
    }),

  /** A constant of a Java or TypeScript enum, or a value of an object, by its name in any case. */
  enum: constant,

  /** An entry of a registry, as `sharpness` or `minecraft:sharpness`. */
  registry: <T extends Keyed>(registry: Registry<T> | RegistryKey<T>): CommandArgument<T> =>
    game().registryArgument(registry),
};

// The type of a spread would lose the members' comments in the built declarations.
/** @inline */
type Arguments = typeof textArguments & typeof gameArguments;

/** The kinds of argument that a command can take. */
export const arg: Arguments = { ...textArguments, ...gameArguments };
