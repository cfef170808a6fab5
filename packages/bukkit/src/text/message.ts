import { Component, ComponentLike, JoinConfiguration, MiniMessage, Placeholder } from '#api';
import { PluginDefinitionError } from '../errors.js';
import { loadPart } from '../parts/load.js';
import type { MarkupOptions } from './markup.js';
import { markupOf, valueName } from './template.js';
import { byTagName, textOf, textsOf } from './values.js';

const markups = new WeakMap<TemplateStringsArray, string>();

function componentOf(value: unknown): ComponentLike {
  if (Array.isArray(value)) return Component.join(JoinConfiguration.commas(true), value.map(componentOf));
  return value instanceof ComponentLike ? value : Component.text(textOf(value));
}

function render(markup: string, values: ReadonlyMap<string, unknown>, options?: MarkupOptions): Component {
  const isPlain = !/§|<(click|insert):/i.test(markup) && !(options?.ampersands && markup.includes('&'));
  return MiniMessage.miniMessage().deserialize(
    isPlain ? markup : loadPart('markup').prepareMarkup(markup, textsOf(values), options),
    Array.from(values, ([name, value]) => Placeholder.component(name, componentOf(value))),
  );
}

/**
 * A message in MiniMessage's markup. Values are never read as markup: a component is inserted as it is, a player as
 * their name, and anything else as plain text.
 *
 * ```ts
 * player.sendMessage(message`<gold>${name}</gold> says: ${text}`);
 * ```
 */
export function message(markup: TemplateStringsArray, ...values: unknown[]): Component {
  if (!Array.isArray(markup)) {
    throw new PluginDefinitionError('message is a tag, used as message`<red>Hi`. For a string, use message.format.');
  }
  const whole = markups.get(markup) ?? markupOf(markup);
  markups.set(markup, whole);
  return render(whole, new Map(values.map((value, i) => [valueName(i), value])));
}

// Declared apart, since the built declarations would lose a comment on the assignment.
export declare namespace message {
  /**
   * The same for markup that is a string, such as one from a configuration file. Each value fills the tag of its name.
   *
   * ```ts
   * message.format('<green>Welcome, <player>', { player });
   * ```
   */
  function format(markup: string, values?: Readonly<Record<string, unknown>>, options?: MarkupOptions): Component;
}
message.format = (markup, values = {}, options) => render(markup, byTagName(values), options);
