import { randomUUID } from 'node:crypto';
import { AsyncChatEvent, Bukkit, definePlugin, message, PlainTextComponentSerializer, setting } from '@bbmc/bukkit';
import { Redis } from 'ioredis';

interface Line {
  from: string;
  server: string;
  player: string;
  text: string;
}

export default definePlugin(async (plugin) => {
  const { url, channel, server } = plugin.config({
    url: setting.string('redis://127.0.0.1:6379'),
    channel: setting.string('minecraft-chat'),
    server: setting.string('survival').comment('What players on the other servers see this one as.'),
  }).values;
  const self = randomUUID();

  // A connection that has subscribed cannot publish. Both reconnect by themselves.
  const publisher = new Redis(url, { maxRetriesPerRequest: null });
  const subscriber = publisher.duplicate();
  let lastProblem = '';
  for (const connection of [publisher, subscriber]) {
    connection.on('error', (error) => {
      if (error.message !== lastProblem) plugin.log.warn(`Redis: ${error.message}`);
      lastProblem = error.message;
    });
    plugin.onDisable(() => connection.disconnect());
  }

  plugin.on(
    AsyncChatEvent,
    (event) => {
      if (publisher.status !== 'ready') return;
      const text = PlainTextComponentSerializer.plainText().serialize(event.message());
      const line: Line = { from: self, server, player: event.getPlayer().getName(), text };
      return publisher.publish(channel, JSON.stringify(line));
    },
    { priority: 'monitor', ignoreCancelled: true },
  );

  subscriber.on('message', (_, json) => {
    const line: Line = JSON.parse(json);
    if (line.from !== self) Bukkit.broadcast(message`<gray>[${line.server}]</gray> ${line.player}: ${line.text}`);
  });
  await Promise.all([subscriber.subscribe(channel), publisher.ping()]);
  plugin.log.info(`Sharing chat on ${channel}.`);
});
