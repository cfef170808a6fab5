import { cpSync, existsSync, linkSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { paperRepositories, resolveEach } from '@bbmc/maven/internal';
import { findJdk } from '@bbmc/native';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { mavenHome, mockRepository } from '../../../packages/maven/test/mock-repository.js';
import { languageServices } from '../../bindgen/test/language-service.js';
import { apiLibraries, sourcesArtifact } from '../src/docs/api-sources.js';
import { bbmc, folderWith } from './run-bbmc.js';

const repository = fileURLToPath(new URL('../../..', import.meta.url));
const [paperApi = '', adventureApi = ''] = apiLibraries.map(({ coordinates }) => coordinates[0]);
const entities = 'node_modules/@bbmc/bukkit/generated/declarations/_org.bukkit.entity.d.ts';

const use = `declare const player: Player;
player.setFoodLevel(20);
player.setDisplayName('Alex');
Component.newline();
player.getNearbyEntities(1, 1, 1).isEmpty();
import { Component, type Player } from '@bbmc/bukkit';`;

const zipOf = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

/** A project with its own copies of the two packages, and a user whose repositories are a mock. */
async function installedProject() {
  const cwd = folderWith({
    'use.ts': use,
    'tsconfig.json': JSON.stringify({ compilerOptions: { module: 'preserve', types: [] }, include: ['use.ts'] }),
  });
  for (const name of ['bukkit', 'java']) {
    for (const part of ['package.json', 'api', 'dist', 'generated']) {
      cpSync(join(repository, 'packages', name, part), join(cwd, 'node_modules/@bbmc', name, part), {
        recursive: true,
      });
    }
  }
  symlinkSync(join(repository, 'packages/general'), join(cwd, 'node_modules/@bbmc/general'));
  const mock = await mockRepository();
  const home = mavenHome(mock.url);
  onTestFinished(() => {
    mock.close();
    home.remove();
  });
  return { cwd, mock, env: { ...home.env, JAVA_HOME: jdkWith(home) } };
}

/** The JDK under another name, with sources of our own. */
function jdkWith({ folder, write }: ReturnType<typeof mavenHome>): string {
  const { home } = findJdk({ minVersion: 17 });
  const list =
    'package java.util; public interface List<E> { /** True of a list with nothing in it. */ boolean isEmpty(); }';
  write('jdk/lib/src.zip', zipOf({ 'java.base/java/util/List.java': list }));
  for (const part of ['release', 'bin', 'lib/server']) symlinkSync(join(home, part), join(folder, 'jdk', part));
  return join(folder, 'jdk');
}

const withoutComments = (text: string) => text.replace(/^ *\/\*\*.*?\*\/\n|^\/\/.*?\n/gms, '');

test('it puts the Javadoc into this project alone, keeps it when offline, and takes it out again', async () => {
  const { cwd, mock, env } = await installedProject();
  for (const each of apiLibraries.flatMap(({ coordinates }) => coordinates)) mock.publish(each, { sources: zipOf({}) });
  const human = `package org.bukkit.entity; import net.kyori.adventure.text.*; public interface HumanEntity {
    /** Fills the belly, with no {@link Component#newline()}.\n@param level drumsticks, doubled */ void setFoodLevel(int level); }`;
  mock.publish(paperApi, { sources: zipOf({ 'org/bukkit/entity/HumanEntity.java': human }) });
  const component =
    'package net.kyori.adventure.text; public interface Component { /** A break. */ static Component newline() {} }';
  mock.publish(adventureApi, { sources: zipOf({ 'net/kyori/adventure/text/Component.java': component }) });
  const shipped = readFileSync(join(cwd, entities), 'utf8');
  // As pnpm links each file to its store.
  linkSync(join(cwd, entities), join(cwd, 'in-store'));

  const first = await bbmc(['docs'], { cwd, env });
  expect(first).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Documented \d+ .*bukkit\nDocumented \d+ .*java\n$/),
  });
  expect(first.stderr).not.toContain('warning');
  const hovers = await languageServices[1]![1](join(cwd, 'use.ts'), ['setFoodLevel', 'newline', 'isEmpty']);
  expect(hovers.setFoodLevel).toMatch(
    /^Fills the belly, with no \[`Component.newline\(\)`\]\(https:.*Component.html#newline\(\)\)/,
  );
  expect(hovers.setFoodLevel).toContain('@param value drumsticks, doubled');
  expect(hovers.newline).toContain('A break.');
  expect(hovers.isEmpty).toContain('True of a list with nothing in it.');
  const documented = readFileSync(join(cwd, entities), 'utf8');
  expect(withoutComments(documented) === withoutComments(shipped)).toBe(true);
  expect(readFileSync(join(cwd, 'in-store'), 'utf8') === shipped).toBe(true);

  mock.close();
  expect(await bbmc(['docs', cwd], { env })).toMatchObject({ code: 0, stdout: first.stdout, stderr: '' });
  expect(readFileSync(join(cwd, entities), 'utf8') === documented).toBe(true);

  // A project that is made from this one gets its packages as they were shipped.
  const cli = join(cwd, 'node_modules/@bbmc/cli');
  for (const part of ['package.json', 'bin', 'dist', 'template'])
    cpSync(join(repository, 'tools/cli', part), join(cli, part), { recursive: true });
  for (const name of [
    'tools/bindgen',
    'packages/host',
    'packages/maven',
    'packages/native',
    'tools/cli/node_modules/modern-tar',
  ]) {
    const link = join(
      cwd,
      'node_modules',
      name.replace(/^.*node_modules\/|^(\w+)\//, (_, ours) => (ours ? '@bbmc/' : '')),
    );
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(repository, name)), link);
  }
  expect(await bbmc(['create', 'next'], { cwd, env, script: join(cli, 'bin/bbmc.js') })).toMatchObject({ code: 0 });
  const tarball = readdirSync(join(cwd, 'next/vendor')).find((name) => name.startsWith('bbmc-bukkit'));
  const packed = gunzipSync(readFileSync(join(cwd, 'next/vendor', `${tarball}`)));
  expect([packed.includes('setFoodLevel(value'), packed.includes('Fills the belly')]).toEqual([true, false]);

  expect((await bbmc(['docs', '--remove'], { cwd, env })).code).toBe(0);
  expect(readFileSync(join(cwd, entities), 'utf8') === shipped).toBe(true);
}, 600_000);

