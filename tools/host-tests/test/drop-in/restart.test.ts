import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedJdks } from '@bbmc/build/jdk';
import { addonPath } from '@bbmc/native/internal';
import { simulatedServer } from '@bbmc/testing/internal';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { onMockbukkit } from '../../../../packages/testing/test/both-servers.js';
import { startBbmc } from '../../../cli/test/run-bbmc.js';
import { consoleOf, plugin } from '../console.js';
import { fixtureJar } from '../jars.js';
import { freePorts } from '../ports.js';
import { breakBlock, dropIn, java, refusal, serverFolder } from './owner.js';

const newest = installedJdks().at(-1)!;
const onPaper = { args: ['-Dpaper=true', '-jar', 'paper.jar'] };
const starts = (log: string) => log.match(/^arguments /gm)?.length;

test('the jar has room for the addons of six more platforms within 15 MB', () => {
  const others = 6 * statSync(addonPath()).size * 2;
  expect(dropIn().length + others).toBeLessThan(15e6);
});

describe.each(installedJdks())('on Java $version', ({ home }) => {
  test('with no Node on PATH, plain java and the two jars run a plugin, in the same process, started as before', async () => {
    const [port, metrics] = await freePorts(2);
    const report = `
      const System = importClass('java.lang.System');
      console.log(JSON.stringify([System.getProperty('secret'), System.getenv('JDK_JAVA_OPTIONS'), process.env.JAVA_HOME]));`;
    const cwd = await serverFolder({
      'plugins/bbmc.jar': dropIn('--with-node'),
      'bbmc.properties': '',
      'scripts/report.ts': plugin(report, `import { importClass } from '@bbmc/general';`),
      'agent.jar': await fixtureJar(['agent'], { readme: '' }, 'Premain-Class: Exporter\n'),
      'start.txt': `-Dport=${port} "-Dmotd=two words" -jar paper.jar nogui --world-dir "my  worlds"`,
    });
    // A second copy of the agent would find its port taken.
    const env = { JAVA_TOOL_OPTIONS: `-javaagent:agent.jar=${metrics}`, JDK_JAVA_OPTIONS: '"-Dsecret=a b"' };
    const { child, run, until, stop } = java(cwd, { home, env, args: ['@start.txt', '', 'é'] });
    expect(await run(...breakBlock, 'where')).toMatch(/was cancelled[\s\S]*node is .*\.bbmc.runtime.node-/);
    await until('[report] ["a b","\\"-Dsecret=a b\\"",null]');
    if (process.platform === 'linux') {
      expect(readFileSync(`/proc/${child.pid}/comm`, 'utf8')).toBe('java\n');
      expect(readFileSync(`/proc/${child.pid}/cmdline`, 'utf8')).toMatch(/^\S*java .*@start\.txt/);
    }
    expect(await run('reload confirm', 'sim break Steve 0 64 0')).toContain('was cancelled');
    const log = await stop();
    const line = `arguments [nogui, --world-dir, my  worlds, , é], motd two words, opened false, pid ${child.pid}`;
    expect(log.match(/^arguments .*/gm)).toEqual([line, line]);
    expect(log).not.toMatch(/ERROR|Exception/);
    const unpacked = readdirSync(join(cwd, '.bbmc/runtime'));
    expect(unpacked).toEqual([expect.stringMatching(/^bbmc-/), expect.stringMatching(/^node-/)]);
    expect(readFileSync(join(cwd, '.bbmc/runtime', unpacked[1], 'LICENSE'), 'utf8')).toMatch(/^Node\.js is licensed/);
  });
});

test("on Paper it acts before the port is taken, leaves one log for a start, and ends with a signal's code", async () => {
  const cwd = await serverFolder({ 'logs/latest.log': 'the last run\n' });
  const { child, run, ended } = java(cwd, onPaper);
  expect(await run(...breakBlock)).toContain('was cancelled');
  child.kill('SIGTERM');
  const { code, output } = await ended;
  expect([code, starts(output), output.match(/took the port/g)?.length]).toEqual([143, 2, 1]);
  expect(output).toContain('Disabling guard');
  expect(readdirSync(join(cwd, 'logs'))).toEqual(['1.log.gz', 'latest.log']);
  expect(readFileSync(join(cwd, 'logs/latest.log'), 'utf8')).toBe('listing plugins\nlisted plugins\n');
});

test.runIf(process.platform === 'linux')(
  'under nohup, closing the terminal still stops neither the server nor what it starts',
  async () => {
    const starter = plugin(
      `const script = new (importClass('java.lang.ProcessBuilder'))('/bin/sh', '-c', 'kill -HUP $$').start();
      console.log(script.waitFor() === 0 ? 'outlived it' : 'was ended');`,
      `import { importClass } from '@bbmc/general';`,
    );
    const { child, run, stop } = java(await serverFolder({ 'scripts/starter.ts': starter }), {
      through: ['/usr/bin/nohup'],
    });
    expect(await run()).toContain('[starter] outlived it');
    child.kill('SIGHUP');
    expect(await run('sim tick 100', ...breakBlock)).toContain('was cancelled');
    await stop();
  },
);

onMockbukkit(() => {
  test('a server that is started by its class path and main class is started so again', async () => {
    const { mainClass, classpath } = await simulatedServer('mockbukkit');
    const args = ['-cp', ['missing.jar', ...classpath].join(':'), mainClass];
    const { run, stop } = java(await serverFolder(), { home: newest.home, args });
    expect(await run(...breakBlock)).toContain('was cancelled');
    expect(await stop()).not.toContain('ERROR');
  });
});

