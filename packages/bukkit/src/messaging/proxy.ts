import { inspect } from 'node:util';
import type { Player } from '#api';
import { didYouMean, InvalidValueError, ProxyError } from '../errors.js';
import type { Unsubscribe } from '../events/types.js';
import type { Lifetime } from '../plugin/lifetime.js';
import type { Carriers } from './carriers.js';
import type { MessageChannel } from './channel.js';
import { type Letter, Outbox } from './outbox.js';
import { type Preliminary, type Question, Questions, serverKey } from './questions.js';
import { encodeFields, type FieldReader, readWhole } from './wire.js';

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
  /** The names of the network's servers. */
  servers(): Promise<string[]>;
  /** Of one server, or of the whole network. */
  playerCount(server?: string): Promise<number>;
  /** Of one server, or of the whole network. It rejects if one server has more than 1,800 players. */
  playerNames(server?: string): Promise<string[]>;
  /**
   * Sends data to the plugins of one server, of `ALL` the others, or of the others that have a player `ONLINE`. With the
   * topic it has to fit in a plugin message, so keep it to 32,000 bytes.
   */
  forward(server: string, topic: string, data: Uint8Array): void;
  /** Hears what other servers `forward` under a topic. */
  onForward(topic: string, handler: (data: Uint8Array) => unknown): Unsubscribe;
}

export interface ProxyLink {
  readonly channel: MessageChannel;
  readonly carriers: Carriers;
  /** The longest message that this server sends. */
  readonly maxBytes: number;
}

/** A server that is sent a longer message disconnects the player whose connection brought it. */
const maxIncomingBytes = 32_767;
/** Names of 16 letters, with their commas, that are sure to fit in that. */
const maxNames = 1800;

