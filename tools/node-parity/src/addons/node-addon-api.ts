import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import watcher from '@parcel/watcher';
import bcrypt from 'bcrypt';
import { Pull, Push } from 'zeromq';
import { collectUntil, failureOf, loopback, type Probes, scratch } from '../probe.js';

async function boundSocket(address = `tcp://${loopback}:*`): Promise<Pull> {
  const socket = new Pull();
  await socket.bind(address);
  return socket;
}

export const nodeAddonApi: Probes = {
  'bcrypt: async work settles a promise, and calls a callback': async () => {
    const hash = await bcrypt.hash('example', '$2b$04$abcdefghijklmnopqrstuu');
    return [hash, await promisify(bcrypt.compare)('example', hash), await failureOf(() => bcrypt.hash('a', 'no salt'))];
  },
  '@parcel/watcher: its own thread calls a thread-safe function': async () => {
    const folder = scratch();
    let notice: (events: watcher.Event[]) => void;
    const noticed = new Promise<watcher.Event[]>((done) => (notice = done));
    const subscription = await watcher.subscribe(folder, (_, events) => notice(events));
    writeFileSync(join(folder, 'new'), '');
    const events = await noticed;
    await subscription.unsubscribe();
    return events.map(({ type, path }) => [type, basename(path)]);
  },
  'zeromq: its own libuv handles deliver a message': async () => {
    const [receiver, sender] = [await boundSocket(), new Push()];
    sender.connect(receiver.lastEndpoint as string);
    const [message] = await Promise.all([receiver.receive(), sender.send('message')]);
    for (const socket of [receiver, sender]) socket.close();
    return String(message);
  },
  'zeromq: the finalizer of a dropped socket frees its port': async () => {
    const address = await boundSocket().then((socket) => socket.lastEndpoint as string);
    await collectUntil(async () => (await failureOf(async () => (await boundSocket(address)).close())) === 'nothing');
    return 'freed';
  },
};