test('added to a running server it waits for the next start, and under bbmc run it does nothing', async () => {
  const cwd = await serverFolder({ 'plugins/bbmc.jar': undefined });
  const { child, ended, until } = java(cwd);
  await until(/needs bbmc\. Put bbmc\.jar into the plugins folder[\s\S]*Done/);
  writeFileSync(join(cwd, 'plugins/bbmc.jar'), dropIn());
  child.stdin.end('reload confirm\nreload confirm\n');
  const { code, output } = await ended;
  expect([code, starts(output), output.match(/added while the server was running/g)?.length]).toEqual([0, 1, 1]);

  const { run, stop } = consoleOf(startBbmc(['run', '-Dpaper=true', 'paper.jar'], { cwd }));
  expect(await run(...breakBlock)).toContain('was cancelled');
  expect([starts(await stop()), existsSync(join(cwd, '.bbmc/runtime'))]).toEqual([1, false]);
});

test('lines that the first JVM has taken from the console are run by the second', async () => {
  const cwd = await serverFolder({
    'early.jar': await fixtureJar(['queue'], { readme: '' }, 'Main-Class: EarlyConsole\n'),
  });
  const { child, until, ended } = java(cwd, { args: ['-jar', 'early.jar'] });
  child.stdin.write('op Zoë\nsay one\n');
  await until('ran say one');
  child.stdin.end('stop\n');
  expect((await ended).stdout).toBe('ran op Zoë\nran say one\nran stop\n');
});

/** Has the first JVM find no way to replace itself, as on Windows, where its JNI cannot load the addon. */
function withoutExec(): Uint8Array {
  const files = unzipSync(dropIn());
  const edit = (name: string, from: string, to: string) => {
    const text = Buffer.from(files[name]).toString('latin1');
    expect(text).toContain(from);
    files[name] = Buffer.from(text.replace(from, to), 'latin1');
  };
  edit('bbmc/launcher/runtime/Carrier.classdata', '/bbmc.node', '/none.node');
  return zipSync(files, { level: 0 });
}

describe.each(installedJdks())('where Java $version cannot load the addon', ({ home, version }) => {
  test("the server takes the JVM's place by Java's own means, or else runs as its child", async () => {
    const { child, run, ended } = java(await serverFolder({ 'plugins/bbmc.jar': withoutExec() }), { ...onPaper, home });
    expect(await run(...breakBlock)).toContain('was cancelled');
    child.kill('SIGTERM');
    const { code, output } = await ended;
    expect([code, new Set(output.match(/pid \d+/g)).size]).toEqual([143, version >= 21 ? 1 : 2]);
    expect(output).toContain('Disabling guard');
  });

  test('a child that fails leaves the server to go on, with its log', async () => {
    const cwd = await serverFolder({ 'plugins/bbmc.jar': withoutExec(), scripts: 'a file' });
    expect(await refusal(cwd, { ...onPaper, home })).toMatch(/ENOTDIR.*scripts/);
    expect(readFileSync(join(cwd, 'logs/latest.log'), 'utf8')).toContain('listed plugins');
  });
});

describe('the server starts without bbmc, and two lines say why and what to do', () => {
  test.each([
    [
      'a setting is wrong',
      { 'bbmc.properties': `node=${process.execPath}\nstop-seconds=x` },
      /:2: stop-seconds must.*\n.*Put that right/,
    ],
    ['the named Node is not there', { 'bbmc.properties': 'node=nowhere' }, /names nowhere.*\n.*Correct the setting/],
    [
      'the named Node is no program',
      { 'bbmc.properties': 'node=text', text: '<html>' },
      /text.*\n.*Correct the setting/,
    ],
    ['there is no Node to be had', { 'bbmc.properties': '' }, /has no Node\.js, and node-download.*\n.*--with-node/],
    [
      'the only Node is old',
      { 'bbmc.properties': '', 'bin/node': '#!/bin/sh\necho v18.20.1\n[ $1 = --version ]' },
      /is Node v18\.20\.1/,
    ],
    ['its folder cannot be made', { '.bbmc': 'a file' }, /cannot write to .*runtime.*\n.*cache-folder/],
    ['it fails after it has replaced the JVM', { scripts: 'a file' }, /ENOTDIR.*scripts.*\n.*Put that right/],
  ])('%s', async (_, files, message) => {
    expect(await refusal(await serverFolder(files))).toMatch(message);
  });

  test('its jar is damaged, and the next start with a whole one works', async () => {
    const files = unzipSync(dropIn());
    const name = 'bbmc/runtime/packages.tar.gz';
    const cwd = await serverFolder({ 'plugins/bbmc.jar': zipSync({ ...files, [name]: files[name].slice(0, 99_999) }) });
    expect(await refusal(cwd)).toMatch(/bbmc\.jar is damaged: it ends too early\.\n.*again/);
    expect(readdirSync(join(cwd, '.bbmc/runtime'))).toEqual([]);
    rmSync(join(cwd, 'plugins/bbmc.jar'));
    writeFileSync(join(cwd, 'plugins/bbmc (1).jar'), dropIn());
    expect(await java(cwd).run(...breakBlock)).toContain('was cancelled');
  });
});
