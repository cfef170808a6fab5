import { Component, ComponentLike, MiniMessage, Placeholder, type TagResolver } from '#api';
import { PluginDefinitionError } from '../errors.js';
import { withoutFormatting } from './plain.js';
import { escapeArgument, type Slot, slotAfter } from './template.js';

const slotsOf = new WeakMap<TemplateStringsArray, Slot[]>();
const tagName = (index: number) => `bbmc_value_${index}`;

function placeholder(name: string, value: unknown): TagResolver {
  const shown = value instanceof ComponentLike ? value : Component.text(withoutFormatting(String(value)));
  return Placeholder.component(name, shown);
}

/**
 * A message in MiniMessage's markup. Values are never read as markup: a component is inserted as it is, and anything
 * else as plain text.
 *
 * ```ts
 * player.sendMessage(message`<gold>${name}</gold> says: ${text}`);
 * ```
 */
export function message(markup: TemplateStringsArray, ...values: unknown[]): Component {
  if (!Array.isArray(markup)) {
    throw new PluginDefinitionError('message is a tag, used as message`<red>Hi`. For a string, use message.format.');
  }
  let slots = slotsOf.get(markup);
  if (!slots) {
    slots = values.map((_, i) => slotAfter(markup.slice(0, i + 1).join(' ')));
    slotsOf.set(markup, slots);
  }
  const resolvers: TagResolver[] = [];
  let source = markup[0] ?? '';
  for (const [i, slot] of slots.entries()) {
    // A backslash just before a value is text, and must not escape what stands in for the value.
    if (/(?<!\\)(\\\\)*\\$/.test(markup[i] ?? '')) source += '\\';
    if (slot === 'text') resolvers.push(placeholder(tagName(i), values[i]));
    source += slot === 'text' ? `<${tagName(i)}>` : escapeArgument(withoutFormatting(String(values[i])), slot);
    source += markup[i + 1];
  }
  return MiniMessage.miniMessage().deserialize(source, resolvers);
}

/**
 * The same for markup that is a string, such as one from a configuration file. Each value fills the tag of its name.
 *
 * ```ts
 * message.format('<green>Welcome, <player>', { player: name });
 * ```
 */
message.format = (markup: string, values: Readonly<Record<string, unknown>> = {}): Component =>
  MiniMessage.miniMessage().deserialize(
    markup,
    Object.entries(values).map(([name, value]) => placeholder(name.toLowerCase(), value)),
  );
