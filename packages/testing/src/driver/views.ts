import type { EntityDamageEvent, GameMode, InventoryAction, Material } from '@bbmc/bukkit';

/** The names of an enum's constants. */
export type ConstantName<Enum> = Extract<keyof Enum, Uppercase<string>>;

/** The name of one of `Material`'s constants, such as `'STONE'`. */
export type MaterialName = ConstantName<typeof Material>;
export type GameModeName = ConstantName<typeof GameMode>;
export type DamageCauseName = ConstantName<typeof EntityDamageEvent.DamageCause>;

/** An item as a player sees it, in plain text. What it lacks is left out. */
export interface ItemView {
  readonly type: MaterialName;
  readonly amount: number;
  readonly name?: string;
  readonly lore?: readonly string[];
  /** Levels by key, such as `{ sharpness: 2 }`. */
  readonly enchantments?: Readonly<Record<string, number>>;
}

/** The container that a player has open. An empty slot is `null`. */
export interface MenuView {
  readonly title: string;
  readonly items: readonly (ItemView | null)[];
}

export interface PluginMessageView {
  readonly channel: string;
  readonly data: Uint8Array;
}

export interface SidebarView {
  readonly title: string;
  /** From top to bottom. */
  readonly lines: readonly string[];
}

export interface BossBarView {
  readonly title: string;
  /** From 0 to 1. */
  readonly progress: number;
  /** Such as `'RED'`. */
  readonly color: string;
}

export interface TitleView {
  readonly title: string;
  readonly subtitle: string;
}

export interface PlayerStatus {
  /** 20 is full, and 0 is dead. */
  readonly health: number;
  readonly food: number;
  readonly gameMode: GameModeName;
  readonly location: { readonly world: string; readonly x: number; readonly y: number; readonly z: number };
}

/** Of something that a plugin may cancel. */
export interface ActionResult {
  readonly cancelled: boolean;
}

export interface ClickResult extends ActionResult {
  /** What the click did, or would have done. */
  readonly action: ConstantName<typeof InventoryAction>;
}
