const units = { w: 604_800_000, d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1, t: 50 } as const;
const part = /(\d+(?:\.\d+)?) ?(ms|[wdhmst]) ?/gy;

/**
 * The milliseconds in `1h30m`, `1.5h` or `1h 30m`, or `undefined` if the text is no duration. The units are `w`, `d`,
 * `h`, `m`, `s`, `ms` and `t` for ticks, each at most once. Only zero needs none.
 */
export function parseDuration(text: string): number | undefined {
  const written = text.trim().toLowerCase();
  if (written === '0') return 0;
  const seen = new Set<string>();
  let total = 0;
  let read = 0;
  for (const [whole, amount, unit] of written.matchAll(part)) {
    if (seen.has(unit as string)) return undefined;
    seen.add(unit as string);
    total += Number(amount) * units[unit as keyof typeof units];
    read += whole.length;
  }
  return read > 0 && read === written.length && total <= Number.MAX_SAFE_INTEGER ? Math.round(total) : undefined;
}

/** Such as `1h30m`, which `parseDuration` reads back. Less than nothing is `0s`. */
export function formatDuration(milliseconds: number): string {
  let left = Math.max(0, Math.round(milliseconds));
  let text = '';
  for (const unit of ['d', 'h', 'm', 's', 'ms'] as const) {
    const below = left % units[unit];
    if (left > below) text += `${(left - below) / units[unit]}${unit}`;
    left = below;
  }
  return text || '0s';
}
