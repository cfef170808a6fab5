// The frame is the memory in which arguments and results cross: a header, then tagged values in 8-byte words. The other
// half is Frame.java in @bbmc/native. Positions here count 32-bit integers.

// biome-ignore-start lint/suspicious/noConstEnum: the bundler inlines these numbers into the path of every call
export const enum Header {
  TARGET = 0,
  MODE = 1,
  COUNT = 2,
  SHARED = 3,
  PRESSURE = 4,
  DRAIN = 5,
  /** The number of the thread that has the turn. That of the event loop is zero. */
  THREAD = 6,
  /** Another thread has called a callback that was confined to the event loop's. */
  STRAYED = 7,
  /** Where the values start. */
  END = 8,
}

/** How a call is made, and how its result comes back. */
export const enum Mode {
  PLAIN = 0,
  RELEASING = 1,
  AS_OBJECT = 2,
  LIVE_ARRAYS = 4,
  AS_TEMPORARY = 8,
  ASYNC = 16,
  YIELD = 32,
  /** V8's lock is kept, but Java may give it up in the middle of the call. */
  RELEASABLE = 64,
}

export const enum Tag {
  VOID = 0,
  NULL = 1,
  BOOLEAN = 2,
  BYTE = 3,
  CHAR = 4,
  SHORT = 5,
  INT = 6,
  LONG = 7,
  FLOAT = 8,
  DOUBLE = 9,
  STRING = 10,
  TEMPORARY = 11,
  OBJECT = 12,
  NEW_OBJECT = 13,
  CLASS = 14,
  LONG_STRING = 15,
  ARRAY = 16,
  THROWN = 17,
  FAILED = 18,
  STRINGS = 19,
}

export const enum Limit {
  INLINE_CHARS = 4096,
  /** Strings stop here, which leaves room for the fixed parts of the longest argument list. */
  STRINGS_END = 15_000,
  VALUES = 250,
}
// biome-ignore-end lint/suspicious/noConstEnum: see above

/** How many positions the units of a string take, padded to whole words. */
export function intsOfString(length: number): number {
  return ((length + 3) >> 2) << 1;
}
