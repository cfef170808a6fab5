import { InvalidValueError } from '../errors.js';
import type { MenuButton, MenuContent } from './types.js';

const maxRows = 6;

/** One page of a menu. */
export interface Layout {
  /** From 0, and never past the last. */
  readonly page: number;
  readonly pages: number;
  /** Every slot, with `undefined` for an empty one. */
  readonly slots: readonly (MenuButton | undefined)[];
  /** The slots of the arrows, for a list that needs more than one page. */
  readonly arrows?: { readonly previous: number; readonly next: number };
}

export function layOut({ rows: given, buttons = {}, list = [] }: MenuContent, wanted: number): Layout {
  if (given !== undefined && !(Number.isInteger(given) && given >= 1 && given <= maxRows)) {
    throw new InvalidValueError(`A menu's rows must be a whole number from 1 to ${maxRows}, not ${given}.`);
  }
  if (!Array.isArray(list)) throw new InvalidValueError(`A menu's list must be an array, not ${String(list)}.`);
  const fixed = new Map<number, MenuButton>();
  const last = (given ?? maxRows) * 9 - 1;
  for (const [slot, button] of Object.entries(buttons)) {
    if (!/^\d+$/.test(slot) || Number(slot) > last) {
      throw new InvalidValueError(`This menu has no slot ${slot}: its slots are 0 to ${last}.`);
    }
    if (button) fixed.set(Number(slot), button);
  }

  // A button that is hidden for now still counts, so that the window keeps its size.
  const needed = Math.max(1, fixed.size + list.length, ...Object.keys(buttons).map((slot) => Number(slot) + 1));
  const size = (given ?? Math.min(Math.ceil(needed / 9), maxRows)) * 9;
  const slots = Array.from({ length: size }, (_, slot) => fixed.get(slot));
  let free = [...slots.keys()].filter((slot) => !fixed.has(slot));
  let arrows: Layout['arrows'];
  if (list.length > free.length) {
    const lastRow = free.filter((slot) => slot >= size - 9);
    const [previous, next] = [lastRow[0], lastRow.at(-1)];
    free = free.filter((slot) => (size > 9 ? slot < size - 9 : slot !== previous && slot !== next));
    if (previous === undefined || next === undefined || previous === next || free.length === 0) {
      throw new InvalidValueError(
        `A menu of ${size / 9} rows with ${fixed.size} buttons has no room for a list of ${list.length}. ` +
          'Pages need two free slots in the last row, and one for the list.',
      );
    }
    arrows = { previous, next };
  }

  const pages = arrows ? Math.ceil(list.length / free.length) : 1;
  const page = Math.min(Math.max(wanted, 0), pages - 1);
  for (const [i, slot] of free.entries()) slots[slot] = list[page * free.length + i];
  return { page, pages, slots, ...(arrows && { arrows }) };
}
