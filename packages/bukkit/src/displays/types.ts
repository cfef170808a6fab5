import type { Player } from '#api';
import type { ShownText } from '../items/types.js';

/** How often a menu, a sidebar or a boss bar is drawn again. */
export interface RedrawOptions {
  /** Ticks between two drawings for one player: 20 unless given. With `false` it is drawn again only when asked. */
  every?: number | false;
}

/** What one player sees of a sidebar. */
export interface SidebarContent {
  /** The heading above the lines. */
  title: ShownText;
  /** At most 15, from the top. They may repeat, and be empty. */
  lines: readonly ShownText[];
}

/** What one player sees of a boss bar. */
export interface BossBarContent {
  /** The text above the bar. */
  title: ShownText;
  /** How full it is, from 0 to 1, the default. A number outside counts as the nearer end. */
  progress?: number;
  /** `white` unless given. */
  color?: 'pink' | 'blue' | 'red' | 'green' | 'yellow' | 'purple' | 'white';
  /** The parts that notches divide it into: 1 unless given. */
  segments?: 1 | 6 | 10 | 12 | 20;
}

/** Gives what a player is to see now, or nothing to hide the display from them. */
export type DrawDisplay<Content> = (player: Player) => Content | undefined | null | false;

/** A sidebar or a boss bar, which each player has their own copy of. */
export interface PlayerDisplay {
  /** Draws it again now, for one player or for all. */
  refresh(player?: Player): void;
  /** Takes it away from everyone, for good. */
  remove(): void;
}
