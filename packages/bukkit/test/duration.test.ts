import { expect, test } from 'vitest';
import { formatDuration, parseDuration } from '../src/text/duration.js';

test.each([
  ['1h30m', 5_400_000],
  [' 1H 30M ', 5_400_000],
  ['1.5h', 5_400_000],
  ['2w1d', 1_296_000_000],
  ['1m500ms', 60_500],
  ['20t', 1000],
  ['0', 0],
])('%j is %d milliseconds', (text, milliseconds) => {
  expect(parseDuration(text)).toBe(milliseconds);
});

test.each(['', '90', 'h', '-1h', '1h30', '1h1h', '1y', '1e3s', '1,5h', '1mo', `${'9'.repeat(20)}d`])(
  '%j is no duration',
  (text) => {
    expect(parseDuration(text)).toBeUndefined();
  },
);

test('a formatted duration reads back as itself', () => {
  expect(formatDuration(5_400_000)).toBe('1h30m');
  for (const milliseconds of [0, 1, 999, 1000, 59_999, 86_400_001, 1e12 + 7, Number.MAX_SAFE_INTEGER]) {
    expect(parseDuration(formatDuration(milliseconds))).toBe(milliseconds);
  }
});
