import { Bukkit, Messenger, PlayerQuitEvent } from '#api';
import { listen } from '../events/listen.js';
import type { Lifetime } from '../plugin/lifetime.js';
import { Carriers, proxyChannel } from './carriers.js';
import { openChannel } from './channel.js';
import { connectProxy, type ProxyConnection } from './proxy.js';

export function openProxy(life: Lifetime): ProxyConnection {
  const channel = openChannel(life, proxyChannel);
  const carriers = new Carriers(() => Bukkit.getOnlinePlayers());
  listen(life, PlayerQuitEvent, (event) => carriers.quitting(event.getPlayer()), { priority: 'lowest' });
  return connectProxy(life, { channel, carriers, maxBytes: Messenger.MAX_MESSAGE_SIZE });
}
