import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { textArguments as arg } from '../src/commands/argument.js';
import { cooldownsOf } from '../src/commands/cooldown.js';
import { CommandError } from '../src/errors.js';
import { command, echo } from './command-line.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const player = (id: string, ...permissions: string[]): any => ({
  getUniqueId: () => id,
  hasPermission: (name) => permissions.includes(name),
});

test('a command says how long is left, in whole seconds, until the time has passed', async () => {
  const heal = command('heal', { cooldown: '1m30s' }, echo);
  expect(await heal.run('')).toEqual(['{}']);
  vi.advanceTimersByTime(500);
  expect(await heal.run('')).toEqual(['§cWait 1m30s before you do that again.']);
  vi.advanceTimersByTime(89_499);
  expect(await heal.run('')).toEqual(['§cWait 1s before you do that again.']);
  vi.advanceTimersByTime(1);
  expect(await heal.run('')).toEqual(['{}']);
});

test('wrong input and a use that throws are free, and the console never waits', async () => {
  const pay = command('pay', { cooldown: 1000, args: { n: arg.integer() } }, async (call, values) => {
    if (values.n > 5) throw new CommandError('Too much.');
    echo(call, values);
  });
  await pay.run('x');
  expect([await pay.run('9'), await pay.run('1')]).toEqual([['§cToo much.'], ['{"n":1}']]);
  const { run } = command('heal', { cooldown: '1h' }, echo, { player: false });
  expect([await run(''), await run('')]).toEqual([['{}'], ['{}']]);
});

test('an async handler that is under way cannot be run again', async () => {
  const handler = vi.fn(() => new Promise(() => {}));
  const kit = command('kit', { cooldown: '1h' }, handler);
  void kit.run('');
  for (const _ of [1, 2]) expect(await kit.run('')).toEqual(['§cWait 1h before you do that again.']);
  expect(handler).toHaveBeenCalledOnce();
});

test('each player and name has a wait of its own, which a permission or a shorter duration cuts short', () => {
  const waits: any = new Map();
  const cooldown = cooldownsOf(() => waits);
  cooldown('a', '1h').use(player('x'));
  expect([
    cooldown('a', '1h').remaining(player('x')),
    cooldown('a', '1h').remaining(player('y')),
    cooldown('b', '1h').remaining(player('x')),
    cooldown('a', '1s').remaining(player('x')),
    cooldown('a', '1h', { bypass: 'vip' }).remaining(player('x', 'vip')),
  ]).toEqual([3_600_000, 0, 0, 1000, 0]);
  vi.advanceTimersByTime(3_600_000);
  cooldown('b', '1h').use(player('y'));
  expect([...waits.keys()]).toEqual(['y b']);
});

test.each(['soon', -1, Number.NaN])('a cooldown of %s is refused when it is declared', (cooldown) => {
  expect(() => command('heal', { cooldown }, echo)).toThrow('The cooldown of /heal must be a duration');
});
