import { subscribe } from 'node:diagnostics_channel';
import type { EventEmitter } from 'node:events';

type Open = EventEmitter & ({ destroy(): unknown } | { close(): unknown });

const channels = ['tracing:net.server.listen:asyncEnd', 'net.server.socket', 'net.client.socket', 'udp.socket'];

/** A Worker's end closes its sockets. This gives what closes them for one that has to go on. */
export function trackSockets(): () => void {
  const open = new Set<Open>();
  for (const channel of channels) {
    subscribe(channel, (message) => {
      const { server, socket = server } = message as { server: Open; socket?: Open };
      if (!open.has(socket)) open.add(socket.once('close', () => open.delete(socket)));
    });
  }
  return () => {
    for (const each of open) {
      try {
        if ('destroy' in each) each.destroy();
        else each.close();
      } catch (error) {
        // The plugin has closed it, and the event has yet to come.
        if ((error as NodeJS.ErrnoException).code !== 'ERR_SOCKET_DGRAM_NOT_RUNNING') throw error;
      }
    }
  };
}
