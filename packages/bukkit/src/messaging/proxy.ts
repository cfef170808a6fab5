import type { Player } from '#api';
import { ProxyError } from '../errors.js';
import type { Unsubscribe } from '../events/types.js';
import type { MessageChannel } from './channel.js';
import { encodeFields, FieldReader } from './wire.js';

const answerTimeoutMs = 5000;

/**
 * The BungeeCord or Velocity proxy in front of this server. Every message needs an online player to carry it, and a
 * question that has no answer within 5 seconds rejects with a `ProxyError`.
 */
export interface ProxyConnection {
  /** Moves a player to another server of the network. */
  connect(player: Player, server: string): void;
  /** Sends text to a player on any server, or to `ALL`. */
  tell(playerName: string, text: string): void;
  /** This server's name in the proxy's configuration. */
  serverName(): Promise<string>;
  servers(): Promise<string[]>;
  /** Of one server, or of the whole network. */
  playerCount(server?: string): Promise<number>;
  /** Of one server, or of the whole network. */
  playerNames(server?: string): Promise<string[]>;
  /** Sends up to 32,767 bytes to the plugins of one server, or of `ALL` the others. */
  forward(server: string, topic: string, data: Uint8Array): void;
  /** Hears what other servers `forward` under a topic. */
  onForward(topic: string, handler: (data: Uint8Array) => unknown): Unsubscribe;
}

export function connectProxy(channel: MessageChannel, anyPlayer: () => Player | undefined): ProxyConnection {
  const send = (...fields: (string | Uint8Array)[]) => {
    const carrier = anyPlayer();
    if (!carrier) throw new ProxyError(`${fields[0]} cannot reach the proxy: no player is online to carry it.`);
    channel.send(carrier, encodeFields(...fields));
  };

  /** Calls `handler` with the content of each message that starts with these fields. */
  const hear = <T>(start: readonly string[], read: (fields: FieldReader) => T, handler: (content: T) => unknown) =>
    channel.on((data) => {
      const fields = new FieldReader(data);
      let content: T;
      try {
        // The proxy answers with its own spelling of a server's name.
        if (
          !start.every((field, i) =>
            i ? fields.text().toLowerCase() === field.toLowerCase() : fields.text() === field,
          )
        ) {
          return undefined;
        }
        content = read(fields);
      } catch (error) {
        // With no proxy in front, a client can write to this channel. Its rubbish is not the plugin's fault.
        if (error instanceof RangeError) return undefined;
        throw error;
      }
      return handler(content);
    });

  const ask = <T>(question: readonly string[], read: (fields: FieldReader) => T) =>
    new Promise<T>((resolve, reject) => {
      send(...question);
      const stop = hear(question, read, async (answer) => {
        stop();
        clearTimeout(timer);
        resolve(answer);
      });
      const timer = setTimeout(() => {
        stop();
        reject(new ProxyError(`The proxy did not answer ${question.join(' ')}. Is this server behind one?`));
      }, answerTimeoutMs);
    });

  const names = (fields: FieldReader) => fields.text().split(', ').filter(Boolean);
  return {
    connect: (player, server) => channel.send(player, encodeFields('Connect', server)),
    tell: (playerName, text) => send('Message', playerName, text),
    serverName: () => ask(['GetServer'], (fields) => fields.text()),
    servers: () => ask(['GetServers'], names),
    playerCount: (server = 'ALL') => ask(['PlayerCount', server], (fields) => fields.int()),
    playerNames: (server = 'ALL') => ask(['PlayerList', server], names),
    forward: (server, topic, data) => send('Forward', server, topic, data),
    onForward: (topic, handler) => hear([topic], (fields) => fields.bytes(), handler),
  };
}
