// A server's connections and the proxy behind them, with what BungeeCord and Velocity do and fail to do.
import { Carriers } from '../src/messaging/carriers.js';
import { connectProxy } from '../src/messaging/proxy.js';
import { encodeFields, FieldReader } from '../src/messaging/wire.js';
import { Lifetime } from '../src/plugin/lifetime.js';

export const latencyMs = 10;

export function mockNetwork(kind: 'BungeeCord' | 'Velocity' = 'BungeeCord', maxBytes = 1_048_576) {
  const online: any[] = [];
  const servers: Record<string, string[]> = { lobby: ['Steve'], Mine: ['Alex', 'Zoë'], all: [] };
  /** What reached the proxy, with the name of its carrier. */
  const received: { through: string; subject: string; data: Buffer }[] = [];
  const warnings: string[] = [];
  const handlers = new Set<(data: Uint8Array) => unknown>();
  const deliver = (...parts: Uint8Array[]) => {
    for (const handler of [...handlers]) handler(Buffer.concat(parts));
  };

  function answerTo(subject: string, fields: FieldReader) {
    if (subject === 'GetServer') return [encodeFields(subject, 'lobby')];
    if (subject === 'GetServers') return [encodeFields(subject, Object.keys(servers).join(', '))];
    if (subject !== 'PlayerCount' && subject !== 'PlayerList') return undefined;
    const asked = fields.text();
    const name =
      asked === 'ALL' ? asked : Object.keys(servers).find((key) => key.toLowerCase() === asked.toLowerCase());
    if (!name) return kind === 'BungeeCord' ? [encodeFields(subject)] : undefined;
    const players = servers[name] ?? Object.values(servers).flat();
    if (subject === 'PlayerList') return [encodeFields(subject, name, players.join(', '))];
    return [encodeFields(subject, name), Uint8Array.of(0, 0, players.length >> 8, players.length)];
  }

  const channel = {
    send(player, data: Uint8Array) {
      if (!player.announced || !player.open) return;
      const fields = new FieldReader(data);
      const subject = fields.text();
      received.push({ through: player.getName(), subject, data: Buffer.from(data) });
      const answer = answerTo(subject, fields);
      // Minecraft ends a connection that brings a longer message.
      if (answer && Buffer.concat(answer).length > 32_767) player.open = false;
      if (answer) setTimeout(() => player.open && deliver(...answer), latencyMs);
    },
    on(handler) {
      handlers.add(handler);
      return () => void handlers.delete(handler);
    },
  };

  /** @param paper whether the player has `isConnected` */
  function join(name: string, { announced = true, paper = true } = {}) {
    const player = {
      announced,
      open: true,
      getName: () => name,
      sendPluginMessage() {},
      getListeningPluginChannels: () => ({ contains: (it: string) => player.announced && it === 'BungeeCord' }),
      isOnline: () => online.includes(player),
      ...(paper && { isConnected: () => player.open }),
      /** @param handler runs as one of the quit event does */
      quit(handler = () => {}) {
        player.open = false;
        if (!paper) carriers.quitting(player as any);
        handler();
        online.splice(online.indexOf(player), 1);
      },
    };
    online.push(player);
    return player as any;
  }

  const plugin = { isEnabled: () => true, getLogger: () => ({ warning: (text: string) => warnings.push(text) }) };
  const life = new Lifetime('example', plugin as any, (error) => {
    throw error;
  });
  const carriers = new Carriers(() => online);
  const proxy = connectProxy(life, { channel, carriers, maxBytes });
  const sent = (subject: string) => received.filter((message) => message.subject === subject);
  return { proxy, life, plugin, join, deliver, servers, received, sent, warnings, handlers };
}
