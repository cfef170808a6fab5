import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { bystander, dev, plugin } from './console.js';

/** Holds one of everything that a reload must remove. */
const busy = (version: string, onDisable = '') =>
  plugin(
    `plugin.on(BlockBreakEvent, () => console.log('handler ${version}'));
    plugin.command('${version}', () => console.log('command ${version}'));
    plugin.every(1, () => console.log('task ${version}'));
    Bukkit.getScheduler().runTaskTimer(plugin.java, () => console.log('direct ${version}'), 1, 1);
    setInterval(() => console.log('timer ${version}'), 20);
    const child = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 120000)']);
    const server = createServer((_, response) => response.end('${version}'));
    await once(server.listen(Number(System.getProperty('port', '0')), '127.0.0.1'), 'listening');
    System.setProperty('port', String(server.address().port));
    console.log('${version} on port', server.address().port, 'with child', child.pid);
    plugin.onDisable(() => { ${onDisable} });`,
    `import { createServer } from 'node:http'; import { once } from 'node:events'; import { spawn } from 'node:child_process';
    import { importClass } from '@bbmc/general'; const System = importClass('java.lang.System');`,
  );

onBothServers((server) => {
  test('a reload leaves nothing of the old version, whatever its disable hook does', async () => {
    const hooks = [
      '',
      `throw new Error('hook failed');`,
      'return new Promise(() => {});',
      'for (;;) {}',
      'process.exit();',
      '',
    ];
    const { folder, run, until, stop } = dev(
      { 'busy.ts': busy('v0') },
      { server, settings: { 'stop-seconds': 2, 'watchdog-seconds': 2 } },
    );
    await run('sim join Steve');
    for (let i = 1; i < hooks.length; i++) {
      const [, port, pid] = await until(new RegExp(`v${i - 1} on port (\\d+) with child (\\d+)`));
      writeFileSync(join(folder, 'busy.ts'), busy(`v${i}`, hooks[i]));
      expect(await run('bbmc reload busy')).toContain('Reloaded busy.');
      await until(`v${i} on port ${port}`);
      const after = await run(`sim break Steve ${i} 64 0`, `v${i}`, `v${i - 1}`, 'sim tick 2');
      for (const kind of ['handler', 'command', 'task', 'direct']) expect(after).toContain(`${kind} v${i}`);
      expect(after).not.toContain(` v${i - 1}\n`);
      expect(await (await fetch(`http://127.0.0.1:${port}`, { headers: { connection: 'close' } })).text()).toBe(
        `v${i}`,
      );
      // A plugin that has exited cannot collect its child, which stays listed as dead.
      const dead = hooks[i - 1] === 'process.exit();' ? /^Z?$/ : /^$/;
      const state = () => spawnSync('ps', ['-o', 'state=', '-p', pid]).stdout.toString().trim();
      await vi.waitFor(() => expect(state()).toMatch(dead), 20_000);
    }
    // A version's folder goes when its Worker has ended. That leaves the newest, and the jar that it came from.
    await vi.waitFor(() => expect(readdirSync(join(folder, 'server/.bbmc/plugins/busy.d'))).toHaveLength(2), 30_000);
    await stop();
    expect(readdirSync(join(folder, 'server/plugins')).filter((name) => name.endsWith('.jar'))).toEqual([]);
  });

  test('operators can list, disable and enable plugins, and other players cannot', async () => {
    const { run, stop } = dev({ 'bystander.ts': bystander }, { server });
    const refused = await run(
      'sim join Steve',
      'sim run Steve bbmc disable bystander',
      'sim run Steve bbmc list',
      'ping',
    );
    expect(refused.match(/permission/g)).toHaveLength(2);
    expect(refused).toContain('pong');

    const disabled = await run('sim op Steve', 'sim run Steve bbmc disable BYSTANDER', 'ping', 'plugins', 'bbmc list');
    expect(disabled).toMatch(
      /\[to Steve\] Disabled bystander\.[\s\S]*bystander \(disabled\)[\s\S]*bystander 0\.0\.0: disabled/,
    );
    expect(disabled).not.toContain('pong');
    expect(await run('bbmc enable bystander', 'ping', 'bbmc status')).toMatch(
      /pong\n.*bystander 0\.0\.0: enabled, [\d.]+ ms per tick, [\d.]+ MB heap, \d+ Java objects, 0 errors/,
    );
    expect(await run('sim complete Steve bbmc reload by')).toContain('bystander');
    expect(await run('bbmc reload nobody', 'bbmc frobnicate')).toMatch(
      /no bbmc plugin named nobody. There are: bystander.\n.*Usage/,
    );
    await stop();
  });
});

