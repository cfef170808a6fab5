// Enabling and disabling, as other plugins and the server's own commands see them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { dev, plugin } from './console.js';
import { fixtureJar, pluginJar } from './jars.js';

const observer = {
  'observer/package.json': JSON.stringify({ name: 'observer', bbmc: { load: 'STARTUP' } }),
  'observer/index.ts': plugin(
    `const manager = Bukkit.getPluginManager();
    for (const type of [PluginEnableEvent, PluginDisableEvent]) {
      plugin.on(type, (event) => {
        if (event.getPlugin().getName() === 'subject') console.log('>', event.getEventName(), event.getPlugin().isEnabled());
      });
    }
    plugin.command('off', () => manager.disablePlugin(manager.getPlugin('subject')));
    plugin.command('on', () => manager.enablePlugin(manager.getPlugin('subject')));
    plugin.command('wipe', () => {
      manager.clearPermissions();
      for (const player of Bukkit.getOnlinePlayers()) player.recalculatePermissions();
    });
    plugin.command('may', ({ args: [name] }) => console.log(name, Bukkit.getPlayer('Steve').hasPermission(name)));`,
    `import { PluginDisableEvent, PluginEnableEvent } from '@bbmc/bukkit';`,
  ),
};

const steps = (output: string) => output.match(/(?<=\] > ).*/g);

const subject = plugin(
  `console.log('> set-up');
  plugin.onDisable(() => console.log('> clean-up'));
  const permission = plugin.permission('subject.use', { default: 'everyone' });
  plugin.command('use', { permission }, () => {
    try { importClass('no.such.Class'); } catch (error) { console.log('used', error.name); }
  });`,
  `import { importClass } from '@bbmc/general';`,
);

onBothServers((server) => {
  test("events come in Java's order, and a plugin that the server has disabled can be enabled again", async () => {
    const { folder, run, seen, stop } = dev({ ...observer, 'subject.ts': `throw new Error('broken');` }, { server });
    const [enabled, disabled] = [
      ['set-up', 'PluginEnableEvent true'],
      ['PluginDisableEvent true', 'clean-up'],
    ];
    await run();
    expect(steps(seen.output)).toEqual(['PluginDisableEvent true']);
    expect(steps(await run('bbmc reload subject'))).toEqual(['PluginDisableEvent true']);

    writeFileSync(join(folder, 'subject.ts'), subject);
    const since = seen.output.length;
    expect(steps(await run('bbmc enable subject'))).toEqual(enabled);
    expect(steps(await run('bbmc reload subject'))).toEqual([...disabled, ...enabled]);
    for (const enable of ['bbmc enable subject', 'on']) {
      const output = await run('off', enable, 'use');
      expect(steps(output)).toEqual([...disabled, ...enabled]);
      expect(output).toContain('used ClassNotFoundError');
      if (enable !== 'on') expect(seen.output.slice(since)).not.toMatch(/ERROR|WARN/);
    }
    await stop();
  });

  test('permissions are there for a plugin that is added later, and after the server has cleared them', async () => {
    const { folder, run, stop } = dev({ ...observer, 'subject.ts': subject }, { server });
    await run('sim join Steve');
    const late = { name: 'late', bbmc: { permissions: { 'late.use': { default: true } } } };
    writeFileSync(join(folder, 'server/plugins/late.jar'), await pluginJar(late, plugin('')));
    expect(await run('bbmc enable late', 'may late.use')).toContain('late.use true');

    const reload = ['bukkit:reload permissions', 'may late.use', 'may subject.use'];
    expect(await run('bbmc reload subject', ...reload)).toMatch(/late.use true\n.*subject.use true/);
    expect(await run('wipe', 'sim run Steve use')).toContain('used');
    expect(await run('bbmc disable subject', ...reload)).toContain('subject.use false');
    expect(await stop()).not.toMatch(/ERROR|WARN/);
  });

  test('a raised minimum-api refuses neither the host nor a script, but a jar that is below it', async () => {
    const { run, seen, stop } = dev(
      {
        'server/bukkit.yml': 'settings:\n  # minimum-api: 1.99\n  minimum-api: 1.20.6\n',
        'server/scripts/script.ts': plugin(''),
        'server/plugins/old.jar': await pluginJar({ name: 'old', bbmc: { apiVersion: '1.20' } }, plugin('')),
        'source.ts': plugin(''),
      },
      { server },
    );
    expect((await run('bbmc list')).match(/\w+(?= 0\.0\.0: enabled)/g)).toEqual(['script', 'source']);
    expect(seen.output).toMatch(/old\.jar[\s\S]*minimum/);
    await stop();
  });

  test("a Java plugin's main class may need a defineEvent class to be verified", async () => {
    const party = plugin(
      `plugin.on(Invite, (event) => console.log('invited', event.getGuest()));`,
      `import { defineEvent, Player } from '@bbmc/bukkit';
      const Invite = defineEvent('example.party.InviteEvent', { guest: 'string', host: Player });`,
    );
    const description = 'name: Inviter\nversion: 1\nmain: Inviter\napi-version: "1.21"\ndepend: [party]\n';
    const inviter = await fixtureJar(['inviter'], { 'plugin.yml': description }, '', 'example');
    const { run, seen, stop } = dev({ 'party.ts': party, 'server/plugins/inviter.jar': inviter }, { server });
    expect(await run('bbmc reload party')).toContain('Reloaded party.');
    expect(seen.output).toContain('invited Alex');
    expect(await stop()).not.toMatch(/ERROR|WARN/);
  });

  test('a jar that release 0.1.0 wrote loads, with its resources and files, and reloads', async () => {
    const jar = readFileSync(new URL('fixtures/format-1.jar', import.meta.url));
    const { run, stop } = dev({ ...observer, 'server/plugins/veteran.jar': jar }, { server });
    const output = await run(
      'sim join Steve',
      'sim run Steve salute',
      'bbmc reload veteran',
      'sim run Steve hail',
      'bbmc list',
    );
    expect(output.match(/Good day, Steve\. Still here\./g)).toHaveLength(2);
    expect(output).toContain('veteran 1.2.3: enabled');
    expect(await stop()).not.toMatch(/ERROR|WARN/);
  });
});
