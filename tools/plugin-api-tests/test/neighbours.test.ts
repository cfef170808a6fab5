import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compileJava, installedJdks, packJar } from '@bbmc/build/jdk';
import { simulatedServer } from '@bbmc/testing/internal';
import { describe, expect, test } from 'vitest';
import { implementations } from '../src/implementations.js';
import { sharedServer } from './shared-server.js';

const built = resolve('.cache/neighbours');

async function javaPlugins() {
  const { classpath } = await simulatedServer('mockbukkit');
  const classes = join(built, 'classes');
  compileJava({
    sources: ['java'],
    out: classes,
    classpath,
    release: 21,
    lint: 'all,-path,-classfile',
    home: installedJdks().at(-1)!.home,
  });
  return Object.entries({ bank: 'Bank', guests: 'Guests\ndepend: [party]' }).map(([name, rest]) => {
    cpSync(join(classes, 'fixture', name), join(built, name, 'fixture', name), { recursive: true });
    writeFileSync(
      join(built, name, 'plugin.yml'),
      `name: ${name}\nversion: '1'\napi-version: '1.21'\nmain: fixture.${name}.${rest}\n`,
    );
    packJar({ classes: join(built, name), jar: join(built, `${name}.jar`) });
    return join(built, `${name}.jar`);
  });
}

function typescriptPlugin() {
  const exports = Object.entries(implementations).flatMap(([type, methods]) =>
    Object.keys(methods).map(
      (method) =>
        `export const __extends__${type}__Exported__${method} = (env, address, plugin, objs) => implementations.${type}.${method}(...objs);`,
    ),
  );
  const folder = join(built, 'party');
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'party', version: '1.0.0', bbmc: { depend: ['bank'], softdepend: ['absent'] } }),
  );
  writeFileSync(
    join(folder, 'index.ts'),
    `import { implementations } from '../../../src/implementations.js';
    export * from '../../../src/neighbours.js';
    export { default } from '../../../src/neighbours.js';
    ${exports.join('\n')}`,
  );
  return folder;
}

const it = sharedServer('mockbukkit', async () => {
  rmSync(built, { recursive: true, force: true });
  return { plugins: [typescriptPlugin(), ...(await javaPlugins())] };
});

describe('extending', () => {
  const seenByJava = {
    BiomeProvider: '[minecraft:desert, 1]',
    CommandExecutor: '[true]',
    ConversationCanceller: '[true]',
    ConversationPrefix: '[ore>]',
    HelpTopic: '[true, short]',
    MapRenderer: '[1, false]',
    MetadataValue: `[1, 1.5, ${2n ** 60n}, -1, s, v]`,
    NoiseGenerator: '[6.0, 5.0]',
    Plugin: '[Named, true, data]',
    Prompt: '[Well?, true]',
    BukkitRunnable: '[2]',
    TabCompleter: '[b, a]',
    TabExecutor: '[true, [b, a]]',
    BlockPopulator: '[20]',
    ChunkGenerator: '[GOLD_BLOCK, true]',
    PersistentDataType: '[ff, 255]',
    PluginBase: '[Described, true]',
    ConfigurationSerializable: '[size: 3]',
    Consumer: '[3]',
    HelpTopicFactory: '[/scenario]',
    PluginLoader: '[[.]zip$, bank]',
  };

  test.each(['subclassed', 'implemented', 'exported'])('Java can use each type when it is %s', async (form) => {
    expect(await it.scenario(form)).toEqual(seenByJava);
  });

  test('one name can be instantiated with many addresses', async () => {
    const calls = await it.scenario('addresses', () => it.server.tick(2));
    expect(calls.sort()).toEqual([7, 8].map((address) => [true, address, 'party', []]));
  });

  test('missing methods, an unknown method, an unknown name and an unknown library are named', async () => {
    expect(await it.scenario('mistakes')).toEqual([
      'To be a Prompt, Partial needs these exports:\n  __extends__Prompt__Partial__acceptInput\n  __extends__Prompt__Partial__blocksForInput',
      '__extends__BukkitRunnable__Typo__runn names no method of BukkitRunnable that can be overridden. Did you mean run?',
      'party exports no function named __extends__BukkitRunnable__Countr__METHOD. Did you mean Counter?',
      "There is no library other. This plugin's exports are the library party.",
    ]);
  });
});

describe('Java plugins', () => {
  test("a dependency's service can be used, and outranked", async () => {
    expect(await it.scenario('services')).toEqual([5, 100, 5, 'none']);
  });

  test('an @EventHandler hears an event that TypeScript defines, also after a reload', async () => {
    expect(await it.scenario('invite')).toEqual([15, true]);
    await it.server.run('bbmc reload party');
    expect(await it.scenario('invite')).toEqual([15, true]);
  });
});
