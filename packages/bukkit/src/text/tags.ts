import type { Tag } from './tokens.js';

/** In the order of their legacy codes, 0 to f. */
export const colours = [
  ...['black', 'dark_blue', 'dark_green', 'dark_aqua', 'dark_red', 'dark_purple', 'gold', 'gray'],
  ...['dark_gray', 'blue', 'green', 'aqua', 'red', 'light_purple', 'yellow', 'white'],
] as const;

/** In the order of their legacy codes, k to o. */
export const decorations = ['obfuscated', 'bold', 'strikethrough', 'underlined', 'italic'] as const;
export const shortDecorations = ['obf', 'b', 'st', 'u', 'i'] as const;

const otherColours = ['grey', 'dark_grey', 'rainbow', 'gradient', 'transition', 'pride'] as const;
const others = ['em', 'reset', 'newline', 'br', 'shadow'] as const;
const bareTags = [...colours, ...decorations, ...shortDecorations, ...otherColours, ...others];

/** MiniMessage's tags that need no argument. Any other name between `<` and `>` is a placeholder. */
export type BareTag = (typeof bareTags)[number];

export function isPlaceholder({ name, args }: Tag): boolean {
  return args.length === 0 && /^[a-z_][\w-]*$/.test(name) && !bareTags.includes(name as BareTag);
}

export function setsColour({ name, args }: Tag): boolean {
  if (/^(color|colour|c)$/.test(name)) return args.length > 0;
  return name.startsWith('#') || [...colours, ...otherColours].includes(name as never);
}

/** Whether it changes how the text after it looks or acts, and shows nothing itself. */
export function isStyle(tag: Tag): boolean {
  if (setsColour(tag) || /^[/!]/.test(tag.name)) return true;
  if (/^(click|hover|insert|font)$/.test(tag.name)) return tag.args.length > 0;
  return bareTags.includes(tag.name as BareTag) && tag.name !== 'newline' && tag.name !== 'br';
}
