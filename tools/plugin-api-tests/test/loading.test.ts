import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { sharedServer } from './shared-server.js';

const faulty = {
  typo: [
    'export function __on__BlockBrakeEvent() {}',
    '__on__BlockBrakeEvent names no event. Did you mean __on__BlockBreakEvent?',
  ],
  short: ['export function __on__PlayerJoin() {}', 'Did you mean __on__PlayerJoinEvent?'],
  base: [
    'export function __extends__BukitRunnable__A__run() {}',
    'names the class BukitRunnable, which is not known. Did you mean BukkitRunnable?',
  ],
  bare: ['export default () => {};', 'The default export of bare must be definePlugin'],
  empty: ['export const nothing = 1;', 'empty has nothing to run.'],
  config: [
    `import { definePlugin } from '@bbmc/bukkit';
    export default definePlugin((plugin) => { plugin.command('half', () => {}); plugin.config({ size: 1 }); });`,
    'config.yml:2: size must be a number, not "big".',
  ],
};

const convention = `
  import { BlockBreakEvent, Bukkit } from '@bbmc/bukkit';
  export function __on__BlockBreakEvent(env, obj) {
    const event = BlockBreakEvent.fromRaw(env, obj);
    event.setCancelled(true);
    console.log(\`\${event.getPlayer().getInventory().getItemInHand().getType()} \${Bukkit.isPrimaryThread()}\`);
  }`;

onBothServers((kind) => {
  const it = sharedServer(kind, () => {
    mkdirSync('.cache/loading', { recursive: true });
    const plugins = Object.entries({ ...faulty, convention: [convention] }).map(([name, [source]]) => {
      writeFileSync(`.cache/loading/${name}.ts`, source!);
      return `.cache/loading/${name}.ts`;
    });
    return { plugins, failOnError: false, files: { 'plugins/config/config.yml': '# mine\nsize: big\n' } };
  });

  test.each(Object.entries(faulty))('the mistake in "%s" is named, with no internal stack', async (_, [, problem]) => {
    expect(await it.server.nextLog(problem!)).not.toMatch(/\bat .*(dist|node:)/);
  });

  test('a plugin that fails halfway leaves nothing registered', async () => {
    expect(await it.server.evaluate(({ Bukkit }) => Bukkit.getCommandMap().getCommand('half') === null)).toBe(true);
  });

  test('an __on__ export handles its event beside them', async () => {
    await it.steve.hold('STICK');
    expect(await it.steve.breakBlock(0, 64, 0)).toEqual({ cancelled: true, block: 'STONE' });
    await it.server.nextLog('[convention] STICK true');
  });
});
