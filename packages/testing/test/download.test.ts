import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { join } from 'node:path';
import { cacheFolder } from '@bbmc/maven/internal';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { download, fetchJson } from '../src/download/download.js';
import { progressLine } from '../src/download/progress.js';
import { folderWith } from './driver/project.js';

// The pauses between tries would only make the tests slow.
vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }));

const body = Buffer.alloc(300_000, 'jar');
const checksum = { algorithm: 'sha256', value: createHash('sha256').update(body).digest('hex') } as const;

beforeEach(() => {
  for (const name of Object.keys(process.env)) if (/proxy$/i.test(name)) vi.stubEnv(name, undefined);
});
afterEach(() => vi.unstubAllEnvs());

async function listen(server: Server): Promise<string> {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A server that gives these answers in turn, and the last one from then on. */
async function mock(...answers: RequestListener[]) {
  const paths: string[] = [];
  const server = createServer((request, response) => {
    paths.push(request.url!);
    answers[Math.min(paths.length, answers.length) - 1]!(request, response);
  });
  const url = `${await listen(server)}/a.jar`;
  const folder = folderWith();
  const options = { url, file: join(folder, 'a.jar'), label: 'The jar', checksum, onProgress: vi.fn() };
  return { server, paths, folder, options };
}

const whole: RequestListener = (_, response) => response.end(body);
const wrong: RequestListener = (_, response) => response.end(Buffer.alloc(body.length));
const cut: RequestListener = (_, response) =>
  response.writeHead(200, { 'content-length': body.length }).write(body.subarray(0, 999), () => response.destroy());
const status =
  (code: number, headers = {}): RequestListener =>
  (_, response) =>
    response.writeHead(code, headers).end();

test('a file is downloaded once, with progress, and then kept', async () => {
  const { paths, options } = await mock(whole);
  expect(readFileSync(await download(options)).equals(body)).toBe(true);
  expect(options.onProgress).toHaveBeenLastCalledWith(body.length, body.length);
  await download(options);
  expect(paths).toHaveLength(1);
});

test('a kept file that has gone bad is downloaded again', async () => {
  const { options } = await mock(whole);
  writeFileSync(options.file, 'half');
  expect(readFileSync(await download(options)).equals(body)).toBe(true);
});

test('a server error, a cut transfer and a wrong checksum are each tried again', async () => {
  const { paths, folder, options } = await mock(status(503), cut, wrong, whole);
  expect(readFileSync(await download(options)).equals(body)).toBe(true);
  expect(paths).toHaveLength(4);
  expect(readdirSync(folder)).toEqual(['a.jar']);
});

test.each([
  ['a wrong checksum', wrong, 'DOWNLOAD_CHECKSUM', `and should be ${checksum.value}.`, 4],
  ['a cut transfer', cut, 'DOWNLOAD_FAILED', 'The jar could not be downloaded in 4 tries: the transfer was cut.', 4],
  ['a server error', status(500), 'DOWNLOAD_HTTP', 'answered 500 Internal Server Error.', 4],
  ['a missing file', status(404), 'DOWNLOAD_HTTP', 'answered 404 Not Found.', 1],
  ['a circle of redirects', status(302, { location: '/a.jar' }), 'DOWNLOAD_HTTP', 'redirects more than 5 times', 6],
])('%s is named, and leaves no file', async (_, answer, code, message, requests) => {
  const { paths, folder, options } = await mock(answer);
  await expect(download(options)).rejects.toMatchObject({ code, message: expect.stringContaining(message) });
  expect(paths).toHaveLength(requests);
  expect(readdirSync(folder)).toEqual([]);
});

test('a transfer that stalls does not hang', async () => {
  const { options } = await mock((_, response) => response.write('j'));
  await expect(download({ ...options, stallMs: 200 })).rejects.toThrow(/stalled|does not answer/);
});

test('what an interrupted download left is removed, but not one that is going on', async () => {
  const { folder, options } = await mock(whole);
  const abandoned = ['b.jar.00000000.part', 'b.jar.0.draft'];
  for (const name of [...abandoned, 'b.jar.1.draft']) writeFileSync(join(folder, name), '');
  for (const name of abandoned) utimesSync(join(folder, name), 1, 1);
  await download(options);
  expect(readdirSync(folder)).toEqual(['a.jar', 'b.jar.1.draft']);
});

test('a redirect is followed', async () => {
  const { paths, options } = await mock(status(302, { location: '/b.jar' }), whole);
  await download(options);
  expect(paths).toEqual(['/a.jar', '/b.jar']);
});

test('a server that cannot be reached gives the hint for working offline', async () => {
  const { server, options } = await mock(whole);
  await new Promise((resolve) => server.close(resolve));
  await expect(download({ ...options, offlineHint: 'Use the sandbox.' })).rejects.toMatchObject({
    code: 'DOWNLOAD_OFFLINE',
    message: expect.stringMatching(/cannot be reached \(ECONNREFUSED\)\.\nYou may be offline.*\nUse the sandbox\.$/),
  });
});

test('the proxy in the environment is used, unless NO_PROXY names the host', async () => {
  const { options } = await mock(whole);
  const { host, port } = new URL(options.url);
  const tunnels: string[] = [];
  const proxy = createServer().on('connect', (request, client) => {
    tunnels.push(request.url!);
    const target = connect(Number(port), '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    client
      .on('error', () => target.destroy())
      .pipe(target.on('error', () => client.destroy()))
      .pipe(client);
  });
  vi.stubEnv('HTTP_PROXY', await listen(proxy));
  expect(readFileSync(await download(options)).equals(body)).toBe(true);
  vi.stubEnv('NO_PROXY', '127.0.0.1');
  await download({ ...options, file: `${options.file}2` });
  expect(tunnels).toEqual([host]);
});

test('a page in place of JSON is shown', async () => {
  const { options } = await mock((_, response) => response.end('<html>Log in'));
  await expect(fetchJson(options.url, options)).rejects.toThrow('is not JSON, but starts with "<html>Log in"');
});

test('the bar fills in proportion', () => {
  expect(progressLine('Paper', 13e6, 52e6)).toBe('Paper [######------------------] 13.0 of 52.0 MB');
  expect(progressLine('Paper', 13e6, undefined)).toBe('Paper 13.0 MB');
});

test('BBMC_CACHE moves the cache', () => {
  const folder = folderWith();
  vi.stubEnv('BBMC_CACHE', folder);
  expect(cacheFolder('paper', 'a.jar')).toBe(join(folder, 'paper', 'a.jar'));
});
