import { expect, test } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { bystander, dev, plugin } from './console.js';

/** A plugin whose command, named after it, runs `fault`. That starts on line 2. */
const faulty = (name: string, fault: string, imports = '') =>
  plugin(
    `plugin.command('${name}', () => {\n${fault}\n}); plugin.command('${name}-alive', () => console.log('alive'));`,
    imports,
  );

/** The fault, what is logged for it, and whether the plugin is still running afterwards. */
const faults: Record<string, [fault: string, logged: string, survives: boolean]> = {
  thrown: [`throw new Error('boom');`, 'Error: boom', true],
  rejected: [`Promise.reject(new Error('boom'));`, 'Unhandled rejection: Error: boom', true],
  timer: [`setTimeout(() => { throw new Error('boom'); }, 1);`, 'Uncaught error: Error: boom', true],
  java: ['Bukkit.getScheduler().runTask(null, () => {});', 'Exception', true],
  recursion: ['const down = (): number => down() + 1; down();', 'RangeError: Maximum call stack', true],
  javarecursion: [
    `Bukkit.dispatchCommand(Bukkit.getConsoleSender(), 'javarecursion');`,
    '[^[]*(StackOverflowError|call stack)',
    true,
  ],
  loop: ['for (;;) {}', 'ran for more than 2 s', true],
  javaloop: ['for (;;) Bukkit.getName();', 'ran for more than 2 s', true],
  regexp: [`/^(a+)+$/.test('a'.repeat(100) + 'b');`, 'ran for more than 2 s', true],
  timerloop: ['setTimeout(() => { for (;;) {} }, 1);', 'ran for more than 2 s', false],
  tracked: [
    'new AsyncLocalStorage().run(1, () => setImmediate(() => { for (;;) {} }));',
    'ran for more than 2 s',
    false,
  ],
  chain: ['const again = async () => { await null; again(); }; again();', 'ran for more than 2 s', false],
  ticks: ['const again = () => process.nextTick(again); again();', 'ran for more than 2 s', false],
  exit: [`process.exit(3); console.log('went on');`, String.raw`process\.exit\(3\)`, false],
  timerexit: [
    `setTimeout(() => { try { process.exit(); } finally { console.log('went on'); } });`,
    String.raw`process\.exit\(\)`,
    false,
  ],
};

onBothServers((server) => {
  test('each fault is logged with its plugin and line, and the server and other plugins go on', async () => {
    const imports = `import { AsyncLocalStorage } from 'node:async_hooks';`;
    const files = Object.entries(faults).map(([name, [fault]]) => [`${name}.ts`, faulty(name, fault, imports)]);
    const { run, until, stop } = dev(
      { ...Object.fromEntries(files), 'bystander.ts': bystander },
      { server, settings: { 'watchdog-seconds': 2 } },
    );
    for (const [name, [, logged, survives]] of Object.entries(faults)) {
      await run(name);
      await until(new RegExp(String.raw`ERROR\] \[${name}\] .*${logged}.*(\n.* at .*)*?\n.* at .*\b${name}\.ts:2:`));
      if (!survives) await until(`bbmc enable ${name}\n`);
      const after = await run('ping', `${name}-alive`, `bbmc status ${name}`);
      expect(after, name).toContain('pong');
      expect(after, name).toContain(`${name} 0.0.0: ${survives ? 'enabled' : 'failed'}`);
      expect(after.includes(`[${name}] alive`), name).toBe(survives);
    }
    expect(await run('bbmc enable exit', 'exit-alive')).toContain('[exit] alive');
    expect(await stop()).not.toContain('went on');
  }, 300_000);
});

test('a plugin that fills its heap is stopped, in small steps or in large ones', async () => {
  const { run, until, stop } = dev(
    {
      'small.ts': faulty('small', 'const kept = []; for (;;) kept.push({ text: `${kept.length}` });'),
      'large.ts': faulty('large', 'const kept = []; setInterval(() => kept.push(new Array(2e7).fill(0.5)));'),
      'bystander.ts': bystander,
    },
    { settings: { 'plugin-heap-mb': 64, 'watchdog-seconds': 0 } },
  );
  await run('small', 'large');
  for (const name of ['small', 'large']) {
    await until(new RegExp(String.raw`\[${name}\] It ran out of memory.* 64 MB.*\n.*${name}\.ts:2:`));
    await until(`bbmc enable ${name}`);
  }
  expect(await run('ping')).toContain('pong');
  await stop();
});