test('a save reloads the plugin, and code that does not compile leaves the old code running', async () => {
  const greeter = (text: string) => plugin(`plugin.command('greet', () => console.log('${text}'));`);
  const { folder, run, until, seen, stop } = dev({ 'greeter.ts': greeter('first') }, { watch: true });
  const save = (source: string, outcome: string | RegExp) => {
    writeFileSync(join(folder, 'greeter.ts'), source);
    return until(outcome, seen.output.length);
  };
  expect(await run('greet')).toContain('first');
  await save('const = 1;', /greeter\.ts:1:[\s\S]*old code keeps running/);
  expect(await run('bbmc reload greeter', 'greet')).toMatch(/old code keeps running.*\n.*first/);
  await save(
    `import { Nothing } from '@bbmc/bukkit';\nexport default Nothing;`,
    /Nothing[\s\S]*old code keeps running/,
  );
  expect(await run('greet')).toContain('first');
  await save(`throw new Error('at load');`, 'The plugin is disabled');
  await save(greeter('second'), 'Reloaded greeter.');
  expect(await run('greet')).toContain('second');
  await stop();
});

test('a plugin may reload or disable itself', async () => {
  const { run, until, stop } = dev({
    'self.ts': plugin(`
      plugin.command('again', () => Bukkit.dispatchCommand(Bukkit.getConsoleSender(), 'bbmc reload self'));
      plugin.command('quit', () => Bukkit.getPluginManager().disablePlugin(plugin.java));
      plugin.onDisable(async () => { await new Promise((done) => setTimeout(done, 5)); console.log('cleaned up'); });`),
  });
  await run('again');
  await until('Reloaded self.');
  await run('quit');
  await until(/cleaned up[\s\S]*cleaned up/);
  expect(await run('bbmc list')).toContain('self 0.0.0: disabled');
  expect(await stop()).not.toMatch(/ERROR|WARN/);
});

test('a Java object that outlives its plugin fails softly, and its classes go once it does', async () => {
  const imports = `import { implement, importClass } from '@bbmc/general'; const System = importClass('java.lang.System'); const shared = System.getProperties();`;
  const { run, stop } = dev({
    'owner.ts': plugin(
      `shared.putIfAbsent('task', implement('java.lang.Runnable', () => console.log('ran')));
      shared.putIfAbsent('supplier', implement('java.util.function.Supplier', () => 'value'));
      shared.putIfAbsent('class', new (importClass('java.lang.ref.WeakReference'))(implement('java.util.Comparator', () => 0).getClass()));`,
      imports,
    ),
    'user.ts': plugin(
      `plugin.command('use', () => { shared.get('task').run(); console.log('quiet'); console.log(shared.get('supplier').get()); });
      plugin.command('collect', () => { System.gc(); console.log('unloaded', shared.get('class').refersTo(null)); });`,
      imports,
    ),
  });
  expect(await run('use')).toMatch(/ran\n.*quiet\n.*value/);
  const after = await run('bbmc reload owner', 'use');
  expect(after).toMatch(/quiet\n.*has ended/);
  expect(after).not.toContain('ran');
  await vi.waitFor(async () => expect(await run('collect')).toContain('unloaded true'), 30_000);
  await stop();
});

test('set-up is awaited before the first console line, unless it waits for the server', async () => {
  const { run, stop } = dev(
    {
      'slow.ts': plugin(
        `await new Promise((done) => setTimeout(done, 300)); plugin.command('slow', () => console.log('was ready'));`,
      ),
      'ticking.ts': plugin(`await plugin.delay(2); console.log('two ticks later');`),
    },
    { settings: { 'start-seconds': 60 } },
  );
  expect(await run('slow', 'bbmc list')).toMatch(/was ready[\s\S]*ticking 0.0.0: starting/);
  expect(await run('sim tick 3', 'bbmc list')).toMatch(/two ticks later[\s\S]*ticking 0.0.0: enabled/);
  expect(await stop()).not.toContain('still starting');
});
