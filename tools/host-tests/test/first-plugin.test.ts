import { expect, test } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { bbmc, folderWith } from '../../cli/test/run-bbmc.js';
import { bystander, dev, plugin } from './console.js';

const report = `console.log(\`holding \${event.getPlayer().getInventory().getItemInHand().getType()}, primary \${Bukkit.isPrimaryThread()}\`);`;
const forms = {
  definePlugin: plugin(`plugin.on(BlockBreakEvent, (event) => { event.setCancelled(true); ${report} });`),
  __on__BlockBreakEvent: `
    import { BlockBreakEvent, Bukkit } from '@bbmc/bukkit';
    export function __on__BlockBreakEvent(env, obj) {
      const event = BlockBreakEvent.fromRaw(env, obj);
      event.setCancelled(true);
      ${report}
    }`,
};
const monitor = plugin(
  `plugin.on(BlockBreakEvent, (event) => console.log('cancelled', event.isCancelled()), { priority: 'monitor' });`,
);

onBothServers((server) => {
  test.each(Object.entries(forms))('a plugin written with %s cancels a block break', async (_, source) => {
    const { code, stdout } = await bbmc(['dev', 'watcher.ts', 'guard.ts', '--server', server], {
      cwd: folderWith({ 'guard.ts': source, 'watcher.ts': monitor }),
      input: 'sim join Steve\nsim hold Steve DIAMOND_PICKAXE\nsim break Steve 0 64 0\n',
    });
    expect(stdout).toMatch(
      /\[guard\] holding DIAMOND_PICKAXE, primary true\n.*\[watcher\] cancelled true\n.*was cancelled; the block is now STONE/,
    );
    expect(stdout).toContain('Disabling guard');
    expect(stdout).not.toMatch(/WARN|ERROR/);
    expect(code).toBe(0);
  });

  test('mistakes are logged with the plugin and its source line, and everything else goes on', async () => {
    const { run, stop } = dev(
      {
        'thrower.ts': plugin(`
          plugin.on(BlockBreakEvent, () => {
            throw new Error('no luck');
          });
          plugin.on(BlockBreakEvent, () => console.log('second handler'));`),
        'raw.ts': `import { BlockBreakEvent, PlayerJoinEvent } from '@bbmc/bukkit';
          export function __on__BlockBreakEvent(env, obj) { PlayerJoinEvent.fromRaw(env, obj); }
          export function __on__PlayerJoinEvent(env) { BlockBreakEvent.fromRaw(env, null); }`,
        'typo.ts': 'export function __on__BlockBrakeEvent() {}',
        'early.ts': `const port: number = JSON.parse('{}').server.port;\nexport default port;`,
        'late.ts': plugin(`await null;\nthrow new RangeError('bad set-up');`),
        'bystander.ts': bystander,
      },
      { server },
    );
    await run();
    const broken = await run('sim join Steve', 'sim break Steve 0 64 0');
    expect(broken).toMatch(/\[thrower\] Error in .*BlockBreakEvent handler: Error: no luck\n.*at .*thrower\.ts:2:/);
    expect(broken).toMatch(/\[raw\] Error in .*PlayerJoinEvent.*\n.*raw\.ts:2:/);
    expect(broken).toMatch(/\[raw\] Error in .*null.*\n.*raw\.ts:3:/);
    expect(broken).toContain('second handler');
    expect(broken).toContain('the block is now AIR');
    const list = await run('bbmc list', 'ping');
    for (const name of ['typo', 'early', 'late']) expect(list).toContain(`${name} 0.0.0: failed`);
    expect(list).toContain('pong');

    const log = await stop();
    expect(log).toMatch(/\[typo\] Error at load: .*BlockBrakeEvent.*BlockBreakEvent/);
    expect(log).toMatch(/\[early\] Error at load: TypeError.*\n.*early\.ts:1:/);
    expect(log).toMatch(/\[late\] Error at load: RangeError: bad set-up\n.*late\.ts:2:/);
    expect(log).not.toMatch(/node:internal|[\\/]dist[\\/]|at bbmc\./);
  });
});

test.each([
  ['a missing path', 'nowhere.ts', {}, /nowhere\.ts/],
  ['a syntax error', 'broken.ts', {}, /broken\.ts:1:/],
  ['a wrong JAVA_HOME', 'good.ts', { JAVA_HOME: 'no-such-java' }, /JAVA_HOME[\s\S]*no-such-java/],
])('%s stops the start with a message and no stack', async (_, path, env, message) => {
  const cwd = folderWith({ 'broken.ts': 'const = 1;', 'good.ts': bystander });
  const { code, stderr } = await bbmc(['dev', path, '--server', 'sandbox'], { cwd, env });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(code).toBe(1);
});
