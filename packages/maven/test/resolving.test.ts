import { execFile } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { compileJava, jdkHome, packJar } from '@bbmc/build/jdk';
import { expect, test, vi } from 'vitest';
import { freshMachine, testRepository } from './fresh-machine.js';

test("dependencies follow Maven's rules for scopes, options, exclusions, conflicts, ranges and snapshots", async () => {
  const { central, resolve, logged } = await freshMachine();
  const without =
    '<exclusions><exclusion><groupId>t</groupId><artifactId>excluded</artifactId></exclusion></exclusions>';
  central.publish('t:app:1', {
    needs: [
      `t:core:1 ${without}`,
      't:shared:2',
      't:driver:[1,2) <scope>runtime</scope>',
      't:junit:1 <scope>test</scope>',
      't:server:1 <scope>provided</scope>',
      't:extra:1 <optional>true</optional>',
      't:unwanted:1',
    ],
  });
  central.publish('t:core:1', {
    needs: ['t:shared:3', 't:excluded:1', 't:deep:${deep}'],
    pom: '<properties><deep>7</deep></properties>',
  });
  for (const each of ['shared:2', 'shared:3', 'deep:7', 'driver:1.2', 'driver:1.10', 'driver:2'])
    central.publish(`t:${each}`);
  const own = await testRepository();
  own.publish('t:nightly:1-SNAPSHOT');

  const options = { repositories: { own: own.url }, exclude: ['t:unwanted'] };
  const expected = ['t:app:1', 't:core:1', 't:deep:7', 't:shared:2', 't:driver:1.10', 't:nightly:1-SNAPSHOT'];
  expect(await resolve(['t:app:1', 't:nightly:1-SNAPSHOT'], options)).toEqual(expected);
  expect(logged).toContain('Downloading deep-7.jar');
  expect(logged).toHaveLength(expected.length);

  central.close();
  own.close();
  expect(await resolve(['t:app:1', 't:nightly:1-SNAPSHOT'], { ...options, offline: true })).toEqual(expected);
});

test('a second run starts no JVM, until a file that the answer rests on changes', async () => {
  const { central, home, jars, resolve } = await freshMachine();
  central.publish('t:app:1', { needs: ['t:core:1'] });
  central.publish('t:core:1');
  const first = await jars(['t:app:1']);

  // With this, no JVM can start.
  vi.stubEnv('JDK_JAVA_OPTIONS', '-XX:+Nonsense');
  expect(await jars(['t:app:1'])).toEqual(first);
  rmSync(join(home.folder, '.m2/repository/t/core/1/core-1.jar'));
  await expect(jars(['t:app:1'])).rejects.toThrow(/ended with no answer.*Nonsense/s);
  vi.stubEnv('JDK_JAVA_OPTIONS', undefined);
  expect(await resolve(['t:app:1'])).toEqual(['t:app:1', 't:core:1']);
});

test('a plain program starts from coordinates, with no mvn on the PATH', async () => {
  const { central, home } = await freshMachine();
  home.write(
    'words/Words.java',
    'package words; public class Words { public static String hello() { return "Hello"; } }',
  );
  home.write(
    'app/App.java',
    'package app; public class App { public static String greet(String name) { return words.Words.hello() + " " + name; } }',
  );
  const at = (name: string) => join(home.folder, name);
  for (const name of ['words', 'app']) {
    compileJava({ sources: [at(name)], out: at(`${name}-classes`), classpath: [at('words-classes')] });
    packJar({ classes: at(`${name}-classes`), jar: at(`${name}.jar`) });
    central.publish(`t:${name}:1`, {
      jar: readFileSync(at(`${name}.jar`)),
      needs: name === 'app' ? ['t:words:1'] : [],
    });
  }
  const program = `import { importClass, startJvm } from '@bbmc/general';
    import { resolveClasspath } from '@bbmc/maven';
    startJvm({ classpath: await resolveClasspath(['t:app:1']) });
    console.log(importClass('app.App').greet('Alex'));`;
  const env = { ...process.env, PATH: '', JAVA_HOME: jdkHome() };
  const run = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', program], { env });
  expect(run.stdout).toBe('Hello Alex\n');
  expect(run.stderr).toContain('Downloading words-1.jar\n');
});

test('a missing dependency is named, with what needs it, and is found once it is published', async () => {
  const { central, resolve } = await freshMachine();
  central.publish('t:app:1', { needs: ['t:late:1'] });
  await expect(resolve(['t:app:1'])).rejects.toMatchObject({
    code: 'MAVEN_NOT_FOUND',
    artifact: 't:late:1',
    message: expect.stringContaining(`t:late:1, which t:app:1 needs, was not found in ${central.url}.`),
  });
  central.publish('t:late:1');
  expect(await resolve(['t:app:1'])).toEqual(['t:app:1', 't:late:1']);
});

test('a jar with a wrong checksum is not kept, and a cut transfer is never taken for the jar', async () => {
  const { central, home, resolve } = await freshMachine();
  central.publish('t:app:1');
  const jar = /app-1\.jar$/;
  central.faults.set(jar, (response) => response.end('<html>Log in first</html>'));
  await expect(resolve(['t:app:1'])).rejects.toMatchObject({ code: 'MAVEN_CHECKSUM', artifact: 't:app:1' });
  central.faults.set(jar, (response) =>
    response.writeHead(200, { 'content-length': 1000 }).write('t:', () => response.destroy()),
  );
  await expect(resolve(['t:app:1'])).rejects.toThrow(/^t:app:1 could not be downloaded from http/);
  expect(existsSync(join(home.folder, '.m2/repository/t/app/1/app-1.jar'))).toBe(false);
  central.faults.clear();
  expect(await resolve(['t:app:1'])).toEqual(['t:app:1']);
});

test('a jar without a POM or a checksum is used, with a warning', async () => {
  const { central, resolve, logged } = await freshMachine();
  central.files.set('/t/bare/1/bare-1.jar', 'bare');
  central.faults.set(/\.sha1$/, (response) => response.writeHead(404).end());
  expect(await resolve(['t:bare:1'])).toEqual(['bare']);
  expect(logged.at(-1)).toContain('The POM of t:bare:1 is missing or invalid');
});

test('with no network it says so, and shows no password', async () => {
  const { central, resolve } = await freshMachine();
  central.close();
  const repositories = { own: central.url.replace('//', '//me:secret@') };
  const error = await resolve(['t:app:1'], { repositories }).catch((thrown) => thrown);
  expect(error.code).toBe('MAVEN_OFFLINE');
  expect(error.message).toContain(`t:app:1 could not be downloaded from ${central.url}`);
  expect(error.message).toContain('You may be offline');
  expect(error.message).not.toContain('secret');
});
