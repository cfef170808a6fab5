/** The longest stop of the JVM in some of the text of `-Xlog:gc`, in nanoseconds. */
export function longestPause(log: string): number {
  return [...log.matchAll(/ Pause .* (\d+)[.,](\d+)ms\r?$/gm)].reduce(
    (longest, [, whole, fraction]) => Math.max(longest, Number(`${whole}.${fraction}`) * 1e6),
    0,
  );
}
