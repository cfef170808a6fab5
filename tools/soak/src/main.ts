// npm run soak -- [--events N] [--reloads N] [--starts N]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { soakEvents } from './events.js';
import { soakStarts } from './starts.js';

const folder = mkdtempSync(join(tmpdir(), 'bbmc-soak-'));
try {
  const { values } = parseArgs({
    options: {
      events: { type: 'string', default: '5000000' },
      reloads: { type: 'string', default: '200' },
      starts: { type: 'string', default: '50' },
    },
  });
  const count = (name: keyof typeof values, least: number, most: number) => {
    const value = Number(values[name]);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new Error(`--${name} must be a whole number from ${least} to ${most}, not "${values[name]}".`);
  };
  const [events, reloads, starts] = [
    count('events', 0, 100_000_000),
    count('reloads', 1, 10_000),
    count('starts', 0, 1000),
  ];
  const problems = events > 0 ? await soakEvents(folder, events, reloads) : [];
  if (starts > 0) await soakStarts(join(folder, 'starts'), starts);
  if (problems.length > 0) throw new Error(problems.join('\n'));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
