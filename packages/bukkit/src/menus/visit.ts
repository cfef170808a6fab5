import { implement, type JavaObject } from '@bbmc/general';
import { confined, requestDrain } from '@bbmc/general/internal';
import { Bukkit, type ClickType, type Component, type Inventory, ItemStack, type Player } from '#api';
import { tell } from '../commands/refusal.js';
import { checkedContent, type Stage } from '../displays/stage.js';
import { CommandError, InvalidValueError } from '../errors.js';
import { makeItem } from '../items/item.js';
import { asComponent, asLegacy, checkedText, isSameText, takesComponents } from '../items/shown-text.js';
import type { ScheduledWork } from '../scheduler/scheduler.js';
import { isFolia } from '../server/flavour.js';
import { ownClass } from '../server/own-classes.js';
import { layOut } from './layout.js';
import type { MenuButton, MenuContent } from './types.js';

/** bbmc.bukkit.MenuWindow */
interface MenuWindow extends JavaObject {
  hold(inventory: Inventory): void;
  put(slot: number, icon: ItemStack | null): void;
  isOpen(): boolean;
}

/** bbmc.bukkit.MenuGuard, which alone keeps the items safe. Nothing here has to run for that. */
export interface MenuGuard extends JavaObject {
  readonly first: JavaObject;
  readonly last: JavaObject;
  show(window: MenuWindow): boolean;
}

interface Setting {
  readonly stage: Stage;
  readonly guard: MenuGuard;
  /** The menu's visits that have not ended. */
  readonly visits: Set<Visit>;
  readonly period: number | undefined;
  readonly player: Player;
  draw(): MenuContent;
}

interface Drawing {
  readonly title: Component | string;
  readonly buttons: readonly (MenuButton | undefined)[];
  readonly icons: readonly (ItemStack | null)[];
  readonly closed: (() => unknown) | undefined;
}

/** A client sends a double click after the two clicks that make it up. The others are nobody's choice of a button. */
const notPresses = ['DOUBLE_CLICK', 'CREATIVE', 'UNKNOWN'];

/** One player's stay in a menu. It takes a new window whenever the title or the size changes. */
export class Visit {
  readonly player: Player;
  readonly #setting: Setting;
  #page = 0;
  #window: MenuWindow | undefined;
  #drawing: Drawing | undefined;
  #timer: ScheduledWork | undefined;
  #waiting = false;
  /** A button has run since the last drawing. It stays so if the watchdog stops that button. */
  #outdated = false;

  constructor(setting: Setting) {
    this.player = setting.player;
    this.#setting = setting;
  }

  /** Throws if the menu cannot be drawn, and then opens nothing. */
  start(): void {
    const { stage, visits, period } = this.#setting;
    if (!this.#openWindow(this.#draw())) return;
    visits.add(this);
    this.#timer = stage.repeat(this.player, period, () => this.redraw());
  }

  redraw(): void {
    const window = this.#window;
    if (!window?.isOpen()) {
      this.close();
      return;
    }
    try {
      const before = this.#drawing as Drawing;
      const drawing = this.#draw();
      // The drawing may have closed the menu, or opened another.
      if (window !== this.#window) return;
      if (drawing.icons.length !== before.icons.length || !isSameText(before.title, drawing.title)) {
        if (!this.#openWindow(drawing)) this.#end();
      } else {
        for (const [slot, icon] of drawing.icons.entries()) {
          if (icon ? !icon.equals(before.icons[slot]) : before.icons[slot]) window.put(slot, icon);
        }
        this.#drawing = drawing;
      }
      this.#outdated = false;
    } catch (error) {
      // Its buttons would act on what is no longer so.
      this.close();
      this.#fail(error, 'the drawing of a menu');
    }
  }

  close(): void {
    const window = this.#window;
    this.#end();
    if (window) this.#setting.stage.screens.remove(window);
  }

  #draw(): Drawing {
    const content = checkedContent(this.#setting.draw(), 'A menu');
    const { page, pages, slots, arrows } = layOut(content, this.#page);
    const buttons = [...slots];
    const arrow = (to: number, name: string, icon: MenuButton['icon'] = { type: 'arrow', name }) => ({
      icon,
      click: () => {
        this.#page = to;
      },
    });
    if (arrows && page > 0) buttons[arrows.previous] = arrow(page - 1, `« ${page}`, content.previous);
    if (arrows && page < pages - 1) buttons[arrows.next] = arrow(page + 1, `${page + 2} »`, content.next);
    this.#page = page;
    const { title, closed } = content;
    return {
      title: checkedText(typeof title === 'function' ? title(page + 1, pages) : title, "A menu's title"),
      buttons,
      icons: buttons.map(iconOf),
      closed,
    };
  }

  #openWindow(drawing: Drawing): boolean {
    const { title, icons } = drawing;
    const Window = ownClass('MenuWindow');
    const handler = (isFolia() ? implement : confined)(Window.Handler, {
      click: (slot: number, type: ClickType) => {
        this.#click(slot, type);
        this.#correctClient();
      },
      closed: () => void (this.#window === window && this.#end()),
    });
    const window: MenuWindow = new Window(this.player, handler);
    window.hold(
      takesComponents()
        ? Bukkit.createInventory(window as never, icons.length, asComponent(title))
        : Bukkit.createInventory(window as never, icons.length, asLegacy(title)),
    );
    for (const [slot, icon] of icons.entries()) if (icon) window.put(slot, icon);
    // Set first, so that the end of the window that this one replaces does not end the visit.
    this.#window = window;
    this.#drawing = drawing;
    return this.#setting.guard.show(window);
  }

  #click(slot: number, type: ClickType): void {
    const button = this.#drawing?.buttons[slot];
    if (!button?.click || this.#waiting || notPresses.includes(type.name())) return;
    const { stage } = this.#setting;
    const fail = (error: unknown) => this.#fail(error, 'a button of a menu');
    if (!this.#outdated) {
      this.#outdated = true;
      try {
        const close = () => stage.withPlayer(this.player, () => this.close());
        const result: unknown = button.click({ player: this.player, type, close });
        if (result instanceof Promise) {
          this.#waiting = true;
          void result.catch(fail).finally(() => {
            this.#waiting = false;
            stage.withPlayer(this.player, () => this.redraw());
          });
          requestDrain();
        }
      } catch (error) {
        fail(error);
      }
    }
    this.redraw();
  }

  /** A client shows what it expects of a click. Paper always takes that back, and Spigot and Glowstone do not. */
  #correctClient(): void {
    const { screens, scheduler } = this.#setting.stage;
    if (takesComponents() || screens.hasEnded()) return;
    scheduler.after(0, () => this.player.updateInventory(), { at: this.player });
  }

  #fail(error: unknown, where: string): void {
    if (error instanceof CommandError) tell(this.player, error, this.#setting.stage.life.phrasebook);
    else this.#setting.stage.life.report(error, where);
  }

  #end(): void {
    const { stage, visits } = this.#setting;
    const closed = this.#drawing?.closed;
    this.#window = undefined;
    this.#timer?.cancel();
    // A window that is opened during the closing of another is one that Paper forgets at once.
    if (visits.delete(this) && closed && !stage.screens.hasEnded()) {
      stage.scheduler.after(0, () => closed(), { at: this.player });
    }
  }
}

function iconOf(button: MenuButton | undefined): ItemStack | null {
  if (!button) return null;
  if (!button.icon) throw new InvalidValueError("A menu's button is written as { icon, click }, and this has no icon.");
  // A copy, as the plugin may change its own item and draw again.
  return button.icon instanceof ItemStack ? button.icon.clone() : makeItem(button.icon);
}
