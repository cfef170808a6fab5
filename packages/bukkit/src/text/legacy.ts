import { prepareMarkup, type TextOf } from './markup.js';
import { colours, decorations, isStyle, setsColour, shortDecorations } from './tags.js';
import { type Tag, tokensOf, write } from './tokens.js';

/** The red, green and blue of the 16 colours, as one hexadecimal digit each. */
const shades = '000 00a 0a0 0aa a00 a0a fa0 aaa 555 55f 5f5 5ff f55 f5f ff5 fff'.split(' ');

function colourCode({ name, args }: Tag): string | undefined {
  const colour = (args[0] ?? name).toLowerCase().replace('grey', 'gray');
  const named = colours.indexOf(colour as never);
  if (named >= 0) return named.toString(16);
  if (!/^#[\da-f]{6}$/.test(colour)) return undefined;
  const wanted = Buffer.from(colour.slice(1), 'hex');
  const distances = shades.map((shade) =>
    Math.hypot(...Array.from(shade, (digit, i) => Number.parseInt(digit, 16) * 17 - (wanted[i] as number))),
  );
  return distances.indexOf(Math.min(...distances)).toString(16);
}

function decorationCode(tag: Tag): string | undefined {
  const name = tag.name.replace('!', '').replace(/^em$/, 'i') as never;
  return 'klmno'[Math.max(decorations.indexOf(name), shortDecorations.indexOf(name))];
}

function codesOf(open: readonly Tag[], base: string): string {
  const colour = open.filter(setsColour).map(colourCode).findLast(Boolean) ?? base;
  const on = new Map(open.map((tag) => [decorationCode(tag), !tag.name.startsWith('!') && tag.args[0] !== 'false']));
  return `§${colour}${Array.from(on, ([code, isOn]) => (code && isOn ? `§${code}` : '')).join('')}`;
}

/**
 * Markup as a string with `§` codes, which every server can send. It keeps decorations and the nearest of the 16
 * colours. `base` is the code of text that has no colour.
 */
export function legacyText(markup: string, textOf: TextOf, base = 'r'): string {
  const open: Tag[] = [];
  let result = '';
  let current = '§r';
  const show = (text: string) => {
    const codes = codesOf(open, base);
    result += codes === current ? text : codes + text;
    current = codes;
  };
  for (const token of tokensOf(prepareMarkup(markup, textOf, { ampersands: true }))) {
    const value = typeof token === 'string' ? token : token.args.length === 0 ? textOf(token.name) : undefined;
    if (typeof token === 'string' || value !== undefined) show(value as string);
    else if (token.name === 'reset') open.length = 0;
    else if (token.name === 'newline' || token.name === 'br') show('\n');
    else if (!isStyle(token)) show(write(token));
    else if (!token.name.startsWith('/')) open.push(token);
    else {
      const closed = open.findLastIndex(({ name }) => token.name === `/${name}`);
      if (closed >= 0) open.length = closed;
    }
  }
  return result;
}
