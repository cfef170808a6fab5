// The settings whose values are objects of the game. What is read is their text, of which each use makes a new object.
import { Bukkit, ItemStack, Sound } from '#api';
import { type GameKind, readGameValue, writeGameValue } from '../data/game-values.js';
import { didYouMean, InvalidValueError } from '../errors.js';
import { makeItem, writtenPlainly } from '../items/item.js';
import type { ItemLiteral } from '../items/types.js';
import { findMaterial, materialNames } from '../server/materials.js';
import { message } from '../text/message.js';
import { quoted } from '../text/plain.js';
import type { plainSettings, ScalarShape } from './schema.js';

type Shape = Omit<ScalarShape, 'kind'>;

/** Gives `undefined` for what `make` refuses. */
function attempt<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof InvalidValueError) return undefined;
    throw error;
  }
}

function shapeOf(kind: GameKind, expected: string): Shape {
  const open = (text: string) => readGameValue(kind, text, 'The setting');
  const write = (value: unknown) => writeGameValue(kind, value, 'The setting');
  return { expected, open, write, read: (_, text) => attempt(() => write(open(text))) };
}

/** Another plugin may load a world later, so only a name that is close to a loaded world's is in doubt. */
function misspeltWorld(location: string): string | undefined {
  const name = location.slice(location.indexOf(' in ') + 4);
  if (Bukkit.getWorld(name)) return undefined;
  const loaded = Array.from(Bukkit.getWorlds(), (world) => world.getName());
  const hint = didYouMean(name.normalize('NFKC').slice(0, 64), loaded);
  return hint ? `is in the world ${quoted(name)}, which is not loaded.${hint}` : undefined;
}

/** An item's text is kept for as long as the item is unchanged, so that saving other settings leaves it alone. */
const origins = new WeakMap<ItemStack, string>();

function openItem(text: string): ItemStack {
  const [, type = '', amount = '1'] = /^(.{1,80}?)(?: +(\d+))?$/.exec(text) ?? [];
  const material = findMaterial(type);
  const stack = material
    ? makeItem({ type: material, amount: Number(amount) })
    : (readGameValue('item', text, 'The setting') as ItemStack);
  origins.set(stack, text);
  return stack;
}

function writeItem(stack: ItemStack): string {
  const origin = origins.get(stack);
  if (origin !== undefined && openItem(origin).equals(stack)) return origin;
  const isPlain = writtenPlainly.has(stack) && stack.isSimilar(new ItemStack(stack.getType()));
  if (!isPlain) return writeGameValue('item', stack, 'The setting');
  const type = stack.getType().name().toLowerCase();
  return stack.getAmount() === 1 ? type : `${type} ${stack.getAmount()}`;
}

interface WrittenItem {
  type: string;
  amount: number;
  name: string;
  lore: string[];
  enchantments: Record<string, number>;
  unbreakable: boolean;
}

export const gameShapes = {
  location: ({ string, number, section }: typeof plainSettings): Shape => ({
    ...shapeOf('location', 'a location, such as "10.5 64 -3 in world"'),
    doubt: misspeltWorld,
    long: {
      // Bukkit's own files start a location with the key ==.
      setting: section({ '==': '', world: string(), x: number(), y: number(), z: number(), yaw: 0, pitch: 0 }),
      read({ world, x, y, z, yaw, pitch }: Record<string, unknown>) {
        const at = readGameValue('location', `${x} ${y} ${z} ${yaw} ${pitch} in ${world}`, 'It');
        return writeGameValue('location', at, 'It');
      },
    },
  }),

  item: ({ string, integer, list, map, section }: typeof plainSettings): Shape => ({
    expected: 'an item, such as "bread 16" with an amount from 1 to 99',
    read: (_, text) => attempt(() => openItem(text) && text),
    open: openItem,
    write: writeItem,
    names: materialNames,
    long: {
      setting: section({
        type: string(),
        amount: 1,
        name: '',
        lore: list(''),
        enchantments: map(integer()),
        unbreakable: false,
      }),
      read({ name, lore, unbreakable, ...rest }: WrittenItem) {
        const stack = makeItem({
          ...(rest as ItemLiteral),
          ...(name && { name: message.format(name) }),
          ...(lore.length > 0 && { lore: lore.map((line) => message.format(line)) }),
          ...(unbreakable && { unbreakable }),
        });
        return writeGameValue('item', stack, 'It');
      },
    },
  }),

  uuid: (): Shape => shapeOf('uuid', 'a UUID, with its four dashes'),

  sound: (): Shape => ({
    ...shapeOf('sound', 'a sound, such as entity.player.levelup'),
    names: () => Sound.values().map((sound) => writeGameValue('sound', sound, 'A sound').replace(/^minecraft:/, '')),
  }),
};
