import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { rising } from '../src/events.js';

const soak = (args: string) => promisify(execFile)(process.execPath, ['dist/main.js', ...args.split(' ')]);

test('a short soak loses and doubles no event, and every stop is clean', async () => {
  const { stdout } = await soak('--events 50000 --reloads 10 --starts 4');
  expect(stdout).toMatch(/50000 events, 10 reloads.*\n0 deliveries lost and 0 doubled.*\n4 starts and stops/);
}, 600_000);

test('a level that keeps rising is noticed, and one that settles is not', () => {
  const history = [1, 2, 3, 4].map((round) => ({
    'Java objects held': round * 1000,
    'JavaScript MB': 80,
    'Java MB': Math.min(round, 2) * 10,
    'process MB': 500,
  }));
  expect(rising(history)).toEqual(['Java objects held']);
});

test('a count beyond its limit is refused', async () => {
  await expect(soak('--reloads 1e9')).rejects.toThrow('--reloads must be a whole number from 1 to 10000');
});
