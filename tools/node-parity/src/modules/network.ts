import { createSocket, type Socket } from 'node:dgram';
import { lookup, Resolver } from 'node:dns';
import { lookup as lookupAsync } from 'node:dns/promises';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import net from 'node:net';
import { text } from 'node:stream/consumers';
import tls from 'node:tls';
import { promisify } from 'node:util';
import { failureOf, loopback as host, listening, type Probes } from '../probe.js';

// A shared key needs no certificate.
const psk = Buffer.alloc(32, 7);
const cipher = { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2' } as const;
const tlsServer = { ...cipher, pskCallback: () => psk };
const tlsClient = { ...cipher, pskCallback: () => ({ psk, identity: 'probe' }), checkServerIdentity: () => undefined };

async function served<T>(server: net.Server, use: (port: number) => Promise<T>): Promise<T> {
  return use(await listening(server)).finally(() => server.close());
}

async function boundUdp(): Promise<Socket> {
  const socket = createSocket('udp4').bind(0, host);
  await once(socket, 'listening');
  return socket;
}

const echo = (request: http.IncomingMessage, response: http.ServerResponse) => request.pipe(response);
const bodyOf = async (request: http.ClientRequest) => text((await once(request, 'response'))[0]);

export const network: Probes = {
  'net: more data than a socket buffers comes back': () =>
    served(
      net.createServer((socket) => socket.pipe(socket)),
      async (port) => (await text(net.connect(port, host).end('x'.repeat(4_000_000)))).length,
    ),
  'net: a silent socket times out, and a port in use is an error': () =>
    served(net.createServer(), async (port) => {
      const socket = net.connect({ port, host, timeout: 5 });
      await once(socket, 'timeout');
      socket.destroy();
      return failureOf(() => once(net.createServer().listen(port, host), 'listening'));
    }),
  'tls: a handshake ends, and data passes': () =>
    served(
      tls.createServer(tlsServer, (socket) => socket.end('secret')),
      (port) => text(tls.connect({ ...tlsClient, port, host })),
    ),
  'http: a request is answered': () =>
    served(http.createServer(echo), (port) =>
      bodyOf(http.request({ port, host, method: 'POST', agent: false }).end('body')),
    ),
  'http: fetch is answered': () =>
    served(http.createServer(echo), async (port) =>
      (await fetch(`http://${host}:${port}`, { method: 'POST', body: 'fetched' })).text(),
    ),
  'https: a request is answered': () =>
    served(https.createServer(tlsServer, echo), (port) =>
      bodyOf(https.request({ ...tlsClient, port, host, method: 'POST', agent: false }).end('body')),
    ),
  'http2: two streams share a session': () =>
    served(
      http2.createServer((request, response) => response.end(request.url)),
      async (port) => {
        const session = http2.connect(`http://${host}:${port}`);
        const bodies = await Promise.all(['/a', '/b'].map((path) => text(session.request({ ':path': path }))));
        await once(session.destroy() ?? session, 'close');
        return bodies;
      },
    ),
  'dgram: a datagram arrives': async () => {
    const socket = await boundUdp();
    socket.send('datagram', socket.address().port, host);
    const [message] = await once(socket, 'message');
    socket.close();
    return String(message);
  },
  'dns: a resolver asks a name server, and the system looks a name up': async () => {
    const server = await boundUdp();
    server.on('message', (query, { port }) => {
      const question = query.subarray(12, query.indexOf(0, 12) + 5);
      const [header, record] = ['81800001000100000000', 'c00c000100010000003c00047f000002'];
      const answer = [query.subarray(0, 2), Buffer.from(header, 'hex'), question, Buffer.from(record, 'hex')];
      server.send(Buffer.concat(answer), port, host);
    });
    const resolver = new Resolver();
    resolver.setServers([`${host}:${server.address().port}`]);
    const addresses = await promisify(resolver.resolve4.bind(resolver))('probe.test');
    server.close();
    return [addresses, await promisify(lookup)('localhost', 4)];
  },
  'dns/promises: the system looks a name up': () => lookupAsync('localhost', 4),
};
