import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { connect } from 'node:net';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileJava, installedJdks } from '@bbmc/build/jdk';
import { mavenJars } from '@bbmc/build/maven';
import { simulatedServer } from '@bbmc/testing/internal';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { onBothServers, onMockbukkit } from '../../../packages/testing/test/both-servers.js';
import { bbmc, bin, folderWith, startBbmc } from '../../cli/test/run-bbmc.js';
import { bystander, consoleOf, plugin } from './console.js';
import { fixtureJar, serverJar } from './jars.js';
import { freePorts } from './ports.js';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const onLinux = process.platform === 'linux';

test.runIf(onLinux).each(installedJdks())(
  "after a question on a terminal, JLine reads the server's console, on Java $version",
  async ({ home }) => {
    const cwd = folderWith();
    const jline = mavenJars(['org.jline:jline-reader:3.27.1', 'org.jline:jline-terminal-jni:3.27.1']);
    compileJava({ sources: [here('fixtures/terminal')], out: join(cwd, 'classes'), classpath: jline, lint: 'none' });
    const contents = `
      import { canAsk, confirm } from '../../cli/src/frame/ask.ts';
      const { runServer } = await import(process.env.HOST);
      console.log('answered', canAsk() && (await confirm('Is it raining?', false)));
      await runServer({ launch: { mainClass: 'Prompt', classpath: ${JSON.stringify(['classes', ...jline])} } });`;
    buildSync({
      stdin: { contents, resolveDir: here('.') },
      alias: { '@bbmc/native': here('../../../packages/native/src/errors.ts') },
      ...{ bundle: true, format: 'esm', platform: 'node', outfile: join(cwd, 'ask.mjs') },
    });
    const env = { HOST: here('../../../packages/host/dist/index.js'), NODE: process.execPath, JAVA_HOME: home };
    // `script` gives the command a pseudo-terminal.
    const { child, until, ended } = consoleOf(
      startBbmc(['stty cols 80 rows 24; exec "$NODE" ask.mjs', '/dev/null'], {
        ...{ cwd, program: 'script', script: '-qefc' },
        env: { ...env, CI: undefined, TERM: 'xterm', SHELL: '/bin/sh' },
      }),
    );
    await until('Is it raining?');
    child.stdin.write('y\r');
    await until(/answered .*true[\s\S]*ready>/);
    child.stdin.write('list\r');
    await until(/heard list[\s\S]*ready>/);
    child.stdin.write('stop\r');
    expect((await ended).code).toBe(0);
  },
);

async function answerOf(port: number, greeting: string): Promise<string> {
  const socket = connect(port, '127.0.0.1');
  socket.write(greeting);
  const [data] = await once(socket, 'data');
  socket.destroy();
  return data.toString('latin1');
}

test.each(installedJdks())(
  'the launcher leaves the ports of JMX and of agents to the server, on Java $version',
  async ({ home }) => {
    const [jmx = 0, debug = 0, metrics] = await freePorts(3);
    const cwd = folderWith({
      'paper.jar': await serverJar(),
      'agent.jar': await fixtureJar(['agent'], { readme: '' }, 'Premain-Class: Exporter\n'),
      'scripts/bystander.ts': bystander,
      'bbmc.properties': `bbmc=${bin}`,
    });
    await bbmc(['launcher', 'server.jar'], { cwd });
    const remote = {
      port: jmx,
      'rmi.port': jmx,
      host: '127.0.0.1',
      'local.only': false,
      authenticate: false,
      ssl: false,
    };
    const options = [
      ...Object.entries(remote).map(([name, value]) => `-Dcom.sun.management.jmxremote.${name}=${value}`),
      `-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=127.0.0.1:${debug}`,
      `-javaagent:agent.jar=${metrics}`,
    ];
    const { run, stop } = consoleOf(
      startBbmc([...options, '-jar', 'server.jar'], {
        ...{ cwd, program: join(home, 'bin', 'java'), script: '-Djava.rmi.server.hostname=127.0.0.1' },
        env: { LC_ALL: 'C.UTF-8' },
      }),
    );
    expect(await run('ping')).toContain('pong');
    expect(await answerOf(debug, 'JDWP-Handshake')).toBe('JDWP-Handshake');
    expect(await answerOf(jmx, 'JRMI\0\x02K')).toMatch(/^N/);
    expect(await stop()).not.toMatch(/already in use|warning/i);
  },
);

test('as after /restart, a server that starts before the last has ended keeps its jars, and needs no reader', async () => {
  const cwd = folderWith({ 'paper.jar': await serverJar(), 'scripts/bystander.ts': bystander, 'scripts/bad.ts': '=' });
  const generated = () => readdirSync(join(cwd, 'plugins')).filter((name) => name.endsWith('.bbmc-generated.jar'));
  const start = () => consoleOf(startBbmc(['run', 'paper.jar'], { cwd }));
  const old = start();
  await old.run('ping');
  const next = start();
  next.child.stderr.destroy();
  await next.run('ping');
  const jars = generated();
  await old.stop();
  expect([generated(), jars.length]).toEqual([jars, 2]);
  await next.stop();
  expect(generated()).toEqual([]);
});

const time = plugin(
  `console.log(\`\${JavaDuration.ofSeconds(3)}\`);`,
  `import { JavaDuration } from '@bbmc/java/time';`,
);
const devTime = (server: string, env: NodeJS.ProcessEnv, ...args: string[]) =>
  bbmc(['dev', 'Time.ts', '--server', server, ...args], { cwd: folderWith({ 'Time.ts': time }), env, input: 'stop\n' });

test("a plugin imports @bbmc/java without the help of a package manager's NODE_PATH", async () => {
  expect((await devTime('sandbox', { NODE_PATH: undefined })).stdout).toContain('[Time] PT3S');
});

onBothServers((server) => {
  test('the server starts in Turkish, where the capital of i is not I', async () => {
    const { stdout } = await devTime(server, {}, '--jvm-option=-Duser.language=tr', '--jvm-option=-Duser.country=TR');
    expect(stdout).toContain('[Time] PT3S');
  });
});

describe.runIf(onLinux)('under a path with an accent', () => {
  const none = { LC_ALL: undefined, LC_CTYPE: undefined, LANG: undefined };

  test.each([{ LANG: 'xx_XX.UTF-8' }, { LANG: 'C.UTF-8', LC_TIME: 'xx_XX' }])(
    'plugins load although the locale %j is not installed',
    async (locale) => {
      expect((await devTime('sandbox', { ...none, ...locale })).stdout).toContain('[Time] PT3S');
    },
  );

  onMockbukkit(() => {
    test('its server is compiled although the locale is not installed', async () => {
      const jars = (await simulatedServer('mockbukkit')).classpath.slice(1).join(delimiter);
      const env = { ...none, LANG: 'xx_XX.UTF-8', BBMC_CACHE: folderWith(), BBMC_PAPER_API: jars };
      expect((await devTime('mockbukkit', env)).stdout).toContain('[Time] PT3S');
    });
  });

  test('plugins load in a locale with a code page', async ({ skip }) => {
    const LOCPATH = folderWith();
    const made = spawnSync('localedef', ['-i', 'de_DE', '-f', 'ISO-8859-1', join(LOCPATH, 'de_DE')]);
    skip(made.status !== 0, "the C library's locale sources are not installed");
    expect((await devTime('sandbox', { ...none, LOCPATH, LANG: 'de_DE' })).stdout).toContain('[Time] PT3S');
  });
});
