import { isDeepStrictEqual } from 'node:util';

/** How many of the vanished items are compared with each new one. */
const maxCompared = 100;

/** For each item of `after`, the index in `before` of the item that it is, or is an edit of. */
export function listOrigins(before: readonly unknown[], after: readonly unknown[]): (number | undefined)[] {
  const origins: (number | undefined)[] = after.map(() => undefined);
  const spare = new Set(before.keys());
  const match = (to: number, from: number | undefined) => {
    if (from === undefined) return;
    origins[to] = from;
    spare.delete(from);
  };
  const unmatched = () => [...after.keys()].filter((i) => origins[i] === undefined);

  // The ends first, so that of two equal items it is the right one that goes.
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  for (; head < shorter && isDeepStrictEqual(before[head], after[head]); head++) match(head, head);
  for (let tail = 1; tail <= shorter - head && isDeepStrictEqual(before.at(-tail), after.at(-tail)); tail++) {
    match(after.length - tail, before.length - tail);
  }

  const byValue = new Map<string, number[]>();
  for (const i of [...spare].reverse()) {
    const json = JSON.stringify(before[i]);
    if (!byValue.get(json)?.push(i)) byValue.set(json, [i]);
  }
  for (const i of unmatched()) match(i, byValue.get(JSON.stringify(after[i]))?.pop());
  for (const i of unmatched()) match(i, mostAlike(after[i], before, spare));
  if (before.length === after.length) for (const i of unmatched()) if (spare.has(i)) match(i, i);
  return origins;
}

/** The candidate that has most fields in common with the value, if that is half of them or more. */
function mostAlike(value: unknown, items: readonly unknown[], candidates: Iterable<number>): number | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  const fields = Object.entries(value);
  let best: number | undefined;
  let most = fields.length / 2 - 0.5;
  let compared = 0;
  for (const i of candidates) {
    if (compared++ === maxCompared) break;
    const same = fields.filter(([key, field]) => isDeepStrictEqual((items[i] as Record<string, unknown>)[key], field));
    if (same.length > most) [best, most] = [i, same.length];
  }
  return best;
}
