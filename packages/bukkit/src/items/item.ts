import {
  type Component,
  Enchantment,
  EnchantmentStorageMeta,
  type ItemMeta,
  ItemStack,
  Material,
  NamespacedKey,
  SkullMeta,
  TextDecoration,
} from '#api';
import { didYouMean, InvalidValueError } from '../errors.js';
import { supports } from '../server/flavour.js';
import { findMaterial, materialNames } from '../server/materials.js';
import { asComponent, asLegacy, checkedText, takesComponents } from './shown-text.js';
import type { ItemLiteral } from './types.js';

const fields = ['type', 'amount', 'name', 'lore', 'enchantments', 'data', 'unbreakable', 'glint', 'flags', 'head'];

/** The items that were made from a type and an amount alone, which a configuration file can show in words. */
export const writtenPlainly = new WeakSet<ItemStack>();

export function makeItem(literal: ItemLiteral): ItemStack {
  if (typeof literal !== 'object' || !literal || !('type' in literal)) {
    throw new InvalidValueError(`An item is written as { type: 'stone' }, not ${String(literal)}.`);
  }
  const unknown = Object.keys(literal).find((key) => !fields.includes(key));
  if (unknown) throw new InvalidValueError(`An item has no ${unknown}.${didYouMean(unknown, fields)}`);

  const { type, amount = 1, data = [], ...details } = literal;
  const stack = new ItemStack(itemType(type), wholeNumber(amount, 99, "An item's amount"));
  if (Object.values(details).some((value) => value !== undefined)) {
    const meta = stack.getItemMeta();
    if (!meta) throw new InvalidValueError(`An item of ${type} can have no name or other detail.`);
    describe(meta, details);
    stack.setItemMeta(meta);
  } else if (data.length === 0) writtenPlainly.add(stack);
  for (const entry of data) {
    if (typeof entry?.addTo === 'function') entry.addTo(stack);
    else throw new InvalidValueError(`An item's data is a list of key.of(value), and ${String(entry)} is not one.`);
  }
  return stack;
}

function itemType(type: ItemLiteral['type']): Material {
  const material = typeof type === 'string' ? findMaterial(type) : type;
  if (!(material instanceof Material)) {
    throw new InvalidValueError(`This server has no material ${type}.${didYouMean(String(type), materialNames())}`);
  }
  if (supports(material, 'isItem') && !material.isItem()) {
    throw new InvalidValueError(`${material} is only a block, and cannot be an item.`);
  }
  return material;
}

function wholeNumber(value: number, most: number, what: string): number {
  if (Number.isInteger(value) && value >= 1 && value <= most) return value;
  throw new InvalidValueError(`${what} must be a whole number from 1 to ${most}, not ${value}.`);
}

function describe(meta: ItemMeta, details: Omit<ItemLiteral, 'type'>): void {
  const { name, lore, enchantments = {}, unbreakable, glint, flags, head } = details;
  if (name !== undefined) {
    const text = checkedText(name, "An item's name");
    if (takesComponents()) meta.displayName(upright(text));
    else meta.setDisplayName(`§r${asLegacy(text)}`);
  }
  if (lore !== undefined) {
    if (!Array.isArray(lore) || lore.length > 256) {
      throw new InvalidValueError("An item's lore must be an array of at most 256 lines.");
    }
    const lines = lore.map((line) => checkedText(line, "A line of an item's lore"));
    if (takesComponents()) meta.lore(lines.map(upright));
    else meta.setLore(lines.map((line) => `§5${asLegacy(line)}`));
  }
  for (const [key, level] of Object.entries(enchantments)) {
    if (level === undefined) continue;
    const checked = wholeNumber(level, 255, `The level of ${key}`);
    if (meta instanceof EnchantmentStorageMeta) meta.addStoredEnchant(enchantment(key), checked, true);
    else meta.addEnchant(enchantment(key), checked, true);
  }
  if (unbreakable !== undefined) meta.setUnbreakable(unbreakable);
  // It is only a look, so a server from before 1.20.5 goes without.
  if (glint !== undefined && supports(meta, 'setEnchantmentGlintOverride')) meta.setEnchantmentGlintOverride(glint);
  if (flags !== undefined) meta.addItemFlags(...flags);
  if (head !== undefined) {
    if (!(meta instanceof SkullMeta)) throw new InvalidValueError('Only a player_head can have a head.');
    meta.setOwningPlayer(head);
  }
}

/** Minecraft slants a name or lore that does not say otherwise. */
function upright(text: Component | string): Component {
  return asComponent(text).decorationIfAbsent(TextDecoration.ITALIC, TextDecoration.State.FALSE);
}

function enchantment(name: string): Enchantment {
  // Minecraft 1.13 gave keys to materials and enchantments alike.
  const hasKeys = supports(Material.AIR, 'getKey');
  const key = hasKeys ? NamespacedKey.fromString(name.toLowerCase()) : null;
  const found = hasKeys ? key && Enchantment.getByKey(key) : Enchantment.getByName(name.toUpperCase());
  if (found) return found;
  const names = Enchantment.values().map((each) => (hasKeys ? each.getKey().getKey() : each.getName().toLowerCase()));
  throw new InvalidValueError(`This server has no enchantment ${name}.${didYouMean(name.slice(0, 64), names)}`);
}
