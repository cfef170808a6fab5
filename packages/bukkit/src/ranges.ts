/** Bounds of a number. Both are included. */
export interface NumberRange {
  /** The least that is accepted. */
  min?: number;
  /** The most that is accepted. */
  max?: number;
}

export function inRange(value: number, { min = -Infinity, max = Infinity }: NumberRange): boolean {
  return value >= min && value <= max;
}

/** Such as `a whole number from 1 to 64`. */
export function describeRange(whole: boolean, { min, max }: NumberRange): string {
  const noun = whole ? 'a whole number' : 'a number';
  if (min !== undefined && max !== undefined) return `${noun} from ${min} to ${max}`;
  if (min !== undefined) return `${noun} of at least ${min}`;
  return max === undefined ? noun : `${noun} of at most ${max}`;
}
