// An owner's two steps: bbmc.jar and a plugin's jar go into plugins/, and the server starts as before.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Client } from './client.js';
import { startWithDropIn } from './drop-in.js';
import { freePort, serverFolder } from './server-folder.js';
import type { ServerProcess } from './server-process.js';
import { bbmc, patience } from './settings.js';

let server: ServerProcess;
let steve: Client;

beforeAll(async () => {
  const port = await freePort();
  const folder = serverFolder(port);
  bbmc('build', fileURLToPath(new URL('../../../examples/hello', import.meta.url)), '--out', join(folder, 'plugins'));
  server = startWithDropIn(folder, '--with-node');
  await server.ready();
  steve = await Client.join('Steve', port, server);
  await server.type('gamemode creative Steve', /game mode/i);
});

afterEach(({ task }) => {
  if (task.result?.state === 'fail') console.log(`The server logged:\n${server.log}`);
});

afterAll(async () => {
  steve?.bot.end();
  await server?.remove();
});

const breaks = () => server.log.match(/Steve tried to break/g)?.length;

/** The client takes the block away by itself, so it is there again only if the server has sent it back. */
async function expectCancelledBreak(east: number) {
  const position = await steve.blockBeside(east);
  await server.logs(/Steve tried to break GRASS\w* with AIR/, () => steve.bot.dig(steve.bot.blockAt(position)));
  await expect.poll(() => steve.bot.blockAt(position).boundingBox, patience).toBe('block');
}

test("with only plain java and the two jars, the plugin cancels a client's break", async () => {
  await expectCancelledBreak(2);
  expect(await steve.say('/hello', 'Hello')).toContain(`Hello, Steve! This is Node ${process.version}.`);
});

test("after the server's own reload the player is still on, and one handler cancels a break", async () => {
  await server.type('bukkit:reload confirm', /Enabling hello.*Reload complete/s);
  await expectCancelledBreak(-2);
  await steve.say('/hello', 'Hello');
  expect(breaks()).toBe(2);
  expect(server.log.match(/Done \(|Ready for connections/g)).toHaveLength(1);
});

test('stop saves the world and exits with 0', async () => {
  expect(await server.stop()).toEqual([0, null]);
  expect(readdirSync(server.folder, { recursive: true })).toContainEqual(expect.stringMatching(/\.mca$/));
  expect(server.log).not.toMatch(/SEVERE|ERROR/);
});