test('offline it says so, names a damaged jar, and leaves the declarations as they were', async () => {
  const { cwd, mock, env } = await installedProject();
  mock.close();
  const shipped = readFileSync(join(cwd, entities), 'utf8');
  const { code, stdout, stderr } = await bbmc(['docs', '--sources', 'use.ts'], { cwd, env });
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^Documented \d+ declarations of @bbmc\/java\n$/m)]);
  expect(stderr).toContain('Cannot read use.ts: it is damaged, or is not a jar');
  expect(stderr).toMatch(
    /The sources of Paper, Adventure, and .* could not be fetched.*You may be offline.*The project works/s,
  );
  expect(readFileSync(join(cwd, entities), 'utf8') === shipped).toBe(true);
});

test('it refuses a folder with no packages, and packages that are links to a clone', async () => {
  const cwd = folderWith();
  expect(await bbmc(['docs', '--offline'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('is installed in'),
  });
  mkdirSync(join(cwd, 'node_modules/@bbmc'), { recursive: true });
  symlinkSync(join(repository, 'packages/bukkit'), join(cwd, 'node_modules/@bbmc/bukkit'));
  expect(await bbmc(['docs', '--offline'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('is a link to'),
  });
});

test('the sources are those of the versions that the declarations link to', () => {
  const { javadoc } = JSON.parse(readFileSync(join(repository, 'packages/bukkit/generated/library.json'), 'utf8'));
  const roots = new Set(javadoc.map(([, url]: string[]) => url));
  expect(roots).toContain(`https://jd.papermc.io/paper/${/:([\d.]+)-/.exec(paperApi)?.[1]}/`);
  expect(roots).toContain(`https://javadoc.io/doc/${adventureApi.replaceAll(':', '/')}/`);
});

/** Beside the API's jar, or in the local Maven repository. */
async function realSources(): Promise<string | undefined> {
  const given = (process.env.BBMC_PAPER_API ?? '').split(delimiter).find((jar) => /paper-api[^/\\]*\.jar$/.test(jar));
  const beside = given?.replace(/\.jar$/, '-sources.jar');
  if (beside && existsSync(beside)) return beside;
  const [local] = await resolveEach([sourcesArtifact(paperApi)], { repositories: paperRepositories, offline: true });
  return typeof local === 'string' ? local : undefined;
}

test("with Paper's real sources, a hover has the purpose, the parameters and the replacement", async ({ skip }) => {
  const jar = await realSources();
  if (!jar) return skip("the Paper API's sources are not on this machine");
  const { cwd, mock, env } = await installedProject();
  mock.publish(paperApi, { sources: readFileSync(jar) });
  const { stdout } = await bbmc(['docs'], { cwd, env });
  expect(Number(/Documented ([\d,]+)/.exec(stdout)?.[1]?.replace(',', ''))).toBeGreaterThan(15_000);

  // The words to expect come from the jar, since none of them may be in this repository.
  const file = 'org/bukkit/entity/HumanEntity.java';
  const source = strFromU8(unzipSync(readFileSync(jar), { filter: ({ name }) => name === file })[file]!);
  const comment = source.slice(0, source.indexOf('void setFoodLevel(')).split('/**').at(-1)!;
  const [purpose, parameter] = [/\* (\w.*)/, /@param value .*/].map((line) => line.exec(comment)!.at(-1)!.trim());
  for (const [, hoversIn] of languageServices) {
    const hovers = await hoversIn(join(cwd, 'use.ts'), ['setFoodLevel', 'setDisplayName']);
    expect(hovers.setFoodLevel).toContain(purpose);
    expect(hovers.setFoodLevel).toContain(parameter);
    expect(hovers.setDisplayName).toMatch(
      /@deprecated .*\(https:\/\/jd\.papermc\.io\/.*Player\.html#displayName\(net\.kyori/,
    );
  }
  const [documented, shipped] = [
    join(cwd, entities),
    join(repository, entities.replace('node_modules/@bbmc', 'packages')),
  ];
  expect(withoutComments(readFileSync(documented, 'utf8')) === withoutComments(readFileSync(shipped, 'utf8'))).toBe(
    true,
  );
}, 600_000);
