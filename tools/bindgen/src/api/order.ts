/** Orders by UTF-16 unit, so that output is the same in every locale. */
export function byText<T>(key: (item: T) => string): (a: T, b: T) => number {
  return (a, b) => (key(a) < key(b) ? -1 : Number(key(a) > key(b)));
}

/** Sorts by the first number of each item's key, then by the second, and so on. */
export function sortedBy<T>(items: readonly T[], keyOf: (item: T) => number[]): T[] {
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  keyed.sort((a, b) => a.key.map((part, at) => part - (b.key[at] ?? 0)).find(Boolean) ?? 0);
  return keyed.map(({ item }) => item);
}
