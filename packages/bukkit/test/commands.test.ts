import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textArguments as arg } from '../src/commands/argument.js';
import { CommandError } from '../src/errors.js';
import { command, echo } from './command-line.js';

describe('arguments', () => {
  const args = { to: arg.word(), amount: arg.integer({ min: 1, max: 64 }).default(1), note: arg.rest().optional() };
  const usage = '§7Usage: /give <to> [amount] [note...]';

  test.each([
    ['Alex', { to: 'Alex', amount: 1 }],
    ['Alex +64', { to: 'Alex', amount: 64 }],
    ['Alex  3 for the  roof', { to: 'Alex', amount: 3, note: 'for the roof' }],
  ])('"%s" is read', async (line, values) => {
    expect(await command('give', { args }, echo).run(line)).toEqual([JSON.stringify(values)]);
  });

  test.each(['0', '65', '1.5', '0x10', '1e1', 'NaN', '１'])(
    '%s is refused with the range and the usage',
    async (word) => {
      expect(await command('give', { args }, echo).run(`Alex ${word}`)).toEqual([
        `§c"${word}" is not a whole number from 1 to 64.`,
        usage,
      ]);
    },
  );

  test('a missing word and a spare one are named', async () => {
    expect(await command('give', { args }, echo).run('')).toEqual(['§c<to> is missing.', usage]);
    expect(await command('ping', { args: {} }, echo).run('x')).toEqual([
      '§c"x" is one word too many.',
      '§7Usage: /ping',
    ]);
  });

  test('choices and booleans are read in any case, and give the declared spelling', async () => {
    const set = command('set', { args: { mode: arg.choice('Day', 'night'), loud: arg.boolean() } }, echo);
    expect(await set.run('dAY OFF')).toEqual(['{"mode":"Day","loud":false}']);
    expect(await set.run('noon on')).toEqual([
      '§c"noon" is not one of Day, night.',
      '§7Usage: /set <Day|night> <loud>',
    ]);
  });

  test('a number is finite and keeps its digits', async () => {
    const set = command('set', { args: { n: arg.number() } }, echo);
    expect(await set.run('-.5')).toEqual(['{"n":-0.5}']);
    for (const word of ['Infinity', '9007199254740993', '1,5'])
      expect((await set.run(word))[0]).toMatch(/not a number/);
  });

  test('input that is repeated in a reply is short and cannot colour it', async () => {
    const [reply] = await command('give', { args }, echo).run(`Alex §k${'x'.repeat(5000)}`);
    expect(reply).toBe(`§c"${'x'.repeat(38)}..." is not a whole number from 1 to 64.`);
  });

  test('a command with no typed arguments gets the raw words', async () => {
    const raw = command('raw', ({ sender, args, label }) => sender.sendMessage(`${label}:${args.join('|')}`));
    expect(await raw.run('a  b')).toEqual(['raw:a|b']);
  });

  test.each([
    [{ a: arg.rest(), b: arg.word() }, /b of c cannot follow a/],
    [{ a: arg.word().optional(), b: arg.word() }, /b of c must be optional/],
    [{ a: 'string' }, /must be made with arg/],
    [{ b: arg.word(), 1: arg.word() }, /not a number/],
  ])('arguments that could not be parsed are refused when declared (%#)', (bad, error) => {
    expect(() => command('c', { args: bad }, echo)).toThrow(error);
  });

  test('any line either runs the handler or gets a reply, and is never reported as a fault', async () => {
    const give = command('give', { args }, echo);
    const lines = fc.array(fc.oneof(fc.string({ unit: 'binary' }), fc.integer().map(String)), { maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(
        lines,
        async (words) => (await give.run(words.join(' '))).length > 0 && !!give.complete(words.join(' ')),
      ),
      { seed: 1 },
    );
    expect(give.report).not.toHaveBeenCalled();
  });
});

describe('subcommands', () => {
  function region(sender?) {
    const root = command('region', {}, undefined, sender);
    root.subcommand('list', { description: 'Lists them', aliases: ['ls'], args: {} }, echo);
    root.subcommand('here', { playerOnly: true, args: {} }, echo);
    const flag = root.subcommand('flag', { permission: 'admin' });
    flag.subcommand('set', { args: { flag: arg.choice('pvp', 'fire'), on: arg.boolean() } }, echo);
    return { ...root, flag };
  }

  test('a group lists what the sender may use', async () => {
    expect(await region().run('')).toEqual(['§7/region list - Lists them', '§7/region here']);
    expect(await region({ permissions: ['admin'] }).run('flag')).toEqual(['§7/region flag set <pvp|fire> <on>']);
  });

  test('a typo gets the nearest subcommand', async () => {
    expect((await region().run('lisst'))[0]).toBe('§c/region has no subcommand "lisst". Did you mean list?');
  });

  test('aliases and other cases work', async () => {
    expect(await region().run('LS')).toEqual(['{}']);
  });

  test("a group's permission covers everything under it, completion included", async () => {
    expect(await region().run('flag set pvp on')).toEqual(['§cYou do not have permission to use this command.']);
    expect(region().complete('')).toEqual(['here', 'list']);
    expect(region().complete('flag set ')).toEqual([]);
  });

  test('completion follows subcommands and arguments', () => {
    const { complete } = region({ permissions: ['admin'] });
    expect(complete('F')).toEqual(['flag']);
    expect(complete('flag set ')).toEqual(['fire', 'pvp']);
    expect(complete('flag set pvp t')).toEqual(['true']);
    expect(complete('flag set pvp true ')).toEqual([]);
  });

  test('the console is refused what is for players', async () => {
    expect(await region({ player: false }).run('here')).toEqual(['§cOnly players can use /region here.']);
    expect(region({ player: false }).complete('')).toEqual(['list']);
  });

  test('a name can be used again only after it is unregistered', () => {
    const root = region();
    expect(() => root.subcommand('LS', echo)).toThrow('already has a subcommand ls');
    expect(() => root.subcommand('two words', echo)).toThrow('use one word');
    root.flag.unregister();
    root.subcommand('flag', echo);
    expect(root.complete('f')).toEqual(['flag']);
  });
});

describe('failures', () => {
  test('a CommandError is the reply, also after an await, and is not logged', async () => {
    const pay = command('pay', async () => {
      await null;
      throw new CommandError('You cannot afford that.');
    });
    expect(await pay.run('')).toEqual(['§cYou cannot afford that.']);
    expect(pay.report).not.toHaveBeenCalled();
  });

  test('any other error is logged, and its text is kept from the sender', async () => {
    const error = new Error('password=1');
    const fail = () => {
      throw error;
    };
    const pay = command('pay', { complete: fail }, fail);
    expect(await pay.run('')).toEqual(['§cThe command failed. The server log has the details.']);
    expect(pay.complete('')).toEqual([]);
    expect(pay.report.mock.calls).toEqual([
      [error, 'command /pay'],
      [error, 'completion of /pay'],
    ]);
  });
});
