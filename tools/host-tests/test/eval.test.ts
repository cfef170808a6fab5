import { expect, test } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { bystander, dev, plugin } from './console.js';

const shop = `${plugin(
  `plugin.store('balances').set('Steve', 5);
  const console = Bukkit.getConsoleSender();
  const line = (args) => 'bbmc eval ' + args.join(' ');
  plugin.command('sudo', ({ args }) => void Bukkit.dispatchCommand(console, line(args)));
  plugin.command('forge', ({ args }) => {
    plugin.emit(new ServerCommandEvent(console, line(args)));
    Bukkit.dispatchCommand(console, line(args));
  });
  // The line is given with + for each space, and then the player who asks, if any.
  plugin.command('tab', ({ sender, args }) => {
    const asker = args[1] ? Bukkit.getPlayer(args[1]) : console;
    sender.sendMessage('tab ' + [...(Bukkit.getCommandMap().tabComplete(asker, args[0].replaceAll('+', ' ')) ?? [])].join(' '));
  });`,
  `import { ServerCommandEvent } from '@bbmc/bukkit';`,
)}
export const prices = { apple: 3 };
export function refuse() { throw new RangeError('no refunds'); }`;

/** What was printed, without levels and what a plugin's start prints. */
const lines = (output: string) =>
  output
    .split(/\r?\n/)
    .filter((line) => line && !/Loading|Enabling|Disabling/.test(line))
    .map((line) => line.replace(/^\[INFO] (\[bbmc-eval] )?/, ''));

onBothServers((server) => {
  test('bbmc eval runs, completes and contains what is typed on the console, and nothing from elsewhere', {
    timeout: 400_000,
  }, async () => {
    const { run, until, seen, stop } = dev(
      { 'shop.ts': shop, 'bystander.ts': bystander },
      { server, settings: { 'watchdog-seconds': 2 } },
    );
    await run('sim join Steve', 'sim op Steve');
    const evaluate = async (...code: string[]) => lines(await run(...code.map((each) => `bbmc eval ${each}`)));
    const later = async (code: string, pattern: RegExp) => {
      const since = seen.output.length;
      await evaluate(code);
      await until(pattern, since);
    };

    expect
      .soft(await evaluate("Bukkit.getPlayer('Steve')!.getName() as string", "'a   b'", '_.length', '{ a: 1 }'))
      .toEqual(["'Steve'", "'a   b'", '5', '{ a: 1 }']);
    expect
      .soft(
        await evaluate(
          'const { a, b: [c = 2] } = { a: 1, b: [] }; enum E { X = 4 }',
          'twice(c); function twice(n: number) { return 2 * n }',
          'class Location { x = a }',
          'const a = 7; [new Location().x, twice(E.X), Material.STONE.name()]',
        ),
      )
      .toEqual(["[ 7, 8, 'STONE' ]"]);
    await later("import { setTimeout as sleep } from 'node:timers/promises'; await sleep(5, 'sl' + 'ept')", /'slept'/);
    await later("sleep(5).then(() => { throw new Error('too ' + 'late') })", /WARN.*Error: too late/);

    expect
      .soft(await evaluate('nothing', 'const = 1', 'export const x = 1', '', '--in nobody 1'))
      .toEqual([
        '[WARN] [bbmc-eval] ReferenceError: nothing is not defined',
        'eval:1:7: Expected identifier but found "="',
        '  1 | const = 1',
        '    |       ^',
        expect.stringContaining('Leave out "export"'),
        'Usage: bbmc eval [--in NAME] CODE',
        'There is no bbmc plugin named nobody. There are: bbmc-eval, bystander, shop.',
      ]);

    expect
      .soft(
        await evaluate(
          "--in SHOP [plugin.store('balances').get('Steve'), prices.apple, typeof a]",
          '--in shop refuse()',
        ),
      )
      .toEqual([
        "[shop] [ 5, 3, 'undefined' ]",
        '[WARN] [shop] RangeError: no refunds',
        expect.stringMatching(/at .*refuse .*shop\.ts:\d+/),
      ]);

    const tab = (...typed: string[]) => run(...typed.map((each) => `tab ${each}`)).then(lines);
    expect
      .soft(
        await tab(
          'bbmc+ev',
          'bbmc+eval+twi',
          'bbmc+eval+1+*+(Bukkit.getOnlineP',
          "bbmc+eval+Bukkit.getPlayer('a+(b')!.getInventory().getItemInMa",
          'bbmc+eval+Material.DIAMOND_SW',
          "bbmc+eval+'twi",
          'bbmc+eval+--in+s',
          'bbmc+eval+--in+shop+prices.a',
          'bbmc+ev Steve',
          'bbmc+eval+twi Steve',
        ),
      )
      .toEqual([
        'tab eval',
        'tab twice',
        'tab (Bukkit.getOnlinePlayers',
        "tab (b')!.getInventory().getItemInMainHand",
        'tab Material.DIAMOND_SWORD',
        'tab',
        'tab shop',
        'tab prices.apple',
        'tab',
        'tab',
      ]);

    // The last is the very line that the console has just run.
    const attempts = [
      'sim run Steve bbmc eval 6*7',
      'sim run Steve sudo 6*7',
      'forge 6*7',
      'bbmc eval 6*7',
      'sudo 6*7',
    ];
    const refusals = lines(await run(...attempts)).filter((line) => !line.includes('issued'));
    const refusal = "bbmc eval runs only what is typed on the server's own console.";
    expect.soft(refusals).toEqual([`[to Steve] ${refusal}`, refusal, refusal, '42', refusal]);

    const stopped = await evaluate('--in shop for (;;);', '--in shop prices.apple');
    expect.soft([stopped[0], stopped.at(-1)]).toEqual([expect.stringContaining('without returning'), '[shop] 3']);
    // These end the Worker, and the next line gets a new one.
    await later('await sleep(1); for (;;);', /The plugin is disabled/);
    await later('process.exit(3)', /The plugin is disabled/);
    expect.soft(await evaluate('typeof twice')).toEqual(["'undefined'"]);

    await evaluate("plugin.command('made', ({ sender }) => sender.sendMessage('by hand'))");
    expect.soft(await run('made', 'bbmc disable bbmc-eval', 'made', 'ping')).toMatch(/by hand.*Unknown command.*pong/s);
    await stop();
  });
});

test('with the setting off, the console is told how to turn it on', async () => {
  const { run, stop } = dev({ 'bystander.ts': bystander }, { args: ['--jvm-option=-Dbbmc.eval=false'] });
  expect(await run('bbmc eval 6*7')).toContain(
    'bbmc eval is off. To allow it on the console, put eval=true in bbmc.properties',
  );
  expect(await stop()).not.toContain('bbmc-eval');
});
