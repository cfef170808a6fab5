import type { ItemStack } from '#api';
import { loadPart } from '../parts/load.js';
import type { ItemLiteral } from './types.js';

/**
 * Makes an item.
 *
 * ```ts
 * item({ type: 'diamond_sword', name: message`<gold>Thorn`, enchantments: { sharpness: 3 } });
 * ```
 */
export function item(literal: ItemLiteral): ItemStack {
  return loadPart('items').makeItem(literal);
}
