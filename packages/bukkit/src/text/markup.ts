import { fromAmpersands, hasAmpersandCodes, withTagsForCodes } from './codes.js';
import { withoutFormatting } from './plain.js';
import { type Tag, type Token, tokensOf, write } from './tokens.js';

/** The options of `message.format`. */
export interface MarkupOptions {
  /** Reads `&6` as `§6`, in a message that has such a code other than in the middle of a word. */
  ampersands?: boolean;
}

/** The text of a placeholder, by its name in lower case, or `undefined` if there is no such placeholder. */
export type TextOf = (name: string) => string | undefined;

/** Does what MiniMessage does not: it reads legacy codes, and fills the placeholders inside `click` and `insert`. */
export function prepareMarkup(markup: string, textOf: TextOf, options: MarkupOptions = {}): string {
  return rewrite(markup, textOf, options.ampersands === true && hasAmpersandCodes(markup));
}

function rewrite(markup: string, textOf: TextOf, ampersands: boolean): string {
  const argumentOf = ({ name, args }: Tag, text: string): string => {
    // These arguments are messages themselves.
    if (/^(hover:show_text|lang|tr|translate):/i.test(`${name}:${args[0]}:`)) {
      return /[§&]/.test(text) ? rewrite(text, textOf, ampersands) : text;
    }
    if (name !== 'click' && name !== 'insert') return withoutFormatting(text);
    return withoutFormatting(text).replace(/<([\w-]+)>/g, (tag, placeholder: string) => {
      const value = textOf(placeholder.toLowerCase()) ?? tag;
      // A client that sends a command with such a character is disconnected.
      return /_command$/i.test(args[0] ?? '') ? value.replace(/\p{Cc}/gu, ' ') : value;
    });
  };
  const prepare = (token: Token): Token => {
    if (typeof token === 'string') return ampersands ? fromAmpersands(token) : token;
    const args = token.args.map((each) => argumentOf(token, each));
    return args.every((each, i) => each === token.args[i]) ? token : { name: token.name, args };
  };
  return withTagsForCodes(tokensOf(markup).map(prepare)).map(write).join('');
}
