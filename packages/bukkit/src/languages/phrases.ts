import type { CommandSender } from '#api';
import { withoutFormatting } from '../text/plain.js';

/** All that bbmc itself says to players. The keys and placeholders are in owners' files, so they never change. */
export const phrases = {
  usage: 'Usage: <usage>',
  'no-permission': 'You do not have permission to use this command.',
  'players-only': 'Only players can use <command>.',
  failed: 'The command failed. The server log has the details.',
  cooldown: 'Wait <time> before you do that again.',
  'no-subcommands': 'There is nothing under <command> that you can use.',
  'unknown-subcommand': '<command> has no subcommand <input>.',
  'did-you-mean': 'Did you mean <guess>?',
  missing: '<argument> is missing.',
  incomplete: '<argument> takes <count> words.',
  'too-many': '<input> is one word too many.',
  'open-quote': '<argument> has no closing quote.',
  'not-integer': '<input> is not a whole number.',
  'not-integer-min': '<input> is not a whole number of at least <min>.',
  'not-integer-max': '<input> is not a whole number of at most <max>.',
  'not-integer-range': '<input> is not a whole number from <min> to <max>.',
  'not-number': '<input> is not a number.',
  'not-number-min': '<input> is not a number of at least <min>.',
  'not-number-max': '<input> is not a number of at most <max>.',
  'not-number-range': '<input> is not a number from <min> to <max>.',
  'not-boolean': '<input> is not true or false.',
  'not-choice': '<input> is not one of <choices>.',
  'not-duration': '<input> is not a duration, such as 30s or 1h30m.',
  'too-short': '<input> is less than <min>.',
  'too-long': '<input> is more than <max>.',
  'not-position': '<input> is not a position, such as 10 64 -20, ~ ~1 ~ or ^ ^ ^5.',
  'outside-world': '<input> is outside the world.',
  'not-selector': '<input> is not a valid selector.',
  'no-selectors': 'You do not have permission to use selectors.',
  'no-match': '<input> matches nobody.',
  'not-online': 'No player named <input> is online.',
  'unknown-player': 'No player named <input> is known on this server.',
  'unknown-world': 'There is no world named <input>.',
  'unknown-material': 'There is no material <input>.',
  'unknown-name': 'There is nothing named <input>.',
} as const;

export type PhraseKey = keyof typeof phrases;
export type PhraseValues = Readonly<Record<string, unknown>>;

/** The legacy code of a phrase's colour: red or gray. */
export type Tone = 'c' | '7';

/** A plugin's way to say phrases. `translate` is there once the plugin has declared its messages. */
export interface Phrasebook {
  translate?(reader: CommandSender, key: PhraseKey, values: PhraseValues, tone: Tone): string;
}

export function inEnglish(key: PhraseKey, values: PhraseValues): string {
  return withoutFormatting(phrases[key].replace(/<(\w+)>/g, (_, name) => String(values[name])));
}

/** A phrase in the reader's language, with `§` codes. It is empty if the owner has made it so. */
export function phrase(
  book: Phrasebook,
  reader: CommandSender,
  key: PhraseKey,
  values: PhraseValues = {},
  tone: Tone = 'c',
): string {
  return book.translate?.(reader, key, values, tone) ?? `§${tone}${inEnglish(key, values)}`;
}
