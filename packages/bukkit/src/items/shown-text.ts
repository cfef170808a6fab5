import { hasClass } from '@bbmc/general/internal';
import { Bukkit, Component, ComponentLike, LegacyComponentSerializer } from '#api';
import { InvalidValueError } from '../errors.js';
import { supports } from '../server/flavour.js';
import type { ShownText } from './types.js';

let native: boolean | undefined;

/** Whether the server's own methods take components. Elsewhere Adventure may still be there as a library. */
export function takesComponents(): boolean {
  native ??= supports(Bukkit.getServer(), 'audiences');
  return native;
}

/** The same text as a string or a component, so that it can be compared and sent. */
export function checkedText(text: ShownText, what: string): Component | string {
  if (typeof text === 'string') return text;
  if (hasClass('net.kyori.adventure.text.ComponentLike') && text instanceof ComponentLike) return text.asComponent();
  throw new InvalidValueError(`${what} must be a string or a component, not ${String(text)}.`);
}

export function isSameText(a: Component | string | undefined, b: Component | string): boolean {
  return a === b || (typeof a === 'object' && typeof b === 'object' && a.equals(b));
}

export function asComponent(text: Component | string): Component {
  if (typeof text !== 'string') return text;
  return text.includes('§') ? LegacyComponentSerializer.legacySection().deserialize(text) : Component.text(text);
}

/** With `§` codes, and at most `limit` characters long. Servers without components refuse more, or their clients do. */
export function asLegacy(text: Component | string, limit = Infinity): string {
  const whole = typeof text === 'string' ? text : LegacyComponentSerializer.legacySection().serialize(text);
  return whole.length <= limit ? whole : whole.slice(0, limit).replace(/[§\ud800-\udbff]$/, '');
}
