import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { jdkHome } from '@bbmc/build/jdk';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../../../cli/test/run-bbmc.js';
import { breakBlock, dropIn, java, refusal, serverFolder, withAbout } from './owner.js';

const platform = `${process.platform}-${process.arch}`;
const name = `node-v99.1.0-${platform}`;
const path = `/dist/v99.1.0/${name}.tar.gz`;
/** Stands for the 120 MB of a real one. */
const program = `#!/bin/sh\nexec "${process.execPath}" "$@"\n`;

/** Laid out as Node's own, which also has npm, with names too long for a plain tar. */
function archive(node = program): Buffer {
  const cwd = folderWith({
    [`${name}/LICENSE`]: 'licence',
    [`${name}/lib/${'node_modules/npm/'.repeat(20)}bin/node`]: 'not this one',
    [`${name}/bin/node`]: node,
  });
  return spawnSync('tar', ['-cz', name], { cwd }).stdout;
}

async function listen(answer: RequestListener) {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url!);
    answer(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { requests, address: `127.0.0.1:${(server.address() as AddressInfo).port}` };
}

function folderFor(mirror: string, { settings = '', bytes = program.length } = {}) {
  const pin = `node.${platform}=99.1.0 ${createHash('sha256').update(program).digest('hex')} ${bytes}\n`;
  return serverFolder({
    'plugins/bbmc.jar': withAbout(dropIn(), (about) => about + pin),
    'bbmc.properties': `node-mirror=http://${mirror}/dist/\n${settings}`,
  });
}

const stored = (cwd: string) => readdirSync(join(cwd, '.bbmc/runtime')).filter((file) => !file.startsWith('bbmc-'));

test('Node is downloaded once, past a redirect, a busy mirror and a cut, with its progress and its licence', async () => {
  const whole = archive();
  let tries = 0;
  const { address, requests } = await listen((request, response) => {
    if (request.url === path) response.writeHead(302, { location: '/moved' }).end();
    else if (++tries === 1) response.writeHead(503).end();
    else if (tries === 2)
      response
        .writeHead(200, { 'content-length': whole.length })
        .write(whole.subarray(0, 200), () => response.destroy());
    else response.end(whole);
  });
  const cwd = await folderFor(address);
  const first = java(cwd);
  expect(await first.run(...breakBlock)).toMatch(
    /Downloading Node 99\.1\.0[\s\S]*Node: \d+ of \d+ MB[\s\S]*was cancelled/,
  );
  await first.stop();
  expect(readdirSync(join(cwd, '.bbmc/runtime', name), { recursive: true }).sort()).toEqual([
    'LICENSE',
    'bin',
    'bin/node',
  ]);
  expect(await java(cwd).run(...breakBlock)).toContain('was cancelled');
  expect(requests).toEqual([path, '/moved', path, '/moved', path, '/moved']);
});

test.each([
  ['has a wrong checksum', () => archive(`${program}# changed`), /its checksum is wrong/],
  ['is always cut', () => archive().subarray(0, 200), /it ends too early/],
  ["is a proxy's page", () => Buffer.from('<html>Log in</html>'), /Not in GZIP format/],
  ['is not there', () => undefined, /HTTP 404/],
])('a download that %s is not kept, and the server starts', async (_, make, message) => {
  const body = make();
  const { address } = await listen((_, response) => response.writeHead(body ? 200 : 404).end(body));
  const cwd = await folderFor(`owner:secret@${address}`);
  const lines = await refusal(cwd);
  expect(lines).toMatch(message);
  expect(lines).toMatch(new RegExp(`from http://${address}${path}.*\n.*node-mirror`));
  expect(stored(cwd)).toEqual([]);
});

test('nothing is asked for where a setting forbids it, or the disk has no room', async () => {
  const { address, requests } = await listen((_, response) => response.end());
  expect(await refusal(await folderFor(address, { settings: 'node-download = false' }))).toContain('forbids');
  expect(await refusal(await folderFor(address, { bytes: 1e16 }))).toMatch(
    /Node needs \d+ MB, and \d+ are free\.\n.*Make room/,
  );
  expect(requests).toEqual([]);
});

test("the environment's proxy is used, with its password, unless the mirror is exempt", async () => {
  const whole = archive();
  const mirror = await listen((_, response) => response.writeHead(403).end());
  const proxy = await listen(({ headers }, response) => {
    if (headers['proxy-authorization'] === `Basic ${btoa('me:p@ss')}`) response.end(whole);
    else response.writeHead(407, { 'proxy-authenticate': 'Basic realm="out"' }).end();
  });
  const cwd = await folderFor(mirror.address);
  expect(await refusal(cwd, { env: { HTTP_PROXY: proxy.address } })).toContain(
    'HTTP 407 (through the proxy 127.0.0.1)',
  );
  const HTTP_PROXY = `http://me:p%40ss@${proxy.address}`;
  expect(await refusal(cwd, { env: { HTTP_PROXY, NO_PROXY: 'localhost, 127.0.0.1' } })).toContain('HTTP 403.');
  expect(await java(cwd, { env: { HTTP_PROXY } }).run(...breakBlock)).toContain('was cancelled');
  expect([mirror.requests, proxy.requests.at(-1)]).toEqual([[path], `http://${mirror.address}${path}`]);
});

