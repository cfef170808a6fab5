import { PluginDefinitionError } from '../errors.js';

/** Where a value stands in a MiniMessage template: in text, which includes the text of a hover, or in an argument. */
type Slot = 'text' | 'argument';

// The start of a tag that is still open, and in it a quoted argument that is still open.
const quotedArgument = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const openTag = new RegExp(
  String.raw`^<[!?#]?[\w-]+:(?:(?<=:)(?:${quotedArgument})|[^<>'"]|(?<!:)['"])*?(?:(?<=:)(?:'(?<single>(?:[^'\\]|\\.)*)|"(?<double>(?:[^"\\]|\\.)*)))?$`,
  's',
);
const closedTag = new RegExp(`^<(?:(?<=:)(?:${quotedArgument})|[^<>'"]|(?<!:)['"])*>`, 's');

/** Finds the slot that follows `before`, the template so far. */
function slotAfter(before: string): Slot {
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
    if (inner !== undefined && /^<(click|insert|insertion):/i.test(rest)) return 'argument';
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

/** The name of the placeholder that stands for a template's value. */
export const valueName = (index: number): string => `bbmc_value_${index}`;

/** A template as markup, with a placeholder for each value. It refuses a value that could change a tag's meaning. */
export function markupOf(template: readonly string[]): string {
  let markup = template[0] ?? '';
  for (let i = 1; i < template.length; i++) {
    slotAfter(template.slice(0, i).join(' '));
    // A backslash just before a value is text, and must not escape what stands in for the value.
    if (/(?<!\\)(\\\\)*\\$/.test(template[i - 1] ?? '')) markup += '\\';
    markup += `<${valueName(i - 1)}>${template[i]}`;
  }
  return markup;
}
