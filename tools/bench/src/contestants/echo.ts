import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** Starts a server on loopback that sends back what it gets, and gives its port. */
export async function startEcho(): Promise<number> {
  const server = createServer({ noDelay: true }, (socket) => socket.on('error', () => {}).pipe(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}
