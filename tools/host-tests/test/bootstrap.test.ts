import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { simulatedServer } from '@bbmc/testing/internal';
import { expect, test } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { folderWith, startBbmc } from '../../cli/test/run-bbmc.js';
import { consoleOf, dev, plugin } from './console.js';
import { fixtureJar, pluginJar } from './jars.js';

/** The source of a bootstrap, on line 1. Its `on` registers a handler. */
const bootstrap = (body: string) =>
  `import { defineBootstrap, Material } from '@bbmc/bukkit'; import { importClass } from '@bbmc/general'; export const bootstrap = defineBootstrap(async (context, files) => { const on = (handler) => context.getLifecycleManager().registerEventHandler(importClass('Booting').DATA, handler); ${body}\n});\n`;

/** The sandbox behind a bootstrap phase. Its command `data` stands for a reload of the data packs. */
async function booting(files: Record<string, string | Uint8Array>, ...options: string[]) {
  const { classpath } = await simulatedServer('sandbox');
  const launch = { 'server.txt': ['Booting', 'paper.jar', ...classpath].join('\n') };
  const cwd = folderWith({
    'paper.jar': await fixtureJar(['clip', 'bootstrap'], launch, 'Main-Class: Clip\n'),
    'scripts/data.ts': plugin(
      `plugin.command('data', () => importClass('Booting').loadData());`,
      `import { importClass } from '@bbmc/general';`,
    ),
    ...files,
  });
  return { cwd, ...consoleOf(startBbmc(['run', '-Dbbmc.start-seconds=60', ...options, 'paper.jar'], { cwd })) };
}

test('the bootstraps of jars and scripts run before the server, and their handlers outlive every reload', async () => {
  const script = (version: string) => bootstrap(`on((event) => event.add('${version}'));`);
  const declared = {
    commands: { cast: { permission: 'magic.cast' } },
    permissions: { 'magic.cast': { default: true } },
  };
  const { cwd, run, seen, stop } = await booting({
    'scripts/zeal.ts': script('first'),
    'scripts/later.ts': plugin(`console.log('defineBootstrap is only a word here');`),
    'plugins/bank.jar': await fixtureJar(['service'], {
      'plugin.yml': 'name: Bank\nversion: 1\nmain: example.bank.Bank\n',
    }),
    'plugins/magic.jar': await pluginJar(
      { name: 'magic', version: '1.0.0', bbmc: { depend: ['zeal', 'Bank'], ...declared } },
      bootstrap(`
        await new Promise((done) => setTimeout(done, 5));
        const pack = await readFile(files.resource('pack').resolve('pack.mcmeta').toString(), 'utf8');
        console.log(context.getPluginMeta().getVersion(), context.getDataDirectory().getFileName().toString(), context.getPluginSource().getFileName().toString(), Bukkit.getServer());
        let calls = 0;
        on((event) => event.add(pack + ' ' + ++calls));`) +
        plugin(
          `console.log(plugin.java.getCommand('cast').getPermission(), Bukkit.getPluginManager().getPermission('magic.cast').getDefault().name(), importClass('example.bank.Bank').name);`,
          `import { readFile } from 'node:fs/promises';`,
        ),
      { 'resources/pack/pack.mcmeta': 'pack' },
    ),
  });
  await run();
  expect(seen.output).toMatch(
    /\[magic\] 1\.0\.0 magic magic\.jar null\ndata \[zeal\/first, magic\/pack 1\]\n.*Starting/,
  );
  expect(seen.output).toContain('[magic] magic.cast TRUE Bank');
  expect(seen.output).not.toContain('Its bootstrap');

  writeFileSync(join(cwd, 'scripts/zeal.ts'), script('second'));
  const reloaded = await run('bbmc reload zeal', 'bbmc disable magic', 'data');
  expect(reloaded).toMatch(/\[zeal\] Its bootstrap stays as it was .* needs a restart\.\n[\s\S]*Reloaded zeal/);
  expect(reloaded).toContain('data [zeal/first, magic/pack 2]');
  expect(await run('sim join Al', 'sim op Al', 'sim run Al bbmc reload zeal')).toMatch(/\[to Al\] .* needs a restart/);

  writeFileSync(join(cwd, 'scripts/later.ts'), script('late'));
  expect(await run('bbmc reload later')).toContain('[later] Its bootstrap has not run. That part needs a restart');
  expect(await run('bbmc list')).not.toContain('bbmc-bootstrap');
  expect(await run('reload confirm')).toContain('[magic] Its bootstrap stays as it was');
  expect(await stop()).not.toMatch(/ERROR|WARN/);
  expect(readdirSync(join(cwd, 'plugins')).filter((name) => name.includes('generated'))).toEqual([]);
});

