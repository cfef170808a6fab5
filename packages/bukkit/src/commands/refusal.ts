import { nearest } from '@bbmc/general/internal';
import type { CommandSender } from '#api';
import { CommandError } from '../errors.js';
import { inEnglish, type Phrasebook, type PhraseKey, type PhraseValues, phrase } from '../languages/phrases.js';
import { quoted, withoutFormatting } from '../text/plain.js';

/** A `CommandError` that is told in the sender's language. */
export class Refusal extends CommandError {
  readonly #tell: (to: CommandSender, book: Phrasebook) => void;

  constructor(message: string, tell: (to: CommandSender, book: Phrasebook) => void) {
    super(message);
    this.#tell = tell;
  }

  override get name(): string {
    return 'CommandError';
  }

  tell(to: CommandSender, book: Phrasebook): void {
    this.#tell(to, book);
  }
}

/** Tells someone what a `CommandError` says, in their language if it has one. */
export function tell(to: CommandSender, error: CommandError, phrasebook: Phrasebook): void {
  if (error instanceof Refusal) error.tell(to, phrasebook);
  else to.sendMessage(`§c${withoutFormatting(error.message)}`);
}

/** One of bbmc's own phrases as an error. `guess` is what the sender may have meant. */
export function refusal(key: PhraseKey, values: PhraseValues = {}, guess?: string): Refusal {
  const keys: PhraseKey[] = guess ? [key, 'did-you-mean'] : [key];
  const all = { ...values, guess };
  return new Refusal(keys.map((each) => inEnglish(each, all)).join(' '), (to, book) => {
    const [first = '', second] = keys.map((each) => phrase(book, to, each, all));
    // The colour goes on, unless a translation has changed it.
    if (first)
      to.sendMessage(second ? `${first} ${first.includes('§', 1) ? second : second.replace(/^§c/, '')}` : first);
  });
}

/** Refuses what was typed, and points to the nearest of `names`. */
export function refuseInput(
  key: PhraseKey,
  text: string,
  names: Iterable<string> = [],
  values?: PhraseValues,
): Refusal {
  return refusal(key, { ...values, input: quoted(text) }, nearest(text.slice(0, 64), names));
}
