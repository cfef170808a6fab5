import { Bukkit, Messenger, type Player, PlayerQuitEvent } from '#api';
import { listen } from '../events/listen.js';
import type { Lifetime } from '../plugin/lifetime.js';
import { Carriers, proxyChannel } from './carriers.js';
import { openChannel } from './channel.js';
import { connectProxy, type ProxyConnection } from './proxy.js';

export function openProxy(life: Lifetime): ProxyConnection {
  const own = openChannel(life, proxyChannel);
  const send = (through: Player, data: Uint8Array) =>
    life.plugin.isEnabled() ? own.send(through, data) : sendAsHost(life, through, data);
  const carriers = new Carriers(() => Bukkit.getOnlinePlayers());
  listen(life, PlayerQuitEvent, (event) => carriers.quitting(event.getPlayer()), { priority: 'lowest' });
  return connectProxy(life, { channel: { ...own, send }, carriers, maxBytes: Messenger.MAX_MESSAGE_SIZE });
}

/** Bukkit counts a plugin as disabled during its clean-up, and takes no message from it. bbmc's own outlasts it. */
function sendAsHost(life: Lifetime, through: Player, data: Uint8Array): void {
  const host = Bukkit.getPluginManager().getPlugin('bbmc');
  if (!host?.isEnabled()) {
    life.plugin.getLogger().warning('A message did not reach the proxy, because the server has disabled bbmc.');
    return;
  }
  const messenger = Bukkit.getMessenger();
  messenger.registerOutgoingPluginChannel(host, proxyChannel);
  try {
    through.sendPluginMessage(host, proxyChannel, data);
  } finally {
    messenger.unregisterOutgoingPluginChannel(host, proxyChannel);
  }
}