export function connectProxy(life: Lifetime, { channel, carriers, maxBytes }: ProxyLink): ProxyConnection {
  const warn = (text: string) => life.plugin.getLogger().warning(text);
  const outbox = new Outbox(channel, carriers, warn);
  const questions = new Questions(channel, outbox);
  life.own(() => {
    questions.close();
    outbox.close();
  });

  function assertReachable(subject: string): void {
    life.assertRunning('use the proxy');
    if (!carriers.anyOnline) {
      throw new ProxyError(`${subject} cannot reach the proxy: no player is online to carry it.`);
    }
  }

  function post(letter: Letter): void {
    if (letter.data.length > maxBytes) {
      throw new InvalidValueError(
        `${letter.about} takes ${letter.data.length} bytes, and this server sends at most ${maxBytes}. Split it up.`,
      );
    }
    outbox.post(letter);
  }

  async function ask<T>(question: Question, read: (fields: FieldReader) => T, first?: Preliminary<T>): Promise<T> {
    assertReachable(question[0]);
    if (!life.plugin.isEnabled()) {
      throw new ProxyError(
        `${question[0]} can get no answer, because the server waits for this clean-up. Ask earlier.`,
      );
    }
    return questions.ask(question, read, first);
  }

  let known = new Set<string>();
  async function servers(): Promise<string[]> {
    const all = await ask(['GetServers'], names);
    known = new Set(all.map((name) => name.toLowerCase()));
    return [...all];
  }

  /** A proxy passes over a name that it does not know in silence, so a new one is looked up, without waiting. */
  function lookUp(server: string, unknown: (text: string) => void): void {
    if (known.has(server.toLowerCase())) return;
    const check = (all: string[]) => {
      if (all.some((name) => name.toLowerCase() === server.toLowerCase())) return;
      unknown(`The proxy has no server named "${server}".${didYouMean(server, all)} It has ${all.join(', ')}.`);
    };
    // A proxy that is out of reach is reported for the message itself.
    servers().then(check, () => {});
  }

  const warnedOf = new Set<string>();
  function warnIfUnknown(server: string): void {
    if (warnedOf.has(serverKey(server))) return;
    lookUp(server, (text) => {
      if (!warnedOf.has(serverKey(server))) warn(text);
      warnedOf.add(serverKey(server));
    });
  }

  async function askAbout<T>(
    subject: string,
    server: string,
    read: (fields: FieldReader) => T,
    first?: Preliminary<T>,
  ): Promise<T> {
    assertText(server, "A server's name");
    const answer = ask([subject, server], read, first);
    if (server !== 'ALL') lookUp(server, (text) => questions.fail([subject, server], new ProxyError(text)));
    return answer.catch((error) => {
      // The proxy may have lost that server since it was looked up.
      known.delete(server.toLowerCase());
      throw error;
    });
  }

  const playerCount = (server = 'ALL') => askAbout('PlayerCount', server, (fields) => fields.int());

  /** A proxy sends all the names in one message, however long, so they are counted first. */
  async function playerNames(server = 'ALL'): Promise<string[]> {
    const ifTooMany = async () => {
      const count = await playerCount(server);
      if (count <= maxNames) return undefined;
      if (server === 'ALL') {
        const lists = await Promise.all((await servers()).filter((name) => name !== 'ALL').map(playerNames));
        return [...new Set(lists.flat())];
      }
      throw new ProxyError(
        `${server} has ${count} players, and the names of more than ${maxNames} may not fit in the proxy's answer, ` +
          'which would disconnect the player who carries it. Use playerCount, or keep the names in a database.',
      );
    };
    return [...(await askAbout('PlayerList', server, names, ifTooMany))];
  }

  return {
    connect(player, server) {
      if (typeof player?.sendPluginMessage !== 'function') {
        throw new InvalidValueError(`connect moves a Player of this server, not ${inspect(player, { depth: 0 })}.`);
      }
      assertText(server, "A server's name");
      life.assertRunning('use the proxy');
      // First, while the player is still here to carry the question.
      warnIfUnknown(server);
      const about = `The move of ${player.getName()} to ${server}`;
      post({ data: encodeFields('Connect', server), about, through: player, sent: () => carriers.moving(player) });
    },
    tell(playerName, text) {
      assertText(playerName, "A player's name");
      assertText(text, 'What a player is told');
      assertReachable('Message');
      post({ data: encodeFields('Message', playerName, text), about: `The text for ${playerName}` });
    },
    serverName: () => ask(['GetServer'], (fields) => fields.text()),
    servers,
    playerCount,
    playerNames,
    forward(server, topic, data) {
      assertText(server, "A server's name");
      assertTopic(topic);
      // Text has always been passed on, in the form that Java's readUTF takes.
      const body = typeof data === 'string' ? encodeFields(data).subarray(2) : bytesOf(data);
      const empty = new Uint8Array();
      const limit = Math.min(
        maxIncomingBytes - encodeFields(topic, empty).length,
        maxBytes - encodeFields('Forward', server, topic, empty).length,
      );
      if (body.length > limit) {
        throw new InvalidValueError(
          `forward to ${server} under "${topic}" takes at most ${limit} bytes, not ${body.length}. Split the data up.`,
        );
      }
      assertReachable('Forward');
      post({ data: encodeFields('Forward', server, topic, body), about: `The data for ${server} under "${topic}"` });
      if (server !== 'ALL' && server !== 'ONLINE') warnIfUnknown(server);
    },
    onForward(topic, handler) {
      assertTopic(topic);
      return channel.on((message) => {
        const data = readWhole(message, (fields) => (fields.text() === topic ? fields.bytes() : undefined));
        return data && handler(data);
      });
    },
  };
}

const names = (fields: FieldReader) => fields.text().split(', ').filter(Boolean);

function assertText(value: unknown, what: string): void {
  if (typeof value === 'string') return;
  throw new InvalidValueError(`${what} must be a string, not ${inspect(value, { depth: 0 })}.`);
}

function assertTopic(topic: string): void {
  assertText(topic, 'A topic');
  if (topic !== 'GetServer' && topic !== 'GetServers') return;
  throw new InvalidValueError(`Data under "${topic}" cannot be told from the proxy's own answers. Use another topic.`);
}

/** Java's bytes arrive as an `Int8Array`. */
function bytesOf(data: unknown): Uint8Array {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  throw new InvalidValueError(
    `forward sends bytes, not ${inspect(data, { depth: 0 })}. Pass such as Buffer.from(JSON.stringify(value)).`,
  );
}
