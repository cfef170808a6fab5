import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { onBothServers, onMockbukkit } from '../../../packages/testing/test/both-servers.js';
import { dev } from './console.js';

const head = `import { BlockBreakEvent, Bukkit, ConfigurationSerializable, ConfigurationSerialization, definePlugin,
  EventHandler, EventPriority, Listener, SerializableAs } from '@bbmc/bukkit';
import { annotation, generic, importClass, javaClass, javaField, javaMethod } from '@bbmc/general';
const System = importClass('java.lang.System');`;

const guard = (version: string) => `${head}
@javaClass('com.example.Guard')
class Guard extends Listener {
  #seen = 0;

  @annotation(EventHandler, { priority: EventPriority.LOW })
  @javaMethod([BlockBreakEvent])
  onBreak(event) {
    console.log('${version} low', ++this.#seen);
    const x = event.getBlock().getX();
    if (x === 1) event.setCancelled(true);
    if (x === 2) throw new Error('thrown in a method');
    while (x === 3);
  }

  @annotation(EventHandler, { priority: 'HIGH', ignoreCancelled: true })
  @javaMethod([BlockBreakEvent])
  async later(event) {
    console.log('${version} high');
    if (event.getBlock().getX() !== 4) return;
    await new Promise((resolve) => setTimeout(resolve));
    event.setCancelled(true);
    throw new Error('rejected in a method');
  }
}

export default definePlugin((plugin) => {
  Bukkit.getPluginManager().registerEvents(new Guard(), plugin.java);
  const classes = System.getProperties();
  classes.put('${version}', new (importClass('java.lang.ref.WeakReference'))(Guard));
  plugin.command('alive', () => {
    for (let i = 0; i < 3; i++) System.gc();
    console.log('alive:', ['v1', 'v2'].filter((version) => classes.get(version)?.get()).join());
  });
});`;

const lineOf = (text: string) =>
  guard('')
    .split('\n')
    .findIndex((line) => line.includes(text)) + 1;

onBothServers((server) => {
  test('registerEvents finds @EventHandler methods, their faults are contained, and a reload replaces them', async () => {
    const { folder, run, until, stop } = dev(
      { 'guard.ts': guard('v1') },
      { server, settings: { 'watchdog-seconds': 4 } },
    );
    const breakAt = (x: number) => run(`sim break Steve ${x} 64 0`);
    await run('sim join Steve');
    expect(await breakAt(0)).toMatch(/v1 low 1\n.*v1 high/);
    expect(await breakAt(1)).not.toContain('v1 high');

    const thrown = await breakAt(2);
    expect(thrown).toMatch(
      new RegExp(`Error in a BlockBreakEvent handler: Error: thrown in a method\n.*guard.ts:${lineOf('thrown in')}:`),
    );
    expect(thrown).toContain('v1 high');
    expect(await breakAt(3)).toMatch(new RegExp(`was stopped here:\n.*guard.ts:${lineOf('while (')}:`));
    await breakAt(4);
    await until('setCancelled(true) did nothing');
    await until('Error in a BlockBreakEvent handler: Error: rejected in a method');

    writeFileSync(join(folder, 'guard.ts'), guard('v2'));
    expect(await run('bbmc reload guard')).toContain('Reloaded guard.');
    const after = await breakAt(5);
    expect([after.match(/v\d low \d/g), after.match(/v\d high/g)]).toEqual([['v2 low 1'], ['v2 high']]);
    await expect.poll(() => run('alive'), { timeout: 30_000, interval: 500 }).toContain('alive: v2\n');
    expect(await stop()).not.toContain('Could not pass event');
  });
});

const homes = (version: string) => `${head}
@javaClass('com.example.Home')
@annotation(SerializableAs, 'Home')
class Home extends ConfigurationSerializable {
  @javaField('int') height = 0;

  serialize() {
    return { height: this.height };
  }

  describe() {
    return '${version} at ' + this.height;
  }

  @javaMethod([generic('java.util.Map', 'String', 'Object')], () => Home)
  static deserialize(map) {
    return Object.assign(new Home(), { height: map.get('height') });
  }
}

export default definePlugin((plugin) => {
  console.log('${version} finds', ConfigurationSerialization.getClassByAlias('Home'), ConfigurationSerialization.getClassByAlias('com.example.Home'));
  ConfigurationSerialization.registerClass(Home);
  plugin.command('keep', () => {
    plugin.java.getConfig().set('homes.steve', [Object.assign(new Home(), { height: 70 })]);
    plugin.java.saveConfig();
  });
  plugin.command('show', () => console.log(plugin.java.getConfig().getList('homes.steve').get(0).describe()));
});`;

onMockbukkit(() => {
  test('a ConfigurationSerializable is saved, read by the code of a reload, and unregistered', async () => {
    const files = { 'homes/package.json': '{ "name": "homes", "version": "1.0.0" }', 'homes/index.ts': homes('v1') };
    const { folder, run, stop } = dev(files, { server: 'mockbukkit' });
    const reload = (source: string) => {
      writeFileSync(join(folder, 'homes/index.ts'), source);
      return run('bbmc reload homes');
    };
    expect(await run('keep', 'show')).toContain('v1 at 70');
    expect(readFileSync(join(folder, 'server/plugins/homes/config.yml'), 'utf8')).toMatch(/- ==: Home\s+height: 70/);
    expect(await reload(homes('v2'))).toContain('v2 finds null null');
    expect(await run('show')).toContain('v2 at 70');
    expect(await stop()).not.toMatch(/ERROR|SEVERE/);
  });
});
