import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { apiArtifacts, libraryArtifacts, pathOf } from '../../src/servers/mockbukkit/artifacts.js';
import { mockbukkitAvailable, mockbukkitJars } from '../../src/servers/mockbukkit/jars.js';

const snapshot = '/io/papermc/paper/paper-api/1.21.11-R0.1-SNAPSHOT';
const build = `${snapshot}/paper-api-1.21.11-R0.1-20260102.030405-67.jar`;
const metadata = '<snapshot><timestamp>20260102.030405</timestamp><buildNumber>67</buildNumber></snapshot>';

let home;
let repository;
let requests: string[];
/** Answers that take the place of the right ones, by path. */
let faults: Record<string, (response) => void>;

beforeEach(async () => {
  home = mkdtempSync(join(tmpdir(), 'bbmc home é'));
  requests = [];
  faults = {};
  // Each jar's content is its own path.
  repository = createServer(({ url = '' }, response) => {
    requests.push(url);
    if (faults[url]) faults[url](response);
    else if (url.endsWith('.xml')) response.end(metadata);
    else if (url.endsWith('.sha1'))
      response.end(`${createHash('sha1').update(url.slice(0, -5)).digest('hex')}  a.jar\n`);
    else response.end(url);
  }).listen(0, '127.0.0.1');
  await once(repository, 'listening');
  const address = `http://127.0.0.1:${(repository.address() as AddressInfo).port}/`;
  const env = { HOME: home, USERPROFILE: home, BBMC_CACHE: join(home, 'cache'), BBMC_MAVEN_REPOSITORY: address };
  for (const [name, value] of Object.entries({ ...env, BBMC_PAPER_API: '', NO_PROXY: '*', no_proxy: '*' }))
    vi.stubEnv(name, value);
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  repository.close();
  repository.closeAllConnections();
  rmSync(home, { recursive: true });
});

function write(path: string, content = '') {
  mkdirSync(dirname(join(home, path)), { recursive: true });
  writeFileSync(join(home, path), content);
  return join(home, path);
}

test('with no jars it says how to get them, and downloads nothing unasked', async () => {
  expect(mockbukkitAvailable()).toEqual({
    available: false,
    reason: expect.stringMatching(/lacks paper-api.*bbmc dev --server mockbukkit.*BBMC_PAPER_API/),
  });
  await expect(mockbukkitJars(false)).rejects.toMatchObject({ code: 'MOCKBUKKIT_UNAVAILABLE' });
  expect(requests).toEqual([]);
});

test("it downloads the snapshot's latest build and every library, once", async () => {
  const jars = await mockbukkitJars(true);
  expect(jars).toHaveLength(apiArtifacts.length + libraryArtifacts.length);
  expect(readFileSync(jars[0], 'utf8')).toBe(build);
  requests = [];
  expect(await mockbukkitJars(false)).toEqual(jars);
  expect(requests).toEqual([]);
});

test('jars in BBMC_PAPER_API and in the local Maven repository are not downloaded', async () => {
  const given = write('my api/guava-33.0.jar');
  vi.stubEnv('BBMC_PAPER_API', given);
  write(
    '.m2/settings.xml',
    '<!-- <localRepository>/no</localRepository> --><localRepository>${user.home}/r</localRepository>',
  );
  const local = write(`r/${pathOf(libraryArtifacts[0])}`);
  const jars = await mockbukkitJars(true);
  expect(jars.slice(0, 2)).toEqual([given, local]);
  expect(requests.filter((path) => /paper|brigadier|mockbukkit|^guava-/.test(basename(path)))).toEqual([]);
});

test('a missing entry of BBMC_PAPER_API is named', () => {
  vi.stubEnv('BBMC_PAPER_API', join(home, 'typo.jar'));
  expect(mockbukkitAvailable().reason).toMatch(/BBMC_PAPER_API names .*typo.jar, which does not exist/);
});

test('a cut transfer is tried again', async () => {
  faults[build] = (response) => {
    delete faults[build];
    response.writeHead(200, { 'content-length': 1000 }).write('start', () => response.destroy());
  };
  expect(readFileSync((await mockbukkitJars(true))[0], 'utf8')).toBe(build);
});

test.each([
  ['an empty list of builds', `${snapshot}/maven-metadata.xml`, 200, /paper-api.*lists no build/],
  ['a missing jar', build, 404, /paper-api.*404/s],
  ['a wrong checksum', build, 200, /paper-api.*checksum is/s],
  ['a checksum that is none', `${build}.sha1`, 200, /paper-api.*has no checksum/],
])('%s is an error, and leaves no jar', async (_, path, status, message) => {
  faults[path] = (response) => response.writeHead(status).end('<html/>');
  await expect(mockbukkitJars(true)).rejects.toThrow(message);
  expect(existsSync(join(home, 'cache/maven', pathOf(apiArtifacts[0])))).toBe(false);
});
