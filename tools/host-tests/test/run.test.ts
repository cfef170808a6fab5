import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedJdks, jdkHome } from '@bbmc/build/jdk';
import { expect, test } from 'vitest';
import { bbmc, bin, folderWith, startBbmc } from '../../cli/test/run-bbmc.js';
import { bystander, consoleOf, plugin } from './console.js';
import { fixtureJar, pluginJar, serverJar } from './jars.js';

const greeter = (version: string) =>
  pluginJar(
    { name: 'greeter', version },
    plugin(`
      plugin.command('greet', () => console.log('hello from ${version},', Buffer.from(plugin.java.getResource('motd.txt').readAllBytes()).toString()));
      plugin.command('fail', () => { throw new Error('boom'); });`),
    { 'resources/motd.txt': `resource ${version}` },
  );
const java = (cwd: string, args: string[], input = '') =>
  spawnSync(join(jdkHome(), 'bin', 'java'), args, { cwd, input, encoding: 'utf8' });

test("an owner's folder runs with its jars, scripts and Java plugins, and takes upgrades while it runs", async () => {
  const cwd = folderWith({
    'paper.jar': await serverJar(),
    'flags.txt': '\ufeff# flags\r\n-Xmx256m\r\n"-Dmotd=two words"\r\n',
    'mods/greeter-1.jar': await greeter('1.0.0'),
    'mods/bank.jar': await fixtureJar(['service'], {
      'plugin.yml': 'name: Bank\nversion: 1\nmain: example.bank.Bank\n',
    }),
    'mods/audit.jar': await pluginJar(
      { name: 'audit', version: '1.0.0', bbmc: { depend: ['Bank'] } },
      plugin(
        `const bank = Bukkit.getPluginManager().getPlugin('Bank');
        console.log(bank instanceof importClass('example.bank.Bank'), bank.report((balance) => 'balance ' + balance));`,
        `import { importClass } from '@bbmc/general';`,
      ),
    ),
    'scripts/bystander.ts': bystander,
    'scripts/plain.js': plugin(`console.log(word);`, `import { word } from './_shared.js';`),
    'scripts/_shared.js': `export const word = 'imported';`,
    'scripts/broken.ts': 'const = 1;',
  });
  const { run, until, stop } = consoleOf(
    startBbmc(['run', 'paper.jar', '@flags.txt', 'nogui', '--plugins', 'mods'], { cwd }),
  );
  await until('arguments [nogui, --plugins, mods], motd two words, opened true');
  await until(/broken\.ts is not loaded[\s\S]*broken\.ts:1:/);
  await until('[plain] imported');
  await until('[audit] true balance 42');
  const listed = await run('plugins', 'ping', 'greet', 'fail');
  for (const text of ['Bank', 'bystander', 'pong', 'hello from 1.0.0, resource 1.0.0']) expect(listed).toContain(text);
  expect(listed).toMatch(/boom\n +at .*[ (]src[\\/]index\.ts:2:/);

  writeFileSync(join(cwd, 'mods/greeter-1.jar.part'), await greeter('2.0.0'));
  rmSync(join(cwd, 'mods/greeter-1.jar'));
  expect(await run('bbmc reload greeter', 'greet')).toMatch(/is gone[\s\S]*hello from 1\.0\.0/);
  writeFileSync(join(cwd, 'mods/greeter-2.jar'), await greeter('2.0.0'));
  expect(await run('bbmc reload greeter', 'greet', 'bbmc list')).toMatch(
    /hello from 2\.0\.0, resource 2\.0\.0[\s\S]*greeter 2\.0\.0: enabled/,
  );

  writeFileSync(join(cwd, 'scripts/broken.ts'), plugin(`console.log('mended');`));
  writeFileSync(
    join(cwd, 'mods/new.jar'),
    await pluginJar({ name: 'newcomer', version: '1.0.0' }, plugin(`console.log('arrived');`)),
  );
  expect(await run('bbmc enable broken', 'bbmc enable newcomer')).toMatch(/mended[\s\S]*Enabled broken[\s\S]*arrived/);
  await stop();
  expect(readdirSync(join(cwd, 'mods')).filter((name) => name.includes('generated'))).toEqual([]);
});

test('a jar of a newer format is refused, and the server goes on', async () => {
  const cwd = folderWith({
    'paper.jar': await serverJar(),
    'plugins/next.jar': await greeter('9.0.0'),
    'bbmc.json': '{"format":99}',
  });
  spawnSync(join(jdkHome(), 'bin', 'jar'), ['uf', 'plugins/next.jar', 'bbmc.json'], { cwd });
  const { code, stdout } = await bbmc(['run', 'paper.jar'], { cwd, input: 'plugins\n' });
  expect(stdout).toMatch(/newer bbmc: its format is 99.*Upgrade bbmc[\s\S]*greeter \(disabled\)/);
  expect(code).toBe(0);
});

test('without bbmc, a plugin says in one line which jar to add, and disables itself', async () => {
  const cwd = folderWith({ 'paper.jar': await serverJar(), 'plugins/greeter.jar': await greeter('1.0.0') });
  const { stdout } = java(cwd, ['-jar', 'paper.jar'], 'plugins\n');
  expect(stdout.match(/.*(ERROR|WARN).*/g)).toEqual([expect.stringContaining('bbmc.jar')]);
  expect(stdout).toContain('greeter (disabled)');
});

test.each(['exit', 'throwing', 'returning'])(
  'a server that ends by %s ends as it does under java -jar',
  async (how) => {
    const cwd = folderWith({ 'paper.jar': await serverJar() });
    const expected = java(cwd, ['-jar', 'paper.jar', `--end-by=${how}`]);
    const { code, stdout, stderr } = await bbmc(['run', '-jar', 'paper.jar', `--end-by=${how}`], { cwd });
    expect(stdout).toContain('hook ran');
    expect([code, stdout, stderr.split('\n')[0]]).toEqual([
      expected.status,
      expected.stdout,
      expected.stderr.split('\n')[0],
    ]);
  },
);

test.each(installedJdks())(
  'the launcher jar passes on options, console, signals and exit code, on Java $version',
  async ({ home }) => {
    const cwd = folderWith({
      'paper.jar': await serverJar(),
      'scripts/bystander.ts': bystander,
      'bbmc.properties': `\ufeffbbmc = ${bin}\r\n`,
    });
    expect((await bbmc(['launcher', 'paper.jar'], { cwd })).stderr).toContain("is not bbmc's launcher");
    await bbmc(['launcher', 'server.jar'], { cwd });
    const launch = (...args: string[]) =>
      startBbmc(['-jar', 'server.jar', ...args], {
        cwd,
        program: join(home, 'bin', 'java'),
        script: '-Dmotd=from the panel',
        env: { LC_ALL: 'C.UTF-8' },
      });
    const { child, run, until, ended } = consoleOf(launch('nogui'));
    const [, pid] = await until(/arguments \[nogui\], motd from the panel, opened true, pid (\d+)/);
    // The server takes the launcher's place, so the memory of -Xms is not taken twice.
    expect(Number(pid)).toBe(child.pid);
    expect(await run('ping')).toContain('pong');
    child.kill('SIGTERM');
    expect(await ended).toMatchObject({ code: 143, stdout: expect.stringContaining('Disabling bystander') });
    expect((await launch('--end-by=exit').ended).code).toBe(70);
    rmSync(join(cwd, 'paper.jar'));
    expect(await launch().ended).toMatchObject({ code: 1, stderr: expect.stringContaining('There is no server jar') });
  },
);

test.each([
  [[], {}, /needs the server's jar/],
  [['nothing.jar'], {}, /nothing\.jar does not exist/],
  [['text.jar'], { 'text.jar': '<html>' }, /text\.jar is not a jar/],
  [['paper.jar', '-Xnonsense'], {}, /did not start.*-Xnonsense/],
  [['paper.jar', '--inspect=x:y'], {}, /--inspect takes PORT/],
  [
    ['paper.jar'],
    { 'bbmc.properties': '\nwatchdog-seconds=soon' },
    /bbmc\.properties:2: watchdog-seconds must be a number/,
  ],
  [['paper.jar'], { 'bbmc.properties': 'watchdog=1' }, /no setting "watchdog".*watchdog-seconds/],
])('bbmc run %j is refused with its cause', async (args, files, message) => {
  const { code, stderr } = await bbmc(['run', ...args], {
    cwd: folderWith({ 'paper.jar': await serverJar(), ...files }),
  });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(code).not.toBe(0);
});

test('a server that states its Java is not started on an older one', async () => {
  const cwd = folderWith({ 'paper.jar': await serverJar({ 'version.json': '{ "java_version": 99 }' }) });
  expect((await bbmc(['run', 'paper.jar'], { cwd })).stderr).toContain('Java 99 or newer');
});
