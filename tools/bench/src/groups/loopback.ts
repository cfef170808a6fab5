import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { Name } from '../contestants/contestant.js';
import { hosted } from '../contestants/on-server.js';
import { plainNode } from '../contestants/standalone.js';
import { Field } from '../measure/field.js';
import { atMost, type Row, ratio, type Table, valueAt } from '../measure/results.js';
import { quantile, summarise } from '../measure/statistics.js';
import type { Group } from './group.js';

const WARM_UP_TRIPS = 300;
/** Lets the server thread go back to sleep, and moves each trip to another part of the tick. */
const REST_MS = 7;

export const loopback: Group = ({ jdk, effort }) =>
  Field.of([hosted(jdk, { variant: 'echo', realTicks: true }), plainNode()], async (field) => {
    const lines: { name: string; socket: Socket; trips: number[] }[] = [];
    for (const { name, session } of field.entrants) {
      const socket = connect({ host: '127.0.0.1', port: (await session.ask('echoPort')).check, noDelay: true });
      lines.push({ name, socket, trips: [] });
      for (let i = 0; i < WARM_UP_TRIPS; i++) await roundTrip(socket, i);
    }
    for (let i = 0; i < effort.rounds * 25; i++) {
      for (const { socket, trips } of lines) {
        await setTimeout(REST_MS);
        trips.push(await roundTrip(socket, i));
      }
    }
    for (const { socket } of lines) socket.destroy();

    const row = (label: string, cell: (trips: number[]) => Row['cells'][string]): Row => ({
      label,
      unit: 'ns',
      cells: Object.fromEntries(lines.map(({ name, trips }) => [name, cell(trips)])),
    });
    const rows = [row('median', summarise), row('99th percentile', (trips) => quantile(trips, 0.99))];
    const table: Table = { title: 'Loopback round trip', columns: field.names, rows };
    const limits = rows.map(({ label }) =>
      atMost(`loopback round trip, ${label}`, ratio(valueAt(table, label, Name.bbmc), 1e6), 5, ' ms'),
    );
    return { tables: [table], limits };
  });

async function roundTrip(socket: Socket, serial: number): Promise<number> {
  const sent = Buffer.of(serial % 256);
  const start = process.hrtime.bigint();
  socket.write(sent);
  const [received] = await once(socket, 'data', { signal: AbortSignal.timeout(60_000) });
  const nanos = Number(process.hrtime.bigint() - start);
  if (!sent.equals(received)) throw new Error('The echo was not what had been sent.');
  return nanos;
}
