import { nearest } from '@bbmc/general/internal';

/** A sentence, with a space before it, that names the known word which `typed` is a slip for. It may be empty. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const word = typed.toLowerCase();
  // Among so few and such short words, a third edit already makes another word.
  const mostEdits = Math.min(2, word.replace(/^-+/, '').length - 1);
  const match = nearest(word, known, mostEdits) ?? known.find((name) => word.length > 2 && name.startsWith(word));
  return match === undefined ? '' : ` Did you mean ${match}?`;
}
