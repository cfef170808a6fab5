import { colours, decorations, isStyle, setsColour } from './tags.js';
import type { Token } from './tokens.js';

const code = /(§x(?:§[\da-f]){6}|§#[\da-f]{6}|§[\da-fk-or])/i;

/** `R&D` and `rock&roll` have none. So a message has them only if one stands where no word goes on. */
export function hasAmpersandCodes(markup: string): boolean {
  return /(?<![\p{L}\p{N}&])&(?:#[\da-f]{6}|[\da-fk-or])/iu.test(markup);
}

/** Writes `&6` as `§6`, and `&&` as `&`. The parameters of a web address stay. */
export function fromAmpersands(text: string): string {
  return text.replace(
    /https?:\/\/[^\s&]*(?:&\w+=[^\s&]*)*|&&|&x(?:&[\da-f]){6}|&#[\da-f]{6}|&[\da-fk-or]/gi,
    (found) => (found === '&&' ? '&' : found.startsWith('&') ? found.replaceAll('&', '§') : found),
  );
}

/**
 * Turns legacy codes into tags. Codes do not nest as tags do, so each piece of text gets tags of its own, which leaves
 * those that the owner wrote, such as a click, as they are.
 */
export function withTagsForCodes(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  let colour: string | undefined;
  let active: string[] = [];
  /** The codes' colour that each open colour tag has put aside. */
  const covered: { name: string; colour: string | undefined }[] = [];
  const show = (token: Token) => {
    const names = colour ? [colour, ...active] : active;
    result.push(...names.map((name) => ({ name, args: [] })), token);
    if (names[0]) result.push({ name: `/${names[0]}`, args: [] });
  };
  const apply = (letters: string) => {
    const decoration = letters.length === 1 && decorations['klmno'.indexOf(letters)];
    if (decoration) {
      if (!active.includes(decoration)) active = [...active, decoration];
      return;
    }
    colour = letters.length > 1 ? `#${letters.slice(1)}` : colours[Number.parseInt(letters, 16)];
    active = [];
  };

  for (const token of tokens) {
    if (typeof token === 'string') {
      for (const [i, part] of token.split(code).entries()) {
        if (i % 2 === 1) apply(part.replaceAll('§', '').toLowerCase());
        else if (part) show(part);
      }
    } else if (isStyle(token)) {
      result.push(token);
      const closed = covered.findLastIndex(({ name }) => token.name === `/${name}`);
      if (closed >= 0) colour = covered.splice(closed)[0]?.colour;
      if (token.name === 'reset') apply('r');
      if (!setsColour(token)) continue;
      covered.push({ name: token.name, colour });
      colour = undefined;
    } else {
      show(token);
    }
  }
  return result;
}
