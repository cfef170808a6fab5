import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { installedJdks } from '@bbmc/build/jdk';
import { loadMineflayer } from '@bbmc/build/npm';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';

const jdk = installedJdks().find(({ version }) => version >= 25);
const names = ['Ann', 'Ben', 'Cas', 'Dev', 'Eve', 'Fay'];
const patience = { timeout: 90_000 };

describe.skipIf(!jdk)(jdk ? 'Minestom' : 'Minestom (it needs JDK 25, and none is installed)', () => {
  let createBot;
  beforeAll(() => {
    ({ createBot } = loadMineflayer());
  });

  /** Gives the greeting that a client gets, and the block that it lands on. */
  async function join(username: string, port: number) {
    const bot = createBot({ host: '127.0.0.1', port, username, version: '1.21.11', auth: 'offline', logErrors: false });
    // The server's end resets the connection.
    bot.on('error', () => {});
    onTestFinished(() => bot.end());
    const [greeting] = await once(bot, 'messagestr');
    const below = await vi.waitUntil(
      () => bot.entity.onGround && bot.blockAt(bot.entity.position.offset(0, -1, 0)),
      patience,
    );
    return { greeting, block: below.name };
  }

  test('six players join at once, while the handler of each waits for chunks that TypeScript generates', async () => {
    const server = spawn(process.execPath, ['dist/main.js', '0'], { env: { ...process.env, JAVA_HOME: jdk!.home } });
    const ended = once(server, 'close');
    let log = '';
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));
    onTestFinished(({ task }) => {
      server.kill('SIGKILL');
      if (task.result?.state === 'fail') console.log(`The server logged:\n${log}`);
    });
    const [, port] = await vi.waitUntil(() => /Listening on \S+:(\d+)\n/.exec(log), patience);

    const players = await Promise.all(names.map((name) => join(name, Number(port))));

    const greeted = players.map(({ greeting }) => /^Welcome to plot (\d), (\w+)$/.exec(greeting) ?? []);
    expect(greeted.map(([, , name]) => name)).toEqual(names);
    expect(greeted.map(([, plot]) => Number(plot)).sort()).toEqual([0, 1, 2, 3, 4, 5]);
    expect(players.map(({ block }) => block)).toEqual(names.map(() => 'gold_block'));
    expect(log.match(/\w+(?= waited for 9 chunks)/g)?.sort()).toEqual(names);
    expect(log).not.toMatch(/ERROR|Exception|deadlock/i);

    server.kill('SIGINT');
    expect(await ended).toEqual([0, null]);
    expect(log).toContain('server stopped successfully');
  });
});
