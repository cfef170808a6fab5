import type { ComponentLike, Enchantment, ItemFlag, Material, OfflinePlayer } from '#api';
import type { PersistentEntry } from '../data/persistent.js';

/** A component, such as one from `message`, or a string. A string is never markup, but its `§` codes colour it. */
export type ShownText = ComponentLike | string;

type NameIn<Constants> = Lowercase<Extract<keyof Constants, Uppercase<string>>>;

/** An item, written out. */
export interface ItemLiteral {
  /** The material, or its name in lower case, such as `diamond_sword`. */
  type: Material | Exclude<NameIn<typeof Material>, `legacy_${string}`>;
  /** From 1, the default, to 99. */
  amount?: number;
  /** It is not in italics unless it says so, and neither is the lore. */
  name?: ShownText;
  /** The lines under the name. */
  lore?: readonly ShownText[];
  /** Levels from 1 to 255, by name or by a data pack's key. An enchanted book stores them. */
  enchantments?: { readonly [Name in NameIn<typeof Enchantment> | `${string}:${string}`]?: number };
  /** Values of the plugin's data keys, each as `key.of(value)`. */
  data?: readonly PersistentEntry[];
  /** Whether it never wears out. */
  unbreakable?: boolean;
  /** Whether it shimmers, whatever its enchantments. */
  glint?: boolean;
  /** What its tooltip leaves out. */
  flags?: readonly ItemFlag[];
  /** Whose face a `player_head` has. */
  head?: OfflinePlayer;
}
