// Every way of registering a command works after a reload, and leaves nothing behind.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { onBothServers, onMockbukkit } from '../../../packages/testing/test/both-servers.js';
import { dev, plugin } from './console.js';

/** `labels` lists what the command map has from the plugin "subject", and `topic` what /help would show. */
const observer = plugin(`
  plugin.command('labels', () => {
    const labels = [...Bukkit.getCommandMap().getKnownCommands()].map(([label]) => label);
    console.log('labels:', labels.filter((label) => /^(subject:|own)/.test(label)).sort().join(' ') + '.');
  });
  plugin.command('topic', ({ sender, args: [name] }) => {
    const topic = Bukkit.getHelpMap().getHelpTopic(name);
    console.log('topic', name, topic?.canSee(sender) ? topic.getFullText(sender).replace(/§./g, '').replaceAll('\\n', ' ') : 'is absent');
  });`);

const manifest = (commands: object) => JSON.stringify({ name: 'subject', bbmc: { commands } });

const declared = (version: string) =>
  plugin(`
    plugin.java.getCommand('own1').setExecutor((sender, command, label) => (console.log('executor ${version}', label), true));
    plugin.command('own2', ({ label }) => console.log('handler ${version}', label));
    plugin.command('crash', () => process.exit());`);

const declarations = manifest({
  own1: { aliases: ['own1a'], description: 'The first' },
  own2: { aliases: 'own2a', description: 'The second', permission: 'subject.second' },
});

onBothServers((server) => {
  test('declared commands keep their executors and aliases, and an alias reaches plugin.command', async () => {
    const files = { 'subject/package.json': declarations, 'subject/index.ts': declared('v0'), 'observer.ts': observer };
    const { folder, run, stop } = dev(files, { server });
    const labels = ['own1', 'own1a', 'own2', 'own2a'].flatMap((label) => [label, `subject:${label}`]);
    for (const version of ['v0', 'v1', 'v2']) {
      writeFileSync(join(folder, 'subject/index.ts'), declared(version));
      if (version !== 'v0') await run('bbmc reload subject');
      const output = await run(...labels);
      for (const label of labels)
        expect(output).toContain(`${label.includes('1') ? 'executor' : 'handler'} ${version} ${label}\n`);
      if (server === 'sandbox') continue;
      expect(await run('topic /own1', 'topic /own2', 'topic subject')).toMatch(
        /The first.*\n.*The second.*\n(?=.*\/own1: ).*\/own2: /,
      );
    }
    expect(await run('sim join Steve', 'sim run Steve own2a')).not.toContain('handler');
    expect(await run('bbmc disable subject', 'labels')).toContain('labels: .');
    expect(await stop()).not.toMatch(/ERROR|WARN/);
  });

  test("the server's own command comes back, however the plugin that overrode it ends", async () => {
    const { run, until, stop } = dev(
      {
        'subject/package.json': manifest({ taken: {} }),
        'subject/index.ts': plugin(
          `plugin.command('taken', ({ args }) => args[0] ? process.exit() : console.log('overridden'));`,
        ),
        'builtin/package.json': JSON.stringify({ name: 'builtin', bbmc: { load: 'STARTUP' } }),
        'builtin/index.ts': plugin(
          `const methods = { execute: () => (console.log('original'), true), canBeOverriden: () => true };
          Bukkit.getCommandMap().register('minecraft', implement(Command, methods, 'taken'));`,
          `import { Command } from '@bbmc/bukkit'; import { implement } from '@bbmc/general';`,
        ),
      },
      { server },
    );
    expect(await run('taken', 'bbmc disable subject', 'taken', 'bbmc enable subject', 'taken')).toMatch(
      /overridden[\s\S]*original[\s\S]*overridden/,
    );
    await run('taken away');
    await until('The plugin is disabled');
    expect(await run('taken')).toContain('original');
    await stop();
  });
});

const brigadier = (version: string, more = '') =>
  plugin(
    `const say = (text) => () => (console.log(text, '${version}'), 1);
    plugin.java.getLifecycleManager().registerEventHandler(LifecycleEvents.COMMANDS, (event) => {
      console.log('registering ${version}');
      const tree = Commands.literal('own-tree').executes(say('tree'));
      tree.then$(Commands.literal('exit').requires(() => true).executes(() => process.exit()));
      event.registrar().register(tree.build(), 'A tree', ['own-alias']);
      event.registrar().register(Commands.literal('own-${version}').executes(say('only')).build());
      event.registrar().register(Commands.literal('shared').executes(say('shared')).build());
      ${more}
    });
    plugin.java.registerCommand('own-basic', { execute: say('basic') });`,
    `import { Commands, LifecycleEvents } from '@bbmc/bukkit';`,
  );

const neighbour = plugin(
  `plugin.java.getLifecycleManager().registerEventHandler(LifecycleEvents.COMMANDS, (event) => {
    console.log('registering neighbour');
    event.registrar().register(Commands.literal('shared').executes(() => (console.log('shared neighbour'), 1)).build());
  });
  const topic = implement(HelpTopic, { getName: () => 'rules', canSee: () => true, getFullText: () => 'Be kind' });
  Bukkit.getHelpMap().addTopic(topic);`,
  `import { Commands, HelpTopic, LifecycleEvents } from '@bbmc/bukkit'; import { implement } from '@bbmc/general';`,
);

onMockbukkit(() => {
  test('lifecycle handlers, Brigadier commands and registerCommand work after each reload, and then go', async () => {
    const files = { 'subject.ts': brigadier('v0'), 'observer.ts': observer, 'neighbour.ts': neighbour };
    const { folder, run, until, stop } = dev(files, { server: 'mockbukkit' });
    const save = (source: string) => writeFileSync(join(folder, 'subject.ts'), source);
    await run();
    for (const version of ['v1', 'v2', 'v3']) {
      save(brigadier(version));
      expect((await run('bbmc reload subject')).match(/registering \w+/g)).toEqual([`registering ${version}`]);
      const output = await run('own-tree', 'own-alias', 'subject:own-basic', `own-${version}`, 'shared', 'labels');
      expect(output.match(/\w+ v\d$/gm)).toEqual(
        ['tree', 'tree', 'basic', 'only', 'shared'].map((each) => `${each} ${version}`),
      );
      expect(new Set(output.match(/v\d/g))).toEqual(new Set([version]));
      expect(await run('topic /own-tree', 'topic /own-v0', 'topic rules')).toMatch(/A tree.*\n.*is absent\n.*Be kind/);
    }
    const gone = /labels: \.\n.*is absent\n.*shared neighbour/;
    expect(await run('bbmc disable subject', 'labels', 'topic /own-tree', 'shared')).toMatch(gone);
    expect(await run('bukkit:reload confirm', 'own-tree')).toContain('tree v');
    expect(await run()).not.toMatch(/ERROR|WARN/);

    await run('own-tree exit');
    await until('The plugin is disabled');
    expect(await run('labels', 'topic /own-tree', 'shared')).toMatch(gone);

    save(brigadier('v4', `throw new Error('in the handler');`));
    expect(await run('bbmc enable subject', 'own-tree')).toMatch(
      /LifecycleEvents\.COMMANDS[\s\S]*in the handler[\s\S]*tree v4/,
    );
    await stop();
  });
});
