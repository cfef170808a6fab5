// Makes JavaScript strings of the UTF-16 units in the frame. A position counts 32-bit integers.
import { frame } from './connection.js';

// Node's decoder costs more to call than a short string takes to build from a list of its units.
const unitLists: number[][] = Array.from({ length: 33 }, (_, length) => Array.from({ length }, () => 0));

export function stringAt(position: number, length: number): string {
  const start = position * 2;
  const list = unitLists[length];
  if (list === undefined) return decode(start, length);
  for (let i = 0; i < length; i++) list[i] = frame.units[start + i] as number;
  return String.fromCharCode.apply(null, list);
}

function decode(start: number, length: number): string {
  return frame.bytes.ucs2Slice(start * 2, (start + length) * 2);
}

/** V8 keeps a whole text for as long as any slice of it, so this is the most that a short string can keep. */
const STRETCH = 512;

/** The strings of a StringRun.java. A stretch of them is decoded at once, and they are sliced from that. */
export function stringRunAt(position: number, count: number): string[] {
  const { units } = frame;
  const lengths = position * 2;
  const strings: string[] = new Array(count);
  for (let first = 0, start = lengths + count; first < count; ) {
    let end = first + 1;
    let size = units[lengths + first] as number;
    while (end < count && size + (units[lengths + end] as number) <= STRETCH) size += units[lengths + end++] as number;
    const stretch = decode(start, size);
    for (let from = 0; first < end; first++) {
      const to = from + (units[lengths + first] as number);
      strings[first] = stretch.substring(from, to);
      from = to;
    }
    start += size;
  }
  return strings;
}

/** How many positions the units of a string take, padded to whole words. */
export function intsOfString(length: number): number {
  return ((length + 3) >> 2) << 1;
}