test('no fault, loop or hang in a bootstrap or its handlers keeps the server or other plugins from running', async () => {
  const failing: Record<string, [source: string, logged: RegExp]> = {
    throws: [
      bootstrap(`on((event) => event.add('half')); throw new Error('oops');`),
      /Error in its bootstrap: Error: oops\n.*throws\.ts:1:/,
    ],
    exits: [bootstrap('process.exit(3);'), /It called process\.exit\(3\)/],
    loops: [bootstrap('for (;;);'), /It ran for more than 1 s/],
    waits: [bootstrap('await new Promise(() => {});'), /Its bootstrap had not finished after 12 s/],
    blocks: [
      bootstrap(`on(() => new (importClass('java.util.concurrent.CompletableFuture'))().join());`),
      /A handler of its bootstrap had not finished after 12 s/,
    ],
    constant: [bootstrap(`importClass('Booting').Spell.FROST;`), /.*Spell\.FROST needs registries .* by their keys/],
    material: [bootstrap('Material.STONE.name(); Material.STONE.isBlock();'), /.* Material\.isBlock needs registries/],
    resource: [bootstrap(`files.resource('pack');`), /.* has no resource "pack"/],
    hidden: [bootstrap('').replace('export const', 'const'), /.* does not export the result/],
  };
  const { run, until, seen, stop } = await booting(
    {
      ...Object.fromEntries(Object.entries(failing).map(([name, [source]]) => [`scripts/${name}.ts`, source])),
      'scripts/shaky.ts':
        bootstrap(`on(() => { throw new Error('in a handler'); });
          on(() => { for (;;); });
          on(async () => { await null; });
          on((event) => { event.addIf('refused', () => { throw new Error('in requires'); }); event.add('sound'); });`) +
        plugin(`console.log(Material.STONE.isBlock(), importClass('Booting').Spell.FROST);`),
    },
    '-Dbbmc.watchdog-seconds=1',
    '-Dbbmc.bootstrap-seconds=12',
  );
  await until('data [');
  const list = await run('bbmc list');
  for (const [name, [, logged]] of Object.entries(failing)) {
    expect(seen.output).toMatch(new RegExp(`ERROR\\] \\[${name}\\] ${logged.source}`));
    expect(list).toContain(`${name}: failed`);
  }
  expect(seen.output).toMatch(/\[shaky\] Error in a handler of its bootstrap: Error: in a handler\n.*shaky\.ts:1:/);
  expect(seen.output).toMatch(/\[shaky\] It ran for more than 1 s.*\n.*shaky\.ts:2:/);
  expect(seen.output).toMatch(/\[shaky\] .* cannot await/);
  expect(seen.output).toContain('[shaky] Error in the requirement of a command: Error: in requires');
  expect(seen.output).toContain('data [shaky/sound]');
  expect(seen.output).toContain('[shaky] true sandbox');
  expect(await run('data')).toContain('data [shaky/sound]');
  expect(await run('bbmc enable throws')).toMatch(/Its bootstrap has failed, and needs a restart[\s\S]*Enabled throws/);
  await stop();
}, 300_000);

test('a handler that hangs at a reload of the data packs is given up on, whatever the setting', async () => {
  const { run, stop } = await booting(
    {
      'scripts/hangs.ts': bootstrap(`let calls = 0; on(() => calls++ && importClass('java.lang.Thread').sleep(1e9));`),
      'scripts/sound.ts': bootstrap(`on((event) => event.add('tags'));`),
    },
    '-Dbbmc.bootstrap-seconds=0',
  );
  await run();
  expect(await run('data')).toMatch(/\[hangs\] A handler .* had not finished after 12 s, .*\ndata \[sound\/tags\]/);
  expect(await run('data')).not.toContain('ERROR');
  await stop();
});

onBothServers((server) => {
  test('a server with no bootstrap phase skips it with a notice, and runs the plugin', async () => {
    const source = bootstrap(`console.log('too early');`) + plugin(`console.log('enabled');`);
    const { run, stop } = dev({ 'magic.ts': source }, { server });
    await run();
    const log = await stop();
    expect(log).toMatch(/\[magic\] Its bootstrap is skipped, because only Paper has that phase\.\n.*\[magic\] enabled/);
    expect(log).not.toMatch(/too early|ERROR|WARN/);
  });
});
