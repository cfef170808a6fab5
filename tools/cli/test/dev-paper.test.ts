// Everything here runs against a mock of PaperMC's service, whose "Paper" is a jar that prints two lines.
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileJava, packJar } from '@bbmc/build/jdk';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { bbmc, folderWith } from './run-bbmc.js';

let jar: Buffer;
beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), 'bbmc-stand-in-'));
  const [classes, file] = [join(folder, 'classes'), join(folder, 'server.jar')];
  compileJava({ sources: [fileURLToPath(new URL('stand-in-server', import.meta.url))], out: classes });
  packJar({ classes, jar: file, mainClass: 'StandIn' });
  jar = readFileSync(file);
  rmSync(folder, { recursive: true });
});

interface Service {
  /** Each version's builds, as [id, channel]. */
  versions?: Record<string, [number, string][]>;
  minJava?: number;
  serveJar?: RequestListener;
}

const usual: Service['versions'] = {
  '26.1-pre1': [[1, 'STABLE']],
  '26.1': [[3, 'ALPHA']],
  '1.21.11': [
    [9, 'BETA'],
    [8, 'STABLE'],
    [7, 'STABLE'],
  ],
  '1.21.9': [[2, 'STABLE']],
};

async function mockPaper({ versions = usual, minJava = 17, serveJar = (_, res) => res.end(jar) }: Service = {}) {
  const downloads: string[] = [];
  const server = createServer((request, response) => {
    const [, version, builds] = /^\/v3\/projects\/paper(?:\/versions\/([^/]+)(\/builds)?)?$/.exec(request.url!) ?? [];
    const json = (value: unknown) => response.end(JSON.stringify(value));
    if (request.url!.endsWith('.jar')) {
      downloads.push(request.url!);
      return serveJar(request, response);
    }
    if (!version) return json({ project: { id: 'paper' }, versions: { all: Object.keys(versions!) } });
    if (!versions![version]) return response.writeHead(404).end('{}');
    if (!builds) return json({ version: { id: version, java: { version: { minimum: minJava } } } });
    const checksums = { sha256: createHash('sha256').update(jar).digest('hex') };
    const file = (id: number) => ({ checksums, size: jar.length, url: `${address}/${version}-${id}.jar` });
    json(versions![version].map(([id, channel]) => ({ id, channel, downloads: { 'server:default': file(id) } })));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const close = () => new Promise((resolve) => server.close(resolve));
  onTestFinished(() => void server.close());

  const cwd = folderWith({ 'package.json': '{ "name": "demo" }', 'src/index.ts': '' });
  const env = { BBMC_PAPER_DOWNLOADS: address, BBMC_CACHE: join(cwd, 'cache'), no_proxy: '*' };
  const dev = (...args: string[]) => bbmc(['dev', ...args], { cwd, env, input: 'yes\n' });
  return { dev, downloads, close, cwd };
}

test('the newest stable build is downloaded once and started, and then works offline', async () => {
  const { dev, downloads, close, cwd } = await mockPaper();
  const first = await dev('--accept-eula', '--jvm-option', '-Dgreeting=hi', '--server-arg=--port=1');
  expect(first.stderr).toContain('Downloading Paper 1.21.11 build 8');
  expect(first.stdout).toMatch(/started with nogui --port=1, greeting hi\s+in paper-1\.21\.11/);
  expect(first.code).toBe(0);
  expect(readFileSync(join(cwd, '.bbmc/paper-1.21.11/server.properties'), 'utf8')).toContain('server-ip=127.0.0.1');

  expect((await dev()).stdout).toContain('started with nogui');
  await close();
  expect((await dev()).output).toMatch(/cannot be asked .* Using Paper 1\.21\.11 build 8[\s\S]*started with nogui/);
  expect(downloads).toEqual(['/1.21.11-8.jar']);
});

test('latest skips previews and versions with no stable build, which can still be asked for', async () => {
  const { dev, downloads } = await mockPaper();
  await dev('--minecraft', 'latest', '--accept-eula');
  expect((await dev('--minecraft', '26.1', '--accept-eula')).stderr).toContain('26.1 has no stable build yet');
  expect(downloads).toEqual(['/1.21.11-8.jar', '/26.1-3.jar']);
});

test('without the flag nothing accepts the EULA, not even a piped "yes"', async () => {
  const { dev, downloads, cwd } = await mockPaper();
  expect(await dev()).toMatchObject({ code: 1, stderr: expect.stringContaining('If you do, add --accept-eula.') });
  expect(readdirSync(join(cwd, '.bbmc/paper-1.21.11'))).toEqual([]);
  expect(downloads).toEqual([]);
});

test('offline, it says so and names the sandbox', async () => {
  const { dev, close } = await mockPaper();
  await close();
  const { code, stderr } = await dev();
  expect(stderr).toMatch(/^error: .*cannot be reached.*\nYou may be offline.*\n.*--server sandbox\.\n$/);
  expect(code).toBe(1);
});

const cut: RequestListener = (_, res) => res.write(jar.subarray(0, 99), () => res.destroy());

test.each<[string, Service, string[], string]>([
  ['a version with no builds', { versions: { '1.21.11': [] } }, [], 'PaperMC lists no build of 1.21.11'],
  ['no versions', { versions: {} }, ['--minecraft=latest'], 'PaperMC lists no stable version'],
  ['an unknown version', {}, ['--minecraft=1.99'], 'no Paper 1.99. Its newest versions are: 26.1, 1.21.11, 1.21.9.'],
  ['a Java that is too old', { minJava: 99 }, [], 'Java 99 or newer'],
  ['a refusal', { serveJar: (_, res) => res.writeHead(403).end() }, [], 'answered 403'],
  ['a cut transfer', { serveJar: cut }, [], 'the transfer was cut'],
  ['a wrong checksum', { serveJar: (_, res) => res.end(Buffer.alloc(jar.length)) }, [], 'its sha256 checksum is'],
])('%s is explained, and nothing is cached or started', async (_, service, args, message) => {
  const { dev, cwd } = await mockPaper(service);
  const { code, stdout, stderr } = await dev('--accept-eula', ...args);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([code, stdout]).toEqual([1, '']);
  expect(existsSync(join(cwd, 'cache/paper')) ? readdirSync(join(cwd, 'cache/paper')) : []).toEqual([]);
});

test('any jar can be the server, in the folder that --dir names', async () => {
  const cwd = folderWith({ 'my server.jar': jar, 'hello.ts': '' });
  const { code, stdout } = await bbmc(['dev', 'hello.ts', '--server', 'my server.jar', '--dir', 'run'], { cwd });
  expect(stdout).toMatch(/started with nogui, greeting null\s+in run/);
  expect(existsSync(join(cwd, 'run/eula.txt'))).toBe(false);
  expect(code).toBe(0);
});
