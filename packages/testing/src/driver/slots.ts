import { BbmcError } from '@bbmc/native';
import type { MenuView } from './views.js';

/**
 * A slot of the open window: its raw number, the name or material of an item in the menu, or a slot of the player's
 * inventory as `inventory()` numbers them.
 */
export type Slot = number | string | { readonly inventory: number };

/** A number is that key of the hotbar. */
export type ClickKind =
  | 'LEFT'
  | 'RIGHT'
  | 'SHIFT_LEFT'
  | 'SHIFT_RIGHT'
  | 'MIDDLE'
  | 'DOUBLE_CLICK'
  | 'DROP'
  | 'CONTROL_DROP'
  | 'SWAP_OFFHAND'
  | (1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9);

export function rawSlot(slot: Slot, menu: MenuView | null): number {
  if (typeof slot === 'number') return slot;
  return typeof slot === 'string' ? slotOfItem(slot, menu) : slotOfOwn(slot.inventory, menu);
}

function slotOfItem(name: string, menu: MenuView | null): number {
  if (!menu) throw new BbmcError('TEST_INPUT', `"${name}" cannot be clicked, because no menu is open.`);
  for (const field of ['name', 'type'] as const) {
    const slot = menu.items.findIndex((item) => item?.[field] === name);
    if (slot >= 0) return slot;
  }
  const names = new Set(menu.items.flatMap((item) => (item ? [JSON.stringify(item.name ?? item.type)] : [])));
  const present = [...names].join(', ') || 'nothing';
  throw new BbmcError('TEST_INPUT', `The menu "${menu.title}" has no item "${name}". It has ${present}.`);
}

function slotOfOwn(slot: number, menu: MenuView | null): number {
  const last = menu ? 35 : 40;
  if (!Number.isInteger(slot) || slot < 0 || slot > last) {
    throw new BbmcError('TEST_INPUT', `The open window shows the slots 0 to ${last} of the inventory, not ${slot}.`);
  }
  if (slot >= 36) return slot === 40 ? 45 : 44 - slot;
  // The hotbar is first in the inventory, and last in a window.
  return (menu?.items.length ?? 9) + ((slot + 27) % 36);
}