test('the watchdog blames only the plugin that runs, at load and on other threads too', async () => {
  const { run, until, stop } = dev(
    {
      'loader.ts': 'for (;;) {}\nexport default 1;',
      'chat.ts': plugin(
        'plugin.on(AsyncChatEvent, () => {\nfor (;;) {} });',
        `import { AsyncChatEvent } from '@bbmc/bukkit';`,
      ),
      'spinner.ts': faulty('spinner', 'for (;;) {}'),
      'caller.ts': faulty(
        'caller',
        `Bukkit.dispatchCommand(Bukkit.getConsoleSender(), 'spinner'); console.log('returned');`,
      ),
      'sleeper.ts': faulty(
        'sleeper',
        `importClass('java.lang.Thread').sleep(3000); console.log('woke');`,
        `import { importClass } from '@bbmc/general';`,
      ),
    },
    { settings: { 'watchdog-seconds': 2 } },
  );
  await until(/\[loader\] It ran for more than.*\n.*loader\.ts:1:/);
  expect(await run('sim join Steve', 'sim chat Steve hello')).toMatch(/\[chat\] It ran for more than.*\n.*chat\.ts:2:/);
  expect(await run('sleeper', 'caller')).toMatch(
    /\[sleeper\] woke[\s\S]*\[spinner\] It ran for more than[\s\S]*\[caller\] returned/,
  );
  // The third time is the last.
  expect(await run('spinner', 'bbmc list')).toContain('spinner 0.0.0: enabled');
  await run('spinner');
  await until('bbmc enable spinner');
  expect(await stop()).not.toMatch(/\[(caller|sleeper)\] It ran/);
});

test("a plugin's own listeners for uncaught errors take the place of the log", async () => {
  const { run, until, stop } = dev({
    'careful.ts': plugin(
      `process.on('uncaughtException', (error) => console.log('mine:', error.message));
      process.on('unhandledRejection', (error: any) => console.log('mine:', error.message));
      plugin.command('fail', () => { Promise.reject(new Error('rejected')); setTimeout(() => { throw new Error('thrown'); }, 1); });`,
    ),
  });
  await run('fail');
  await until(/mine: rejected[\s\S]*mine: thrown/);
  expect(await stop()).not.toContain('ERROR');
});

test('repeated errors are counted, and only a few are shown', async () => {
  const { run, stop } = dev({
    'noisy.ts': plugin(
      `let n = 0; plugin.on(BlockBreakEvent, (event) => { event.setCancelled(true); throw new Error('number ' + n++); });`,
    ),
  });
  const status = await run('sim join Steve', ...Array(200).fill('sim break Steve 0 64 0'), 'bbmc status noisy');
  expect(status).toContain('200 errors');
  const log = await stop();
  const shown = log.match(/Error: number/g)!.length;
  const held = [...log.matchAll(/(\d+) more errors? w/g)].reduce((sum, [, count]) => sum + Number(count), 0);
  expect(shown).toBeLessThan(20);
  expect(shown + held).toBe(200);
});

test('no line of Java or Node is lost when the reader is slow', async () => {
  const server = dev(
    {
      'talker.ts': plugin(
        `plugin.command('talk', () => {
        for (let i = 0; i < 4000; i++) {
          console.log('console', i, '.'.repeat(50));
          process.stdout.write('stream ' + i + '\\n');
          importClass('java.lang.System').out.println('java ' + i);
        }
        process.stdout.write('unfinished');
      });`,
        `import { importClass } from '@bbmc/general';`,
      ),
    },
    { settings: { 'watchdog-seconds': 0 } },
  );
  await server.run();
  const { stdout } = server.child;
  // The pipe fills many times over before it is read again.
  stdout.once('data', () => setTimeout(() => stdout.resume(), 2000) && stdout.pause());
  server.child.stdin.write('talk\n');
  const log = await server.stop();
  for (const kind of ['console', 'stream', 'java'])
    expect(log.match(new RegExp(`${kind} \\d+`, 'g'))).toHaveLength(4000);
  expect(log).toContain('[talker] unfinished');
});

test.each([
  ['stop', 0],
  ['SIGINT', 130],
  ['SIGTERM', 143],
  ['SIGHUP', 129],
] as const)('%s waits a bounded time for clean-up, and exits with %d', async (how, exitCode) => {
  const { child, run, ended } = dev(
    {
      'tidy.ts': plugin(
        `plugin.onDisable(async () => { await setImmediate(); console.log('saved on the server thread:', Bukkit.isPrimaryThread()); });`,
        `import { setImmediate } from 'node:timers/promises';`,
      ),
      'stuck.ts': plugin('setInterval(() => {}, 10); plugin.onDisable(() => new Promise(() => {}));'),
    },
    { settings: { 'stop-seconds': 2 } },
  );
  await run();
  if (how === 'stop') child.stdin.write('stop\n');
  else for (const _ of ['once', 'twice']) child.kill(how);
  const { code, output } = await ended;
  expect(output).toContain('saved on the server thread: true');
  expect(output).toContain('[stuck] Its clean-up had not finished after 2 s');
  expect(code).toBe(exitCode);
});
