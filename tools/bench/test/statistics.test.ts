import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quantile, spread, summarise } from '../src/measure/statistics.js';

test('a quantile lies between its two neighbours, in numeric order', () => {
  expect(quantile([100, 9, 20, 10], 0.5)).toBe(15);
  expect(quantile([100, 9, 20, 10], 1)).toBe(100);
  expect(quantile([7], 0.99)).toBe(7);
});

test('no samples have no quantile', () => {
  expect(() => quantile([], 0.5)).toThrow('no samples');
});

test('one wild sample moves neither the median nor the spread', () => {
  const figure = summarise([9, 10, 11, 8, 5000]);
  expect(figure).toEqual({ median: 10, low: 9, high: 11 });
  expect(spread(figure)).toBe(0.1);
});

test('samples that are all zero have no spread', () => {
  expect(spread(summarise([0, 0, 0]))).toBe(0);
});

test('the quartiles enclose the median, and the samples enclose them', () => {
  const property = fc.property(fc.array(fc.integer(), { minLength: 1 }), (samples) => {
    const { low, median, high } = summarise(samples);
    const ordered = [Math.min(...samples), low, median, high, Math.max(...samples)];
    expect(ordered.toSorted((a, b) => a - b)).toEqual(ordered);
  });
  fc.assert(property, { seed: 1 });
});
