import { implement } from '@bbmc/general';
import { confined, requestDrain } from '@bbmc/general/internal';
import { Bukkit, type Player, PluginMessageListener } from '#api';
import type { Unsubscribe } from '../events/types.js';
import type { Lifetime } from '../plugin/lifetime.js';
import { isFolia } from '../server/flavour.js';

/** A channel of plugin messages, which travel through a player's connection to a proxy or a modded client. */
export interface MessageChannel {
  /** Sends data over a player's connection, to the proxy or to their client. */
  send(through: Player, data: Uint8Array): void;
  /** A client can send anything on a channel that the proxy does not intercept, so check the data. */
  on(handler: (data: Uint8Array, through: Player) => unknown): Unsubscribe;
}

export function openChannel(life: Lifetime, name: string): MessageChannel {
  life.assertRunning('open channels');
  const { plugin } = life;
  const messenger = Bukkit.getMessenger();
  messenger.registerOutgoingPluginChannel(plugin, name);
  life.own(() => messenger.unregisterOutgoingPluginChannel(plugin, name));
  return {
    send: (through, data) => through.sendPluginMessage(plugin, name, data),
    on(handler) {
      life.assertRunning('listen to channels');
      const guarded = life.guard(`a handler of the channel ${name}`, handler);
      // A function implements only the abstract method. Paper also calls an overload for each message, with a
      // connection in place of the player.
      const receive = (_channel: string, through: Player, bytes: Int8Array) => {
        if (guarded(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length), through)) requestDrain();
      };
      const listener = (isFolia() ? implement : confined)(PluginMessageListener, receive);
      messenger.registerIncomingPluginChannel(plugin, name, listener);
      return life.own(() => messenger.unregisterIncomingPluginChannel(plugin, name, listener));
    },
  };
}
