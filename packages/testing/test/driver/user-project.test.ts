// A user's own project, run by the real vitest.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from './project.js';

const folderOf = (name: string) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

const plugin = `import { definePlugin } from '@bbmc/bukkit';

export default definePlugin((plugin) => {
  let count = 0;
  plugin.command('count', ({ sender }) => sender.sendMessage(\`Count: \${++count}\`));
  plugin.command('crash', () => {
    const scores: number[][] = [];
    scores[3]!.push(1);
  });
  plugin.command('sulk', () => plugin.onDisable(() => Promise.reject(new Error('cannot save'))));
});
`;

function startVitest(mode: string, tests: string) {
  const root = folderWith({
    'package.json': '{ "name": "counter", "version": "1.0.0", "type": "module" }',
    'src/index.ts': plugin,
    'vitest.config.js': "import { bbmc } from '@bbmc/testing/vitest';\nexport default { plugins: [bbmc()] };",
    'test/counter.test.ts': `import { startServer } from '@bbmc/testing';
      import { expect, test } from 'vitest';
      const run = async (command: string) => (await (await startServer()).join('Steve')).run(command);
      ${tests}`,
  });
  mkdirSync(join(root, 'node_modules/@bbmc'), { recursive: true });
  for (const name of ['vitest', '@bbmc/testing'])
    symlinkSync(folderOf(name), join(root, 'node_modules', name), 'junction');

  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(VITEST|FORCE_COLOR)/.test(name)));
  const args = [join(folderOf('vitest'), 'vitest.mjs'), mode, '--reporter=verbose'];
  const child = spawn(process.execPath, args, { cwd: root, env: { ...env, NO_COLOR: '1' } });
  const seen = { output: '' };
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (seen.output += text));
  const closed = once(child, 'close');
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  return { root, seen, closed };
}

test("tests are isolated, and a plugin's error fails its test with the line of source", {
  timeout: 300_000,
}, async () => {
  const { seen, closed } = startVitest(
    'run',
    `test('first', async () => expect(await run('count')).toEqual(['Count: 1']));
     test('crashes', async () => void (await run('crash')));
     test('second', async () => expect(await run('count')).toEqual(['Count: 1']));
     test('fails at the stop', async () => void (await run('sulk')));`,
  );
  expect(await closed).toEqual([1, null]);
  expect(seen.output).toMatch(/✓.*first.*×.*crashes.*✓.*second.*×.*fails at the stop/s);
  expect(seen.output).toMatch(/PluginError: .*TypeError.*\(src.index\.ts:8:\d+\)/);
  expect(seen.output).toMatch(/8\|\s+scores\[3]!\.push\(1\);/);
  expect(seen.output).toMatch(/cannot save \(src.index\.ts:10:/);
  expect(seen.output).toMatch(/The server logged:.*Steve issued server command: \/crash/s);
});

test("in watch mode, saving the plugin's source runs the tests again", { timeout: 300_000 }, async () => {
  const { root, seen } = startVitest(
    '--watch',
    "test('counts', async () => expect(await run('count')).toEqual(['Total: 1']));",
  );
  const shows = (pattern: RegExp) => vi.waitFor(() => expect(seen.output).toMatch(pattern), { timeout: 140_000 });
  await shows(/Tests failed\. Watching/);
  const file = join(root, 'src/index.ts');
  writeFileSync(file, readFileSync(file, 'utf8').replace('Count', 'Total'));
  await shows(/RERUN.*✓.*counts/s);
});
