import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

type Content = string | Uint8Array;

export interface Published {
  /** The default is the coordinates as text. */
  jar?: Content;
  sources?: Content;
  /** Coordinates, each with any more XML of its `<dependency>` after a space. */
  needs?: string[];
  /** More XML for the POM. */
  pom?: string;
}

export const snapshotBuild = '20260102.030405-67';

/** A Maven repository on loopback. */
export async function mockRepository() {
  const files = new Map<string, Content>();
  const requests: string[] = [];
  /** Answers that take the place of the right ones, for the paths that match. `false` leaves the right one. */
  const faults = new Map<RegExp, (response: ServerResponse, request: IncomingMessage) => unknown>();
  const server = createServer((request, response) => {
    const url = request.url ?? '';
    requests.push(url);
    const fault = [...faults].find(([pattern]) => pattern.test(url))?.[1];
    if (fault && fault(response, request) !== false) return;
    // A proxy is asked for whole addresses.
    const file = files.get(url.replace(/^http:\/\/[^/]+/, '').replace(/\.sha1$/, ''));
    if (file === undefined) response.writeHead(404).end();
    else response.end(url.endsWith('.sha1') ? createHash('sha1').update(file).digest('hex') : file);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const versions = new Map<string, string[]>();

  function publish(coordinates: string, { jar = coordinates, sources, needs = [], pom = '' }: Published = {}) {
    const [group = '', name = '', version = ''] = coordinates.split(':');
    const folder = `/${group.replaceAll('.', '/')}/${name}`;
    const start = `${folder}/${version}/${name}-${version.replace('SNAPSHOT', snapshotBuild)}`;
    const dependencies = needs.map((each) => `<dependency>${each.replace(/^\S+/, asXml)}</dependency>`).join('');
    const head = `<modelVersion>4.0.0</modelVersion>${asXml(coordinates)}${pom}`;
    files.set(`${start}.pom`, `<project>${head}<dependencies>${dependencies}</dependencies></project>`);
    files.set(`${start}.jar`, jar);
    if (sources) files.set(`${start}-sources.jar`, sources);
    versions.set(folder, [...(versions.get(folder) ?? []), `<version>${version}</version>`]);
    const metadata = (xml: string) => `<metadata><versioning>${xml}</versioning></metadata>`;
    files.set(`${folder}/maven-metadata.xml`, metadata(`<versions>${versions.get(folder)?.join('')}</versions>`));
    const [time, build] = snapshotBuild.split('-');
    const snapshot = `<snapshot><timestamp>${time}</timestamp><buildNumber>${build}</buildNumber></snapshot>`;
    files.set(
      `${folder}/${version}/maven-metadata.xml`,
      metadata(`${snapshot}<lastUpdated>20260102030405</lastUpdated>`),
    );
  }

  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${port}`, port, files, requests, faults, publish, close };
}

function asXml(coordinates: string): string {
  const [group, name, version] = coordinates.split(':');
  return `<groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>`;
}

/** A user's home, in which Maven has nothing yet, and whose settings send all that is not on loopback to `mirror`. */
export function mavenHome(mirror: string) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'bbmc home é ')));
  const write = (path: string, content: Content = '') => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
    return join(folder, path);
  };
  const mirrors = `<mirrors><mirror><id>mock</id><url>${mirror}</url><mirrorOf>external:*</mirrorOf></mirror></mirrors>`;
  write('maven/conf/settings.xml', `<settings>${mirrors}</settings>`);
  const unset = ['MAVEN_OPTS', 'MAVEN_ARGS', 'BBMC_MAVEN_REPOSITORY'].map((name) => [name, '']);
  const env: Record<string, string> = {
    ...Object.fromEntries(unset),
    HOME: folder,
    USERPROFILE: folder,
    MAVEN_HOME: join(folder, 'maven'),
    BBMC_CACHE: join(folder, 'cache'),
    no_proxy: '*',
  };
  return { folder, env, write, remove: () => rmSync(folder, { recursive: true, force: true }) };
}
