import type { JavaObject } from '@bbmc/general';
import { AdventureBossBar, BarColor, BarStyle, Bukkit, type Component, type Player } from '#api';
import { InvalidValueError } from '../errors.js';
import { asComponent, asLegacy, checkedText, isSameText, takesComponents } from '../items/shown-text.js';
import { ownClass } from '../server/own-classes.js';
import type { Screens } from './stage.js';
import type { BossBarContent } from './types.js';

const colors = ['pink', 'blue', 'red', 'green', 'yellow', 'purple', 'white'];
const segmentCounts = [1, 6, 10, 12, 20];

interface Look {
  readonly title: Component | string;
  readonly progress: number;
  readonly color: string;
  readonly segments: number;
}

/** One of the two kinds of boss bar that servers have. */
interface Bar {
  title(text: Component | string): void;
  progress(progress: number): void;
  color(name: string): void;
  segments(count: number): void;
  /** Gives the removal. */
  show(screens: Screens, player: Player): JavaObject;
}

function adventureBar(): Bar {
  const { Color, Overlay } = AdventureBossBar;
  const bar = AdventureBossBar.bossBar(asComponent(''), 1, Color.WHITE, Overlay.PROGRESS);
  return {
    title: (text) => bar.name(asComponent(text)),
    progress: (progress) => bar.progress(progress),
    color: (name) => bar.color(Color.valueOf(name)),
    segments: (count) => bar.overlay(Overlay.valueOf(count === 1 ? 'PROGRESS' : `NOTCHED_${count}`)),
    show: (screens, player) => ownClass('Displays').Adventure.showBar(screens, player, bar),
  };
}

function bukkitBar(): Bar {
  const bar = Bukkit.createBossBar('', BarColor.WHITE, BarStyle.SOLID);
  return {
    title: (text) => bar.setTitle(asLegacy(text)),
    progress: (progress) => bar.setProgress(progress),
    color: (name) => bar.setColor(BarColor.valueOf(name)),
    segments: (count) => bar.setStyle(BarStyle.valueOf(count === 1 ? 'SOLID' : `SEGMENTED_${count}`)),
    show: (screens, player) => ownClass('Displays').showBukkitBar(screens, player, bar),
  };
}

export class BossBarView {
  readonly #screens: Screens;
  readonly #player: Player;
  #shown: { readonly bar: Bar; readonly look: Look; readonly removal: JavaObject } | undefined;

  constructor(screens: Screens, player: Player) {
    this.#screens = screens;
    this.#player = player;
  }

  show(content: BossBarContent): void {
    const look = lookOf(content);
    const { bar = takesComponents() ? adventureBar() : bukkitBar(), look: before, removal } = this.#shown ?? {};
    if (!isSameText(before?.title, look.title)) bar.title(look.title);
    if (before?.progress !== look.progress) bar.progress(look.progress);
    if (before?.color !== look.color) bar.color(look.color.toUpperCase());
    if (before?.segments !== look.segments) bar.segments(look.segments);
    this.#shown = { bar, look, removal: removal ?? bar.show(this.#screens, this.#player) };
  }

  hide(): void {
    if (this.#shown) this.#screens.remove(this.#shown.removal);
    this.#shown = undefined;
  }
}

function lookOf({ title, progress = 1, color = 'white', segments = 1 }: BossBarContent): Look {
  const refuse = (field: string, expected: string, given: unknown) =>
    new InvalidValueError(`A boss bar's ${field} must be ${expected}, not ${String(given)}.`);
  if (typeof progress !== 'number' || Number.isNaN(progress)) throw refuse('progress', 'from 0 to 1', progress);
  if (!colors.includes(color)) throw refuse('color', `one of ${colors.join(', ')}`, color);
  if (!segmentCounts.includes(segments)) throw refuse('segments', `one of ${segmentCounts.join(', ')}`, segments);
  return {
    title: checkedText(title, "A boss bar's title"),
    progress: Math.min(Math.max(progress, 0), 1),
    color,
    segments,
  };
}
