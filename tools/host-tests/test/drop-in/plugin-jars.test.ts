import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { bbmc, folderWith, startBbmc } from '../../../cli/test/run-bbmc.js';
import { bystander, consoleOf, plugin } from '../console.js';
import { pluginJar } from '../jars.js';
import { breakBlock, dropIn, guardSource, jarFrom, java, serverFolder, withAbout } from './owner.js';

let built: Uint8Array | undefined;
function standalone(): Uint8Array {
  built ??= jarFrom('build', join(folderWith({ 'guard.ts': guardSource }), 'guard.ts'), '--standalone', '--out');
  return built;
}
const asVersion = (jar: Uint8Array, version: string) =>
  withAbout(jar, (about) => about.replace(/^version=.*/, `version=${version}`));

test.each([
  ['Paper', ['-Dpaper=true'], 1],
  ['a server with only plugin.yml', [], 2],
])('a standalone jar needs no other on %s, even for loose scripts', async (_, options, portsTaken) => {
  const cwd = await serverFolder({
    'plugins/bbmc.jar': undefined,
    'plugins/guard.jar': standalone(),
    'scripts/bystander.ts': bystander,
  });
  const { run, stop } = java(cwd, { args: [...options, '-jar', 'paper.jar'] });
  expect(await run('bbmc reload guard', 'ping', ...breakBlock)).toMatch(/pong[\s\S]*was cancelled/);
  expect((await stop()).match(/took the port/g)).toHaveLength(portsTaken);
  expect(readdirSync(join(cwd, '.bbmc/plugins'), { recursive: true }).join()).not.toContain('.tar.gz');
});

test('every .class in the jars is for Java 8, since Glowstone reads them all and fails on a newer one', () => {
  for (const jar of [dropIn(), standalone()]) {
    const classes = Object.values(unzipSync(jar, { filter: ({ name }) => name.endsWith('.class') }));
    expect(new Set(classes.map((bytes) => bytes[7]))).toEqual(new Set([52]));
  }
});

test('the newest bbmc that fits the machine serves all, jars of format 1 too, and an upgrade removes the old one', async () => {
  const cwd = await serverFolder({
    'plugins/bbmc.jar': asVersion(dropIn(), '0.9.0'),
    'plugins/guard.jar': asVersion(standalone(), '0.10.0-rc.2'),
    'plugins/old.jar': readFileSync(new URL('../fixtures/format-1.jar', import.meta.url)),
  });
  async function versionThatRuns() {
    const { run, stop } = java(cwd);
    const output = await run('where', 'bbmc list');
    await stop();
    expect(output.match(/: enabled/g)).toHaveLength(2);
    const [folder, version] = /bbmc-(\d[^/\\]*)-\w+(?=.node_modules)/.exec(output)!;
    expect(readdirSync(join(cwd, '.bbmc/runtime'))).toEqual([folder]);
    return version;
  }
  expect(await versionThatRuns()).toBe('0.10.0-rc.2');
  writeFileSync(join(cwd, 'plugins/bbmc.jar'), asVersion(dropIn(), '0.10.0'));
  expect(await versionThatRuns()).toBe('0.10.0');
  const foreign = withAbout(asVersion(dropIn(), '1.0.0'), (about) =>
    about.replace(/platforms=.*/, 'platforms=sunos-x64'),
  );
  writeFileSync(join(cwd, 'plugins/bbmc.jar'), foreign);
  expect(await versionThatRuns()).toBe('0.10.0-rc.2');
});

test('the launcher needs nothing installed, passes over a Node that is too old, and leaves bbmc.jar idle', async () => {
  const cwd = await serverFolder({
    'server.jar': jarFrom('launcher'),
    'bbmc.properties': '',
    'node/bin/node': '#!/bin/sh\nexit 1',
    'bin/readme': '',
  });
  symlinkSync(process.execPath, join(cwd, 'bin/node'));
  const { child, run, stop } = java(cwd, { args: ['-Dpaper=true', '-jar', 'server.jar', '--world-dir', 'a b', 'c'] });
  expect(await run(...breakBlock)).toContain('was cancelled');
  expect((await stop()).match(/^arguments .*/gm)).toEqual([
    `arguments [--world-dir, a b, c], motd null, opened false, pid ${child.pid}`,
  ]);
});

test('bbmc dev runs a built jar, and reloads it when it is built again', async () => {
  const greeter = (word: string) => pluginJar({ name: 'greeter', version: '1.0.0' }, plugin(`console.log('${word}');`));
  const cwd = folderWith({ 'greeter.jar': await greeter('first'), 'guard.jar': standalone(), 'java.jar': dropIn() });
  const dev = ['dev', '--server', 'sandbox'];
  expect((await bbmc([...dev, 'java.jar'], { cwd })).stderr).toContain('is not a jar that bbmc build made');
  expect((await bbmc([...dev, 'none.jar'], { cwd })).stderr).toContain('There is no file');
  const { run, until, stop } = consoleOf(startBbmc([...dev, 'greeter.jar', 'guard.jar'], { cwd }));
  expect(await run(...breakBlock)).toMatch(/\[greeter\] first[\s\S]*was cancelled/);
  const next = await greeter('second');
  rmSync(join(cwd, 'greeter.jar'));
  writeFileSync(join(cwd, 'greeter.jar'), next);
  await until('[greeter] second');
  await stop();
});

test.each([
  [['--platform', 'linux-x46'], /no addon for linux-x46\..*It has been built for/],
  [['bbmc.jar'], /--out FILE/],
  [['--out', 'mine.jar'], /mine\.jar exists, and is not bbmc's jar/],
])('bbmc drop-in %j is refused, and writes nothing', async (args, message) => {
  const cwd = folderWith({ 'mine.jar': 'a plugin' });
  expect((await bbmc(['drop-in', ...args], { cwd })).stderr).toMatch(message);
  expect([readdirSync(cwd), readFileSync(join(cwd, 'mine.jar'), 'utf8')]).toEqual([['mine.jar'], 'a plugin']);
});
