import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileJava, packJar } from '@bbmc/build/jdk';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { mavenHome, mockRepository } from '../../../packages/maven/test/mock-repository.js';
import { bbmc, folderWith } from './run-bbmc.js';

const [central, own] = [await mockRepository(), await mockRepository()];
const home = mavenHome(central.url);
const { env } = home;
afterAll(() => {
  central.close();
  own.close();
  home.remove();
});

beforeAll(() => {
  const at = (name: string) => join(home.folder, name);
  home.write('base/base/Tool.java', 'package base; public interface Tool { /** Puts it to work. */ void use(); }');
  home.write(
    'saw/saw/Saw.java',
    'package saw; /** Cuts wood. */ public abstract class Saw implements base.Tool { public void use() {} }',
  );
  const [base, saw] = ['base', 'saw'].map((name) => {
    compileJava({ sources: [at(name)], out: at(`${name}-classes`), classpath: [at('base-classes')], lint: 'none' });
    for (const folder of [name, `${name}-classes`]) packJar({ classes: at(folder), jar: at(`${folder}.jar`) });
    return { jar: readFileSync(at(`${name}-classes.jar`)), sources: readFileSync(at(`${name}.jar`)) };
  });
  central.publish('org.t:base:1', base);
  own.publish('org.t:saw:1', { ...saw, needs: ['org.t:base:1'] });
  central.publish('org.t:closed:1', { jar: base!.jar });
});

test("a library's types come with its dependencies, and with the Javadoc of both", async () => {
  const cwd = folderWith();
  const { code, stdout, stderr } = await bbmc(['types', 'org.t:saw:1', '--repository', own.url], { cwd, env });
  expect([code, stdout]).toEqual([0, `Wrote the types of 1 class to ${join('java-types', 'saw')}\n`]);
  expect(stderr).not.toContain('could not be found');
  const saw = () => readFileSync(join(cwd, 'java-types/saw/declarations/_saw.d.ts'), 'utf8');
  expect(saw()).toMatch(/Cuts wood.*Puts it to work.*use\(\): void.*interface Saw extends Tool/s);
  expect(readFileSync(join(cwd, 'java-types/saw/.gitignore'), 'utf8')).toBe('*\n');

  expect((await bbmc(['types', 'org.t:saw:1', '--offline', '--no-sources'], { cwd, env })).code).toBe(0);
  expect(saw()).not.toMatch(/Cuts wood|Puts it/);
  expect(existsSync(join(cwd, 'java-types/saw/.gitignore'))).toBe(false);
});

test('a library with no sources gets types, and a warning', async () => {
  const { code, stderr } = await bbmc(['types', 'org.t:closed:1'], { cwd: folderWith(), env });
  expect([code, stderr]).toEqual([
    0,
    expect.stringContaining('org.t:closed:1 gets no Javadoc on hover. No sources are published'),
  ]);
});

test.each([
  [['org.t:saw'], 1, '"org.t:saw" has no version'],
  [['org.t:saw:9'], 1, 'org.t:saw:9 was not found in http://127.0.0.1'],
  [['org.t:saw:1', '--repository', 'nexus'], 2, '--repository takes an https, http or file address, not "nexus"'],
])('%j is an error, and nothing is written', async (args, status, message) => {
  const cwd = folderWith();
  const { code, stderr } = await bbmc(['types', ...args], { cwd, env });
  expect([code, stderr]).toEqual([status, expect.stringContaining(message)]);
  expect(existsSync(join(cwd, 'java-types'))).toBe(false);
});
