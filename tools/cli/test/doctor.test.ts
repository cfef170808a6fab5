import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { bbmc, folderWith } from './run-bbmc.js';

const jar = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));
const server = (java: number) =>
  jar({ 'META-INF/MANIFEST.MF': 'Main-Class: Main\n', 'version.json': `{ "java_version": ${java} }` });
const plugin = (info: object) => jar({ 'bbmc.json': JSON.stringify({ format: 1, version: '1', ...info }) });

test('a working machine and server folder have no problems', async () => {
  const cwd = folderWith({
    'server.properties': '',
    'server.jar': server(17),
    'plugins/a.jar': plugin({ name: 'a' }),
    'plugins/java.jar': jar({ 'plugin.yml': '' }),
  });
  const { code, stdout } = await bbmc(['doctor'], { cwd });
  expect(stdout).toMatch(/^ok +Java starts inside Node$/m);
  expect(stdout).toMatch(/^ok +server\.jar can run on Java \d+$/m);
  expect(stdout).toMatch(/^ok +plugins\/a\.jar is the bbmc plugin a 1$/m);
  expect(stdout).toMatch(/^warning +Mojang's EULA is not accepted/m);
  expect(stdout).not.toContain('java.jar');
  expect(code).toBe(0);
});

test('a wrong JAVA_HOME is a problem with a fix, and the other checks still run', async () => {
  const { code, stdout } = await bbmc(['doctor'], { env: { JAVA_HOME: folderWith() } });
  expect(stdout).toMatch(/^problem +JAVA_HOME cannot be used:\n.*not a Java home.*\n +Point it at/m);
  expect(stdout).toMatch(/^ok +The native binary loads/m);
  expect(code).toBe(1);
});

test('a JVM that does not start is a problem', async () => {
  const { code, stdout } = await bbmc(['doctor'], { env: { JAVA_TOOL_OPTIONS: '-XX:+NoSuchFlag' } });
  expect(stdout).toMatch(/^problem +Java does not start inside Node[\s\S]*NoSuchFlag/m);
  expect(code).toBe(1);
});

test("each fault in a server's folder is named", async () => {
  const folder = folderWith({
    'cut.jar': server(17).subarray(0, 50),
    'future.jar': server(99),
    'stray.jar': plugin({ name: 'stray' }),
    'plugins/a-1.jar': plugin({ name: 'a' }),
    'plugins/a-2.jar': plugin({ name: 'a' }),
    'plugins/new.jar': plugin({ name: 'new', format: 9 }),
    'plugins/tied.jar': plugin({ name: 'tied', platforms: ['aix-ppc64'] }),
  });
  const { code, stdout } = await bbmc(['doctor', folder]);
  for (const finding of [
    'cut.jar is damaged',
    'future.jar needs Java 99',
    'stray.jar cannot be started. If it is a plugin, move it',
    'plugins/a-1.jar and plugins/a-2.jar are both a',
    'new.jar was built by a newer bbmc',
    'tied.jar has native dependencies for aix-ppc64',
    '5 problems to fix.',
  ]) {
    expect(stdout).toContain(finding);
  }
  expect(code).toBe(1);
});
