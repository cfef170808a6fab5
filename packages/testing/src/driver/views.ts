import type { EntityDamageEvent, GameMode, InventoryAction, Material } from '@bbmc/bukkit';

/** The names of an enum's constants. */
export type ConstantName<Enum> = Extract<keyof Enum, Uppercase<string>>;

/** The name of one of `Material`'s constants, such as `'STONE'`. */
export type MaterialName = ConstantName<typeof Material>;
export type GameModeName = ConstantName<typeof GameMode>;
export type DamageCauseName = ConstantName<typeof EntityDamageEvent.DamageCause>;

/** An item as a player sees it, in plain text. What it lacks is left out. */
export interface ItemView {
  /** The material's name, such as `DIAMOND_SWORD`. */
  readonly type: MaterialName;
  /** How many are in the stack. */
  readonly amount: number;
  /** The name that it was given, as plain text. */
  readonly name?: string;
  /** The lines under the name, as plain text. */
  readonly lore?: readonly string[];
  /** Levels by key, such as `{ sharpness: 2 }`. */
  readonly enchantments?: Readonly<Record<string, number>>;
}

/** The container that a player has open. An empty slot is `null`. */
export interface MenuView {
  /** As plain text. */
  readonly title: string;
  /** By slot, with `null` for an empty one. */
  readonly items: readonly (ItemView | null)[];
}

/** A plugin message that was sent to a player. */
export interface PluginMessageView {
  readonly channel: string;
  readonly data: Uint8Array;
}

/** A sidebar, as a player sees it. */
export interface SidebarView {
  /** As plain text. */
  readonly title: string;
  /** From top to bottom. */
  readonly lines: readonly string[];
}

/** A boss bar, as a player sees it. */
export interface BossBarView {
  /** As plain text. */
  readonly title: string;
  /** From 0 to 1. */
  readonly progress: number;
  /** Such as `'RED'`. */
  readonly color: string;
}

/** A title that a player was shown. */
export interface TitleView {
  /** The large line, as plain text. */
  readonly title: string;
  /** The small line, as plain text. */
  readonly subtitle: string;
}

/** How a player is, and where. */
export interface PlayerStatus {
  /** 20 is full, and 0 is dead. */
  readonly health: number;
  /** 20 is full. */
  readonly food: number;
  /** Such as `'SURVIVAL'`. */
  readonly gameMode: GameModeName;
  /** The world's name, and the place in it. */
  readonly location: { readonly world: string; readonly x: number; readonly y: number; readonly z: number };
}

/** Of something that a plugin may cancel. */
export interface ActionResult {
  /** Whether a plugin cancelled the event. */
  readonly cancelled: boolean;
}

export interface ClickResult extends ActionResult {
  /** What the click did, or would have done. */
  readonly action: ConstantName<typeof InventoryAction>;
}
