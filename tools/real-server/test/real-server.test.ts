// One server and one client, so these tests run in order and the first failure ends the run.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Client } from './client.js';
import { freePort, pluginSource, serverFolder } from './server-folder.js';
import { ServerProcess } from './server-process.js';
import { bbmc, bbmcScript, folderOf, patience, serverJar } from './settings.js';

let server: ServerProcess;
let steve: Client;

beforeAll(async () => {
  const port = await freePort();
  const folder = serverFolder(port, 'probe.ts');
  bbmc('build', folderOf('@bbmc/example-padlock'), '--out', join(folder, 'plugins'));
  server = new ServerProcess(folder, [process.execPath, bbmcScript, 'run', serverJar, 'nogui']);
  await server.ready();
  steve = await Client.join('Steve', port, server);
});

afterEach(({ task }) => {
  if (task.result?.state === 'fail') console.log(`The server logged:\n${server.log}`);
});

afterAll(async () => {
  steve?.bot.end();
  await server?.remove();
});

test('a command answers the player', async () => {
  expect(await steve.say('/hello Zoë', 'Hello')).toContain('Hello Zoë, from the first edition');
});

test('Tab completes its argument', async () => {
  const offers = await steve.bot.tabComplete('/hello ap');
  // Since 1.13 an offer is an object.
  expect(offers.map((offer) => (typeof offer === 'string' ? offer : offer.match))).toEqual(['apple', 'apricot']);
});

test('code resumes on the server thread after file I/O, and a subclass runs as a task', async () => {
  expect(await steve.say('/later', 'two ticks')).toEqual([
    'After a file: primary=true',
    'After two ticks: primary=true',
  ]);
});

test("a handler changes chat on the server's own chat thread", async () => {
  expect(await steve.say('good day', 'GOOD DAY')).toEqual(['<Steve> GOOD DAY (primary=false)']);
});

test('a cancelled break leaves the block, on the server and in the client', async () => {
  await steve.say('/guard on', 'Guarding');
  const { messages, seen } = await steve.digBeside(2);
  expect(messages).toEqual(['first: AIR in hand', 'The block is there']);
  await expect.poll(seen, patience).toBe('block');
});

test('a break that is not cancelled removes the block', async () => {
  await steve.say('/guard off', 'Guarding');
  expect((await steve.digBeside(2)).messages).toEqual(['first: AIR in hand', 'The block is gone']);
});

test('stairs that are copied in bulk, at once or over ticks, face the same way in the client', async () => {
  expect(await steve.say('/build', 'Built')).toEqual(['Built 1 of 2']);
  const { bot } = steve;
  const here = bot.entity.position.floored();
  const pairAt = (y: number) => [0, 1].map((east) => bot.blockAt(here.offset(east, y - here.y, 0))?.stateId);
  await expect.poll(() => [pairAt(201), pairAt(234)], patience).toEqual([pairAt(200), pairAt(200)]);
  expect(new Set([...pairAt(200), ...pairAt(202)]).size).toBe(3);
});

test('a player without the permission cannot reload', async () => {
  await steve.say('/bbmc reload probe', 'permission');
  expect(server.log).not.toContain('cleaned up');
});

test('a reload swaps the code while the player stays on, and leaves no old handler', async () => {
  writeFileSync(join(server.folder, 'scripts/probe.ts'), pluginSource('probe.ts').replace("'first'", "'second'"));
  await server.type('bbmc reload probe', /first edition has cleaned up.*Reloaded probe/s);
  expect(await steve.say('/hello again', 'Hello')).toEqual(['Hello again, from the second edition']);
  expect((await steve.digBeside(-2)).messages).toEqual(['second: AIR in hand', 'The block is there']);
});

test.for(['at first', 'after a reload'])('%s, a handler awaits bcrypt while a task sleeps in Java', async (when) => {
  const east = when === 'at first' ? 3 : -3;
  if (when === 'after a reload') await server.type('bbmc reload padlock', /The audit has begun/);
  expect(server.log).toContain('The audit has begun');
  await server.type('padlock open sesame', /The world is locked/);

  await steve.say('/key open barley', 'You hold a key');
  const refused = await steve.digBeside(east, 'Your key');
  expect(refused.messages).toContain('Your key does not fit.');
  await expect.poll(refused.seen, patience).toBe('block');

  await steve.say('/key open sesame', 'You hold a key');
  const allowed = await steve.digBeside(east, 'Your key');
  expect(allowed.messages).toContain('Your key fits.');
  await expect.poll(allowed.seen, patience).toBe('empty');

  await server.type('audit', /Audit: 1 allowed, 1 refused/);
});

test('stop waits for the clean-up, saves the world and exits with 0', async () => {
  expect(await server.stop()).toEqual([0, null]);
  expect(server.log).toContain('The second edition has cleaned up');
  expect(readdirSync(server.folder, { recursive: true })).toContainEqual(expect.stringMatching(/\.mca$/));
  expect(server.log).not.toMatch(/SEVERE|ERROR/);
});
