import type { ClickType, ItemStack, Player } from '#api';
import type { ItemLiteral, ShownText } from '../items/types.js';

/** What a slot of a menu shows. */
export type MenuIcon = ItemLiteral | ItemStack;

/** A click on a button of a menu. */
export interface MenuClick {
  /** Who clicked. */
  readonly player: Player;
  /** The mouse button or the key. The extra click that a client sends after a double click never arrives. */
  readonly type: ClickType;
  /** Closes the menu for that player. */
  close(): void;
}

// Handlers return void, so that the compiler leaves their results alone and menus that open each other need no types.
/** A slot of a menu: what it shows, and what a click on it does. */
export interface MenuButton {
  /** The item that the slot shows. */
  icon: MenuIcon;
  /** The menu is drawn again afterwards. While a promise that it returns is pending, the menu takes no clicks. */
  click?(click: MenuClick): void;
}

/** What one player sees of a menu at one moment. */
export interface MenuContent {
  /** A function gets the number of the page, from 1, and how many there are. */
  title: ShownText | ((page: number, pages: number) => ShownText);
  /** From 1 to 6. Unless given, as many as the content needs. */
  rows?: number;
  /** Buttons that are on every page, by slot. Slots count from 0, nine to a row. */
  buttons?: Readonly<Record<number, MenuButton | undefined | false>>;
  /** Buttons that fill the other slots. If they do not fit they get pages, with arrows in the last row's corners. */
  list?: readonly MenuButton[];
  /** The icon of the arrow to the previous page. */
  previous?: MenuIcon;
  /** The icon of the arrow to the next page. */
  next?: MenuIcon;
  /** Runs a tick after the menu has closed, if the player is still there. */
  closed?(): void;
}

/** A chest menu. Nothing can be taken from it or put into it. */
export interface PluginMenu<Args extends unknown[] = []> {
  /** Shows its first page. Any further arguments go to the function that draws it. */
  open(player: Player, ...args: Args): void;
  /** Draws it again now, for one player or for all who have it open. */
  refresh(player?: Player): void;
  /** Closes it, for one player or for all who have it open. */
  close(player?: Player): void;
}
