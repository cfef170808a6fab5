/** A median, with the quartiles around it. */
export interface Figure {
  readonly median: number;
  readonly low: number;
  readonly high: number;
}

/** The value below which that fraction of the samples lies, interpolated between its two neighbours. */
export function quantile(samples: readonly number[], fraction: number): number {
  if (samples.length === 0) throw new RangeError('There are no samples.');
  const sorted = samples.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * fraction;
  const [below, above] = [sorted[Math.floor(position)] as number, sorted[Math.ceil(position)] as number];
  return below + (above - below) * (position % 1);
}

export function summarise(samples: readonly number[]): Figure {
  return { median: quantile(samples, 0.5), low: quantile(samples, 0.25), high: quantile(samples, 0.75) };
}

/** Half the distance between the quartiles, as a fraction of the median. */
export function spread({ median, low, high }: Figure): number {
  return high === low ? 0 : (high - low) / 2 / Math.abs(median);
}
