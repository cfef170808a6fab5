import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { mavenHome, mockRepository } from '../../../maven/test/mock-repository.js';
import { mockbukkitAvailable, mockbukkitJars } from '../../src/servers/mockbukkit/jars.js';
import { brigadier, paperApi, serverRoots, withoutPom } from '../../src/servers/mockbukkit/roots.js';

let home: ReturnType<typeof mavenHome>;
let repository: Awaited<ReturnType<typeof mockRepository>>;

beforeEach(async () => {
  repository = await mockRepository();
  home = mavenHome(repository.url);
  for (const each of [brigadier, ...withoutPom, ...serverRoots, 'a:of-api:1', 'a:of-mock:1']) repository.publish(each);
  repository.publish(paperApi, { needs: [brigadier, 'a:of-api:1'] });
  repository.publish(serverRoots[0]!, { needs: ['a:of-mock:1', 'net.bytebuddy:byte-buddy:1'] });
  for (const [name, value] of Object.entries({ ...home.env, BBMC_PAPER_API: '' })) vi.stubEnv(name, value);
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  repository.close();
  home.remove();
});

/** Each jar holds its own coordinates. */
const resolved = async (download: boolean) => (await mockbukkitJars(download)).map((jar) => readFileSync(jar, 'utf8'));
const server = [serverRoots[0], 'a:of-mock:1', ...serverRoots.slice(1)];

test("it downloads nothing unasked, and then the snapshot's latest build with what the POMs name, once", async () => {
  expect(mockbukkitAvailable()).toEqual({
    available: false,
    reason: expect.stringMatching(/lacks io.papermc.paper:paper-api.*bbmc dev --server mockbukkit.*BBMC_PAPER_API/),
  });
  await expect(mockbukkitJars(false)).rejects.toMatchObject({ code: 'MOCKBUKKIT_UNAVAILABLE' });
  expect(repository.requests).toEqual([]);

  // What one repository gave serves without it too.
  vi.stubEnv('BBMC_MAVEN_REPOSITORY', repository.url);
  const expected = [paperApi, brigadier, 'a:of-api:1', ...server];
  expect(await resolved(true)).toEqual(expected);
  vi.stubEnv('BBMC_MAVEN_REPOSITORY', '');
  repository.requests.length = 0;
  expect(await resolved(false)).toEqual(expected);
  expect(await resolved(true)).toEqual(expected);
  expect(repository.requests).toEqual([]);
});

test('BBMC_PAPER_API stands for the API, and for any library that it holds', async () => {
  vi.stubEnv(
    'BBMC_PAPER_API',
    [home.write('my api/api.jar', 'api'), home.write('guava-33.0.jar', 'mine')].join(delimiter),
  );
  expect(await resolved(true)).toEqual([
    'api',
    'mine',
    ...withoutPom.filter((each) => !/:guava:/.test(each)),
    ...server,
  ]);
  expect(repository.requests.filter((path) => /papermc|brigadier/.test(path))).toEqual([]);
});

test('with every library in BBMC_PAPER_API, Maven is not needed', async () => {
  const jars = [...withoutPom, ...serverRoots].map((each) => home.write(`${each.split(':')[1]}-1.jar`));
  vi.stubEnv('BBMC_PAPER_API', jars.join(delimiter));
  expect(await mockbukkitJars(false)).toEqual(jars);
});

test('an API whose POM names no dependency still gets its libraries', async () => {
  repository.publish(paperApi);
  expect(await resolved(true)).toEqual([paperApi, brigadier, ...withoutPom, ...server]);
});

test('a missing entry of BBMC_PAPER_API is named', () => {
  vi.stubEnv('BBMC_PAPER_API', join(home.folder, 'typo.jar'));
  expect(mockbukkitAvailable().reason).toMatch(/BBMC_PAPER_API names .*typo.jar, which does not exist/);
});

test('with no network, it points to the sandbox', async () => {
  repository.close();
  await expect(mockbukkitJars(true)).rejects.toThrow(/could not be downloaded.*You may be offline.*--server sandbox/s);
});
