import { CommandSender, ComponentLike, Location, OfflinePlayer, PlainTextComponentSerializer, World } from '#api';
import type { TextOf } from './markup.js';
import { withoutFormatting } from './plain.js';

/** A value of a message, as text that a player can read and that colours nothing. */
export function textOf(value: unknown): string {
  return withoutFormatting(typeof value === 'object' && value ? describe(value) : String(value));
}

function describe(value: object): string {
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  if (value instanceof ComponentLike) return PlainTextComponentSerializer.plainText().serialize(value.asComponent());
  if (value instanceof OfflinePlayer) return value.getName() ?? String(value.getUniqueId());
  if (value instanceof Location) return `${value.getBlockX()} ${value.getBlockY()} ${value.getBlockZ()}`;
  // Every entity is a CommandSender.
  return value instanceof CommandSender || value instanceof World ? value.getName() : String(value);
}

export function textsOf(values: ReadonlyMap<string, unknown>): TextOf {
  return (name) => (values.has(name) ? textOf(values.get(name)) : undefined);
}

/** MiniMessage reads the names of tags in any case. */
export function byTagName(values: Readonly<Record<string, unknown>>): Map<string, unknown> {
  return new Map(Object.entries(values).map(([name, value]) => [name.toLowerCase(), value]));
}
