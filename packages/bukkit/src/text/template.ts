import { PluginDefinitionError } from '../errors.js';

/**
 * Where a value stands in a MiniMessage template: in text, which includes the text of a hover, or in the quoted
 * argument of another tag, with that quote.
 */
export type Slot = 'text' | "'" | '"';

// The start of a tag that is still open, and in it a quoted argument that is still open.
const quotedArgument = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const openTag = new RegExp(
  String.raw`^<[!?#]?[\w-]+:(?:(?<=:)(?:${quotedArgument})|[^<>'"]|(?<!:)['"])*?(?:(?<=:)(?:'(?<single>(?:[^'\\]|\\.)*)|"(?<double>(?:[^"\\]|\\.)*)))?$`,
  's',
);
const closedTag = new RegExp(`^<(?:(?<=:)(?:${quotedArgument})|[^<>'"]|(?<!:)['"])*>`, 's');

/** Finds the slot that follows `before`, the template so far. */
export function slotAfter(before: string): Slot {
  for (let i = 0; i < before.length; i++) {
    if (before[i] === '\\') i++;
    if (before[i] !== '<' || before[i - 1] === '\\') continue;
    const rest = before.slice(i);
    const closed = closedTag.exec(rest);
    if (closed) i += closed[0].length - 1;
    const open = closed ? null : openTag.exec(rest);
    if (!open) continue;
    const { single, double } = open.groups ?? {};
    const inner = single ?? double;
    if (inner !== undefined && /^<(click|insert|insertion):/i.test(rest)) return single === undefined ? '"' : "'";
    // These arguments are messages themselves, in which a placeholder works.
    if (inner !== undefined && /^<(hover:show_text|lang|tr|translate):/i.test(rest) && slotAfter(inner) === 'text') {
      return 'text';
    }
    throw new PluginDefinitionError(
      `A value cannot stand in the tag ${rest}...>, where it could change the tag's meaning. ` +
        'Values may stand in text, and in the quoted argument of hover:show_text, lang, click and insert.',
    );
  }
  return 'text';
}

/** Text as it must be written between these quotes. */
export function escapeArgument(text: string, quote: "'" | '"'): string {
  return text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`);
}
