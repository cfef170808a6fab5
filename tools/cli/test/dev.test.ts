import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mockbukkitAvailable } from '@bbmc/testing/internal';
import { expect, test } from 'vitest';
import { bbmc, folderWith, startBbmc } from './run-bbmc.js';

const handlerBody = `event.setCancelled(true);
  console.log('holds ' + event.getPlayer().getInventory().getItemInHand().getType(), Bukkit.isPrimaryThread());`;
const plugins = {
  'convention.ts': `import { BlockBreakEvent, Bukkit } from '@bbmc/bukkit';
    export function __on__BlockBreakEvent(env, obj) { const event = BlockBreakEvent.fromRaw(env, obj); ${handlerBody} }`,
  'defined/package.json': '{ "name": "defined" }',
  'defined/src/index.ts': `import { BlockBreakEvent, Bukkit, definePlugin } from '@bbmc/bukkit';
    export default definePlugin((plugin) => { plugin.on(BlockBreakEvent, (event) => { ${handlerBody} }); });`,
  'common.js': `const { BlockBreakEvent, Bukkit } = require('@bbmc/bukkit');
    exports.__on__BlockBreakEvent = (env, obj) => { const event = BlockBreakEvent.fromRaw(env, obj); ${handlerBody} };`,
  'monitor.ts': `import { BlockBreakEvent, definePlugin } from '@bbmc/bukkit';
    export default definePlugin((plugin) => {
      plugin.on(BlockBreakEvent, (event) => console.log('cancelled', event.isCancelled()), { priority: 'monitor' });
      plugin.onDisable(() => console.log('goodbye'));
    });`,
};
const scene = 'sim join Steve\nsim hold Steve DIAMOND_PICKAXE\nsim break Steve 0 64 0\n';

test.for(['sandbox', 'mockbukkit'])('on %s, each form of plugin cancels a block break', async (server, { skip }) => {
  const { available, reason } = mockbukkitAvailable();
  skip(server === 'mockbukkit' && !available, reason);
  const args = ['dev', 'monitor.ts', 'convention.ts', 'defined', 'common.js', '--server', server];
  const { code, output } = await bbmc(args, { cwd: folderWith(plugins), input: scene });
  for (const name of ['convention', 'defined', 'common'])
    expect(output).toContain(`[${name}] holds DIAMOND_PICKAXE true`);
  expect(output).toMatch(/\[monitor] cancelled true[\s\S]*the block is now STONE[\s\S]*\[monitor] goodbye/);
  expect(code).toBe(0);
});

test('a save reloads the plugin, and one that does not compile leaves the old code running', async () => {
  const source = (word: string) => `import { definePlugin } from '@bbmc/bukkit';
    export default definePlugin((plugin) => {
      plugin.command('word', ({ args }) => console.log('${word} answers ' + args[0]));
      console.log('${word} is up');
    });`;
  const cwd = folderWith({ 'src/index.ts': source('first'), 'package.json': '{ "name": "words" }' });
  const { child, waitFor, ended } = startBbmc(['dev', '--server', 'sandbox'], { cwd });
  await waitFor('first is up');
  writeFileSync(join(cwd, 'src/index.ts'), source('second'));
  await waitFor('second is up');
  writeFileSync(join(cwd, 'src/index.ts'), 'let a = ;');
  await waitFor('1 | let a = ;');
  child.stdin.write('word still\nstop\n');
  expect(await ended).toMatchObject({ code: 0, output: expect.stringContaining('second answers still') });
  expect(readFileSync(join(cwd, '.bbmc/.gitignore'), 'utf8')).toBe('*\n');
});

test.each([
  [['broken.ts', '-s', 'sandbox'], {}, 1, /^error: broken\.ts:1:9: Unexpected ";"\n {2}1 \| let a = ;\n/],
  [
    ['good.ts', '-s', 'sandbox'],
    { JAVA_HOME: '/no/such/jdk' },
    1,
    /^error: JAVA_HOME cannot be used:\n.*\nPoint it at/,
  ],
  [['good.ts', '-s', 'gone.jar'], {}, 1, /^error: There is no server jar at .*gone\.jar\.\n$/],
  [['good.ts', '-s', 'sandbx'], {}, 2, /^error: There is no server sandbx\. Did you mean sandbox\?/],
  [['good.ts', '-s', 'sandbox', '--minecraft=1.20'], {}, 2, /it needs --server paper/],
])('dev %j with %j is explained, with no stack', async (args, env, code, message) => {
  const result = await bbmc(['dev', ...args], { env, cwd: folderWith({ 'good.ts': '', 'broken.ts': 'let a = ;' }) });
  expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test('a missing path is named, and leaves no folder behind', async () => {
  const cwd = folderWith({ 'good.ts': '' });
  const { code, stderr } = await bbmc(['dev', 'good.ts', 'gone.ts', '--server', 'sandbox'], { cwd });
  expect(stderr).toMatch(/^error: There is no plugin at .*gone\.ts: it does not exist\. Give a project folder/);
  expect([code, readdirSync(cwd)]).toEqual([1, ['good.ts']]);
});

test('the demo of npm start shows the cancelled break, and ends by itself', async () => {
  const { ended } = startBbmc([], { script: fileURLToPath(new URL('../../../scripts/demo.mjs', import.meta.url)) });
  const { code, stdout, stderr } = await ended;
  expect(stdout).toMatch(/> sim break Steve 0 64 0\n.*tried to break STONE with DIAMOND_PICKAXE\n.*was cancelled/);
  expect(stdout).toContain('Hello, Steve!');
  expect([code, stderr]).toEqual([0, '']);
});
