import { once } from 'node:events';
import { createServer, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { expect, onTestFinished } from 'vitest';
import { type Check, markup } from '../trial.js';

async function listen(answer?: RequestListener) {
  const web = createServer(answer).listen(0, '127.0.0.1');
  await once(web, 'listening');
  onTestFinished(() => web.close().closeAllConnections());
  return { web, port: (web.address() as AddressInfo).port };
}

export const node: Record<string, Check> = {
  async 'A database'(trial) {
    // PostgreSQL itself, compiled to WebAssembly.
    const db = await PGlite.create();
    const socket = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 8 });
    await socket.start();
    onTestFinished(() => socket.stop().then(() => db.close()));
    await trial.enable(`url: postgres://postgres@${socket.getServerConn()}/postgres`);
    const [reporter, staff] = [await trial.join('Reporter'), await trial.join('Staff', { op: true })];

    const text = `Zoë's '); DROP TABLE reports; -- $1 ${markup}`;
    await expect.poll(() => reporter.complete('/repor')).toContainEqual(expect.stringMatching(/report$/));
    await reporter.run(`/report ${text}`);
    await reporter.nextMessage('Your report is saved.');
    expect((await db.query('SELECT author, body FROM reports')).rows).toEqual([{ author: 'Reporter', body: text }]);
    await staff.run('/reports');
    expect(await staff.nextMessage('Reporter:')).toBe(`Reporter: ${text}`);

    expect(socket.getStats().activeConnections).toBeGreaterThan(0);
    await trial.disable();
    await expect.poll(() => socket.getStats().activeConnections).toBe(0);
  },

  async 'A web hook'(trial) {
    const posts: { type?: string; body: unknown; response: ServerResponse }[] = [];
    const { port } = await listen(async (request, response) => {
      posts.push({ type: request.headers['content-type'], body: await json(request), response });
    });
    await trial.enable(`url: http://127.0.0.1:${port}/secret`);
    const [caller, second] = [await trial.join('_Caller_'), await trial.join('Second')];

    // The command is over, and the server goes on, before the web hook has answered.
    expect(await caller.run('/callstaff @everyone "help" <@1> [here](there) \\**')).toEqual([]);
    await expect.poll(() => posts).toHaveLength(1);
    expect([posts[0]?.type, posts[0]?.body]).toEqual([
      'application/json',
      {
        content: String.raw`\_Caller\_: @everyone "help" \<@1\> \[here\](there) \\\*\*`,
        allowed_mentions: { parse: [] },
      },
    ]);
    posts[0]?.response.writeHead(204).end();
    await caller.nextMessage('The staff have been told.');
    expect(await caller.run('/callstaff again')).toEqual([expect.stringMatching(/^Wait /)]);

    await second.run('/callstaff me too');
    await expect.poll(() => posts).toHaveLength(2);
    posts[1]?.response.writeHead(429).end('slow down');
    await expect(second.nextMessage('told')).rejects.toThrow('The web hook answered 429: slow down');
    expect(trial.server.log.join()).not.toContain('secret');
  },

  async 'A status endpoint'(trial) {
    const { web, port } = await listen();
    await once(web.close(), 'close');
    await trial.enable(`port: ${port}`);
    await trial.join('Seen');
    const get = (path: string) => fetch(`http://127.0.0.1:${port}${path}`);
    await expect.poll(async () => (await get('/status')).json()).toEqual({ players: ['Seen'] });
    expect((await get('/other')).status).toBe(404);
    await trial.disable();
    await expect(get('/status')).rejects.toThrow('fetch failed');
  },

  async 'Heavy work in a Worker'(trial) {
    const old = Array.from({ length: 20 }, (_, i) => `Griefer broke ${i}\r\nnoise`);
    trial.write('logs/2025-01-01-2.log.gz', gzipSync(old.join('\r\n')));
    trial.write('logs/2025-01-01-10.log.gz', gzipSync(`Griefer said ${markup}\n`));
    trial.write('logs/latest.log', 'not packed');
    await trial.enable();
    const detective = await trial.join('Detective', { op: true });
    const before = detective.messages.length;
    await detective.run('/searchlogs Griefer');
    await detective.nextMessage('Griefer said');
    const last = Array.from({ length: 9 }, (_, i) => `Griefer broke ${i + 11}`);
    expect(detective.messages.slice(before)).toEqual([...last, `Griefer said ${markup}`]);
    await detective.run('/searchlogs .*');
    await detective.nextMessage('Nothing was found.');
  },
};
