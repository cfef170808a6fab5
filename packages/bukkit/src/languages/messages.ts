import { join } from 'node:path';
import { hasClass } from '@bbmc/general/internal';
import { type CommandSender, Player } from '#api';
import { Refusal } from '../commands/refusal.js';
import { PluginDefinitionError } from '../errors.js';
import type { PluginFiles } from '../plugin/files.js';
import type { Lifetime } from '../plugin/lifetime.js';
import { supports } from '../server/flavour.js';
import { legacyText } from '../text/legacy.js';
import { message } from '../text/message.js';
import { withoutFormatting } from '../text/plain.js';
import { byTagName, textsOf } from '../text/values.js';
import { Catalog } from './catalog.js';
import { localeName } from './locales.js';
import type { PhraseValues } from './phrases.js';
import type { LanguageOptions, Messages, MessageTexts } from './types.js';

function localeOf(reader: CommandSender): string | undefined {
  if (!(reader instanceof Player)) return undefined;
  return localeName(String(supports(reader, 'locale') ? reader.locale() : reader.getLocale()));
}

function asLegacy(markup: string, values: PhraseValues = {}, base?: string): string {
  return legacyText(markup, textsOf(byTagName(values)), base);
}

/** Makes what `plugin.messages` gives, and has the phrasebook use the same files. */
export function openMessages<T extends MessageTexts>(
  life: Lifetime,
  files: PluginFiles,
  texts: T,
  options: LanguageOptions = {},
): Messages<T> {
  const { phrasebook } = life;
  if (phrasebook.translate) {
    throw new PluginDefinitionError(`${life.name} has declared its messages already. Declare them all in one call.`);
  }
  const logger = life.plugin.getLogger();
  const catalog = new Catalog(texts, options, {
    folder: join(files.folder, 'lang'),
    shipped: join(files.resources, 'lang'),
    warn: (text) => logger.warning(text),
  });
  // One translator's slip must not stop the plugin.
  catalog.load((error) => logger.severe(`${error.message} It is not used until that is put right.`));
  phrasebook.translate = (reader, key, values, tone) => asLegacy(catalog.phrase(localeOf(reader), key), values, tone);

  const hasComponents = hasClass('net.kyori.adventure.text.minimessage.MiniMessage');
  const markupFor = (reader: CommandSender, key: string) => catalog.message(localeOf(reader), key);
  const format = (markup: string, values?: PhraseValues) => message.format(markup, values, { ampersands: true });
  const send = (to: CommandSender, key: string, values: PhraseValues | undefined, colour = '') => {
    const markup = markupFor(to, key);
    if (markup === '') return;
    if (hasComponents) to.sendMessage(format(colour + markup, values));
    else to.sendMessage(asLegacy(colour + markup, values));
  };
  const messages: Messages = {
    send: (to, key, values) => send(to, key, values),
    get: (reader, key, values) => format(markupFor(reader, key), values),
    legacy: (reader, key, values) => asLegacy(markupFor(reader, key), values),
    error(key, values) {
      const text = withoutFormatting(asLegacy(catalog.message(undefined, key), values));
      return new Refusal(text, (to) => send(to, key, values, '<red>'));
    },
    reload: () =>
      catalog.load((error) => {
        throw error;
      }),
  };
  return messages as Messages<T>;
}
