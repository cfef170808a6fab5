import { closest, distance } from 'fastest-levenshtein';

/** A sentence, with a space before it, that names the known word which `typed` is a slip for. It may be empty. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const word = typed.toLowerCase();
  const nearest = closest(word, known);
  const match =
    nearest !== undefined && distance(word, nearest) <= Math.min(2, word.replace(/^-+/, '').length - 1)
      ? nearest
      : known.find((name) => word.length > 2 && name.startsWith(word));
  return match === undefined ? '' : ` Did you mean ${match}?`;
}
