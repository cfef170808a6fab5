import { once } from 'node:events';
import { loadMineflayer } from '@bbmc/build/npm';
import { expect, vi } from 'vitest';
import { host } from './server-folder.js';
import type { ServerProcess } from './server-process.js';
import { patience } from './settings.js';

const { createBot } = loadMineflayer();

/** A player with a real client. */
export class Client {
  readonly bot;
  readonly heard: string[] = [];
  connected = true;

  /** @param still sends no positions. Glowstone takes one that is left over from the server before for cheating. */
  constructor(username: string, port: number, version: string, { still = false } = {}) {
    this.bot = createBot({ host, port, version, username, auth: 'offline', plugins: { physics: !still } });
    this.bot.on('messagestr', (text) => this.heard.push(text));
    this.bot.on('end', () => (this.connected = false));
  }

  static async join(username: string, port: number, server: ServerProcess) {
    const client = new Client(username, port, server.version);
    await once(client.bot, 'spawn', { signal: AbortSignal.timeout(patience.timeout) }).catch((cause) => {
      throw new Error(`The client did not get in:\n${server.log}`, { cause });
    });
    await vi.waitUntil(() => client.bot.entity.onGround, patience);
    return client;
  }

  /** Does something, and gives what the client is sent from then until a message has the last words. */
  async upTo(lastWords: string, action: () => unknown) {
    const from = this.heard.length;
    await action();
    await vi.waitFor(() => expect(this.heard.slice(from).join('\n')).toContain(lastWords), patience);
    return this.heard.slice(from);
  }

  say(text: string, lastWords: string) {
    return this.upTo(lastWords, () => this.bot.chat(text));
  }

  /** Waits until the ground there can be broken with one click. */
  async blockBeside(east: number) {
    const { bot } = this;
    const position = bot.entity.position.offset(east, -1, 0).floored();
    await vi.waitUntil(
      () => bot.blockAt(position)?.boundingBox === 'block' && bot.game.gameMode === 'creative',
      patience,
    );
    return position;
  }

  async digBeside(east: number, lastWords = 'The block is') {
    const { bot } = this;
    const position = await this.blockBeside(east);
    const messages = await this.upTo(lastWords, () => bot.dig(bot.blockAt(position)));
    return { messages, seen: () => bot.blockAt(position).boundingBox };
  }
}
