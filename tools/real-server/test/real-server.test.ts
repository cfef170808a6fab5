// One server and one client, so these tests run in order and the first failure ends the run.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadMineflayer } from '@bbmc/build/npm';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { freePort, host, pluginSource, serverFolder } from './server-folder.js';

const folderOf = (name: string) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
const bbmc = join(folderOf('@bbmc/cli'), 'bin', 'bbmc.js');
const userPath = (path: string | undefined) =>
  path && resolve(fileURLToPath(new URL('../../..', import.meta.url)), path);
const jar = userPath(process.env.BBMC_SERVER_JAR);
if (!jar || !existsSync(jar)) {
  throw new Error(`Set BBMC_SERVER_JAR to a server's jar. ${jar ? `There is none at ${jar}.` : 'It is not set.'}`);
}

let folder;
let server;
let ended;
let log = '';
let bot;
const heard: string[] = [];
const patience = { timeout: 60_000 };

/** Says something, and gives what the client is sent from then until a message has the last words. */
async function say(text: string, lastWords: string) {
  return upTo(lastWords, () => bot.chat(text));
}

async function upTo(lastWords: string, action: () => unknown) {
  const from = heard.length;
  await action();
  await vi.waitFor(() => expect(heard.slice(from).join('\n')).toContain(lastWords), patience);
  return heard.slice(from);
}

/** Types a line at the console, and waits until the log from then on matches. */
async function type(line: string, answer: RegExp) {
  const from = log.length;
  server.stdin.write(`${line}\n`);
  await vi.waitFor(() => expect(log.slice(from)).toMatch(answer), patience);
}

async function digBeside(east: number, lastWords = 'The block is') {
  const position = bot.entity.position.offset(east, -1, 0).floored();
  await vi.waitUntil(
    () => bot.blockAt(position)?.boundingBox === 'block' && bot.game.gameMode === 'creative',
    patience,
  );
  const messages = await upTo(lastWords, () => bot.dig(bot.blockAt(position)));
  return { messages, seen: () => bot.blockAt(position).boundingBox };
}

beforeAll(async () => {
  const { createBot } = loadMineflayer();
  const port = await freePort();
  folder = serverFolder(port, userPath(process.env.BBMC_SERVER_FOLDER));
  execFileSync(process.execPath, [bbmc, 'build', folderOf('@bbmc/example-padlock'), '--out', join(folder, 'plugins')]);
  server = spawn(process.execPath, [bbmc, 'run', jar, 'nogui'], { cwd: folder });
  for (const stream of [server.stdout, server.stderr]) stream.setEncoding('utf8').on('data', (text) => (log += text));
  ended = once(server, 'close');

  const ready = /Done \(|Ready for connections/;
  await vi.waitUntil(() => ready.test(log) || server.stdout.closed, { timeout: 600_000 });
  // Glowstone does not answer the ping by which a client would find the version out.
  const version = /The API is (\d+(\.\d+)+)/.exec(log)?.[1];
  if (!ready.test(log) || !version) throw new Error(`The server or the plugin did not start:\n${log}`);

  bot = createBot({ host, port, version, username: 'Steve', auth: 'offline' });
  bot.on('messagestr', (text) => heard.push(text));
  await once(bot, 'spawn', { signal: AbortSignal.timeout(patience.timeout) }).catch((cause) => {
    throw new Error(`The client did not get in:\n${log}`, { cause });
  });
  await vi.waitUntil(() => bot.entity.onGround, patience);
});

afterEach(({ task }) => {
  if (task.result?.state === 'fail') console.log(`The server logged:\n${log}`);
});

afterAll(async () => {
  bot?.end();
  server?.kill('SIGKILL');
  await ended;
  if (folder) rmSync(folder, { recursive: true, force: true });
});

test('a command answers the player', async () => {
  expect(await say('/hello Zoë', 'Hello')).toContain('Hello Zoë, from the first edition');
});

test('Tab completes its argument', async () => {
  const offers = await bot.tabComplete('/hello ap');
  // Since 1.13 an offer is an object.
  expect(offers.map((offer) => (typeof offer === 'string' ? offer : offer.match))).toEqual(['apple', 'apricot']);
});

test('code resumes on the server thread after file I/O, and a subclass runs as a task', async () => {
  expect(await say('/later', 'two ticks')).toEqual(['After a file: primary=true', 'After two ticks: primary=true']);
});

test("a handler changes chat on the server's own chat thread", async () => {
  expect(await say('good day', 'GOOD DAY')).toEqual(['<Steve> GOOD DAY (primary=false)']);
});

test('a cancelled break leaves the block, on the server and in the client', async () => {
  await say('/guard on', 'Guarding');
  const { messages, seen } = await digBeside(2);
  expect(messages).toEqual(['first: AIR in hand', 'The block is there']);
  await expect.poll(seen, patience).toBe('block');
});

test('a break that is not cancelled removes the block', async () => {
  await say('/guard off', 'Guarding');
  expect((await digBeside(2)).messages).toEqual(['first: AIR in hand', 'The block is gone']);
});

test('a player without the permission cannot reload', async () => {
  await say('/bbmc reload probe', 'permission');
  expect(log).not.toContain('cleaned up');
});

test('a reload swaps the code while the player stays on, and leaves no old handler', async () => {
  writeFileSync(join(folder, 'scripts/probe.ts'), pluginSource.replace("'first'", "'second'"));
  await type('bbmc reload probe', /first edition has cleaned up.*Reloaded probe/s);
  expect(await say('/hello again', 'Hello')).toEqual(['Hello again, from the second edition']);
  expect((await digBeside(-2)).messages).toEqual(['second: AIR in hand', 'The block is there']);
});

test.for(['at first', 'after a reload'])('%s, a handler awaits bcrypt while a task sleeps in Java', async (when) => {
  const east = when === 'at first' ? 3 : -3;
  if (when === 'after a reload') await type('bbmc reload padlock', /The audit has begun/);
  expect(log).toContain('The audit has begun');
  await type('padlock open sesame', /The world is locked/);

  await say('/key open barley', 'You hold a key');
  const refused = await digBeside(east, 'Your key');
  expect(refused.messages).toContain('Your key does not fit.');
  await expect.poll(refused.seen, patience).toBe('block');

  await say('/key open sesame', 'You hold a key');
  const allowed = await digBeside(east, 'Your key');
  expect(allowed.messages).toContain('Your key fits.');
  await expect.poll(allowed.seen, patience).toBe('empty');

  await type('audit', /Audit: 1 allowed, 1 refused/);
});

test('stop waits for the clean-up, saves the world and exits with 0', async () => {
  server.stdin.write('stop\n');
  expect(await ended).toEqual([0, null]);
  expect(log).toContain('The second edition has cleaned up');
  expect(readdirSync(folder, { recursive: true })).toContainEqual(expect.stringMatching(/\.mca$/));
  expect(log).not.toMatch(/SEVERE|ERROR/);
});
