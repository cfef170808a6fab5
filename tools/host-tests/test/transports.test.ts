import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bbmc, folderWith, startBbmc } from '../../cli/test/run-bbmc.js';
import { consoleOf, plugin } from './console.js';
import { serverJar } from './jars.js';

const packages = ['pino', 'pino-pretty'];

function project(external: string[]): string {
  const dependencies = Object.fromEntries(packages.map((name) => [name, '*']));
  const folder = folderWith({
    'package.json': JSON.stringify({ name: 'logs', dependencies, bbmc: { external } }),
    'src/index.ts': plugin(
      `const pretty = { target: 'pino-pretty', options: { colorize: false } };
      const own = { target: new URL('./shout.ts', import.meta.url).href };
      const log = pino({ transport: { targets: [pretty, own] } });
      plugin.onDisable(() => log.info('farewell'));
      plugin.command('note', () => log.info('noted'));`,
      `import pino from 'pino';`,
    ),
    'src/shout.ts': `import { writeSync } from 'node:fs';
      import { Writable } from 'node:stream';
      export default () => new Writable({ write: (line, _, done) => done(void writeSync(1, \`\${line}\`.toUpperCase())) });`,
  });
  mkdirSync(join(folder, 'node_modules'));
  for (const name of packages) {
    symlinkSync(
      realpathSync(new URL(`../node_modules/${name}`, import.meta.url)),
      join(folder, 'node_modules', name),
      'junction',
    );
  }
  return folder;
}

async function logsAcrossAReload(started: ReturnType<typeof startBbmc>): Promise<void> {
  const { run, until, stop, seen } = consoleOf(started);
  for (const lines of [['note'], ['bbmc reload logs', 'note']]) {
    const since = seen.output.length;
    await run(...lines);
    await until(/INFO \(\d+\): noted/, since);
    await until('"MSG":"NOTED"', since);
  }
  expect(await stop()).not.toMatch(/ERROR|WARN/);
}

test("the build says which of pino's packages must be external", async () => {
  const { stderr } = await bbmc(['build'], { cwd: project([]) });
  expect(stderr.match(/(?<="external": \[").*(?="\])/g)).toEqual(packages);
});

test("pino's transports work in dev, with the server's folder outside the project", async () => {
  const args = ['dev', project(packages), '--server', 'sandbox', '--dir', folderWith(), '--no-watch'];
  await logsAcrossAReload(startBbmc(args, { env: { NODE_PATH: undefined } }));
});

test('what pino has buffered is written when the server stops at once', async () => {
  const { stdout } = await bbmc(['dev', '--server', 'sandbox'], { cwd: project(packages), input: 'note\nstop\n' });
  expect(stdout).toMatch(/"MSG":"NOTED"[\s\S]*"MSG":"FAREWELL"/);
});

test("pino's transports work from a jar", async () => {
  const cwd = folderWith();
  writeFileSync(join(cwd, 'paper.jar'), await serverJar());
  expect((await bbmc(['build', project(packages), '--out', 'plugins'], { cwd })).stderr).toBe('');
  await logsAcrossAReload(startBbmc(['run', 'paper.jar'], { cwd, env: { NODE_PATH: undefined } }));
});
