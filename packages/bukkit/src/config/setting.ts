import type { JavaUUID } from '@bbmc/java/util';
import type { ItemStack, Location, Material, Sound } from '#api';
import { PluginDefinitionError } from '../errors.js';
import { loadPart } from '../parts/load.js';
import { findMaterial, materialNames } from '../server/materials.js';
import { formatDuration, parseDuration } from '../text/duration.js';
import { plainSettings, type Setting, scalar } from './schema.js';

const isDuration = (value: unknown) => Number.isSafeInteger(value) && (value as number) >= 0;
const shapes = () => loadPart('game-settings').gameShapes;

const gameSettings = {
  /** A material, as `stone`, `STONE` or `minecraft:stone`. */
  material: (fallback?: Material): Setting<Material> =>
    scalar(fallback, {
      expected: 'a material',
      read: (_, text) => findMaterial(text),
      write: (material: Material) => material.name?.().toLowerCase(),
      names: materialNames,
    }),
  /** `10.5 64 -3 in world`, with a yaw and a pitch after the three if wanted. The world need not be loaded. */
  location: (fallback?: Location): Setting<Location> => scalar(fallback, shapes().location(plainSettings)),
  /** `bread 16`, or a section with a type, a name and more. An item from the game is saved in the server's format. */
  item: (fallback?: ItemStack): Setting<ItemStack> => scalar(fallback, shapes().item(plainSettings)),
  /** A UUID, with its four dashes. */
  uuid: (fallback?: JavaUUID): Setting<JavaUUID> => scalar(fallback, shapes().uuid()),
  /** A sound, as `entity.player.levelup` or `ENTITY_PLAYER_LEVELUP`. */
  sound: (fallback?: Sound): Setting<Sound> => scalar(fallback, shapes().sound()),
  /** A time such as `1h30m`. Its value is in milliseconds, and the default may be either. */
  duration(fallback?: string | number): Setting<number> {
    const milliseconds = typeof fallback === 'string' ? parseDuration(fallback) : fallback;
    if (fallback !== undefined && !isDuration(milliseconds)) {
      throw new PluginDefinitionError(`The default ${fallback} is no duration. Write one such as '1h30m'.`);
    }
    return scalar(milliseconds, {
      expected: 'a time with its unit, such as 90s or 1h30m',
      read: (_, text) => parseDuration(text),
      write: (value: number) => (isDuration(value) ? formatDuration(value) : undefined),
    });
  },
};

// The type of a spread would lose the members' comments in the built declarations.
/** @inline */
type Settings = typeof plainSettings & typeof gameSettings;

/** The kinds of entry that a configuration file can have. One with no default must be in the file. */
export const setting: Settings = { ...plainSettings, ...gameSettings };