test('two servers that start at once in one cache both run, and only what nobody has used for long goes from it', async () => {
  const whole = archive();
  const waiting: (() => void)[] = [];
  const { address } = await listen((_, response) => {
    if (waiting.push(() => response.end(whole)) === 2) for (const answer of waiting) answer();
  });
  const cache = folderWith({
    'runtime/bbmc-0.0.1-a/file': '',
    'runtime/bbmc-0.0.2-b/file': '',
    'runtime/x.draft/node': '',
  });
  for (const old of ['bbmc-0.0.1-a', 'x.draft']) utimesSync(join(cache, 'runtime', old), 1, 1);
  const options = { settings: `cache-folder=${cache}` };
  const servers = [await folderFor(address, options), await folderFor(address, options)].map((cwd) => java(cwd));
  for (const log of await Promise.all(servers.map(({ run }) => run(...breakBlock))))
    expect(log).toContain('was cancelled');
  expect(readdirSync(join(cache, 'runtime'))).toEqual(['bbmc-0.0.2-b', expect.stringMatching(/^bbmc-/), name]);
  expect(readFileSync(join(cache, 'runtime', name, 'bin/node'), 'utf8')).toBe(program);
});

test('on a platform with no download, or no addon, the message names it', async () => {
  const without = (pattern: RegExp, text: string) =>
    serverFolder({
      'plugins/bbmc.jar': withAbout(dropIn(), (about) => about.replace(pattern, text)),
      'bbmc.properties': '',
    });
  expect(await refusal(await without(/^node\..*/gm, ''))).toMatch(
    new RegExp(`no download for ${platform}.\n.*Install Node`),
  );
  expect(await refusal(await without(/platforms=.*/, 'platforms=sunos-x64'))).toContain(
    `for sunos-x64, and this machine is ${platform}`,
  );
});

test.runIf(process.platform === 'linux')(
  'on musl, for which Node has no download, it says how to install Node',
  async () => {
    const files = unzipSync(
      withAbout(dropIn(), (about) => about.replace(/platforms=.*/, `platforms=${platform}-musl`)),
    );
    files[`bbmc/runtime/${platform}-musl.tar.gz`] = files[`bbmc/runtime/${platform}.tar.gz`];
    // A process is known to use musl by the name of a library that it has loaded.
    const cwd = await serverFolder({ 'plugins/bbmc.jar': zipSync(files, { level: 0 }), 'bbmc.properties': '' });
    copyFileSync(join(jdkHome(), 'lib/libjsig.so'), join(cwd, 'ld-musl-imitated.so'));
    expect(await refusal(cwd, { env: { LD_PRELOAD: './ld-musl-imitated.so' } })).toMatch(
      /no download for linux-\w+-musl\.\n.*apk add nodejs/,
    );
  },
);

describe('on a disk of its own', () => {
  const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', '/mnt']).status === 0;
  /** Mounts a small disk as .bbmc, for the server's process alone. */
  function mounted(cwd: string, options: string) {
    mkdirSync(join(cwd, '.bbmc'), { recursive: true });
    const script = `PATH=/usr/bin:/bin mount -t tmpfs -o ${options} none .bbmc && exec "$@"`;
    return ['/usr/bin/unshare', '-rm', '/bin/sh', '-c', script, 'sh'];
  }

  test.for([
    ['size=2m', /No space left on device\.\n.*Make room/],
    ['ro', /Read-only file system\.\n.*let the server write/],
  ] as const)('with %s, the server starts and says so', async ([options, message], { skip }) => {
    skip(!canMount, 'this user may not mount a disk');
    const cwd = await serverFolder();
    expect(await refusal(cwd, { through: mounted(cwd, options) })).toMatch(message);
  });

  test("with noexec, bbmc runs from the user's cache, or says what to set", async ({ skip }) => {
    skip(!canMount, 'this user may not mount a disk');
    const cwd = await serverFolder();
    const through = mounted(cwd, 'noexec');
    const XDG_CACHE_HOME = folderWith();
    expect(await refusal(cwd, { through, env: { XDG_CACHE_HOME: join(cwd, '.bbmc') } })).toMatch(
      /noexec\)\.\n.*cache-folder/,
    );
    expect(await java(cwd, { through, env: { XDG_CACHE_HOME } }).run('where')).toContain(`host ${XDG_CACHE_HOME}`);
  });
});
