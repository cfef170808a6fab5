import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { sharedServer } from './shared-server.js';

const lineOf = (text) =>
  readFileSync('src/events.ts', 'utf8')
    .split('\n')
    .findIndex((line) => line.includes(text)) + 1;

onBothServers((kind) => {
  const it = sharedServer(kind, () => ({ plugins: ['src/events.ts'] }));

  test('handlers run by priority, can skip cancelled events, and unsubscribe', async () => {
    expect(await it.scenario('priorities')).toEqual(['lowest false', 'monitor true', false, 0]);
  });

  test('a handler hears its subclasses but not the parent whose handler list it shares', async () => {
    expect(await it.scenario('sharedList')).toEqual([
      'BlockExpEvent heard BlockExpEvent',
      'BlockBreakEvent heard BlockBreakEvent',
      'BlockExpEvent heard BlockBreakEvent',
    ]);
  });

  test('once holds when the handler fires its own event, and unsubscribing holds in mid-event', async () => {
    expect(await it.scenario('once')).toBe(1);
  });

  test('next waits for a matching event, gives up on a signal, and leaves no handler', async () => {
    const breaking = async () => [await it.steve.breakBlock(1, 64, 0), await it.steve.breakBlock(2, 64, 0)];
    expect(await it.scenario('next', breaking)).toEqual([2, 'TimeoutError', 0]);
  });

  test('an async handler goes on on the server thread, and only its late cancel is warned of, once', async () => {
    await it.scenario('lateCancel');
    for (const x of [11, 12]) {
      expect((await it.steve.breakBlock(x, 64, 0)).cancelled).toBe(x === 12);
      await it.server.nextLog(`resumed on the server thread: true, at ${x}`);
    }
    const warnings = it.server.log.filter((line) => line.includes('did nothing'));
    expect(warnings).toEqual([expect.stringContaining('this BlockBreakEvent is already over')]);
    expect(warnings[0]).toContain(`events.ts:${lineOf('// late')}:`);
  });

  test('a handler that throws is logged with its line, and later handlers run', async () => {
    await it.scenario('throwing');
    const error = await it.steve.breakBlock(20, 64, 0).catch((thrown) => thrown);
    expect(error.message).toMatch(/BlockBreakEvent handler.*broken handler/s);
    expect(error.stack).toContain(`events.ts:${lineOf('broken handler')}:`);
    expect(await it.server.blockAt(20, 64, 0)).toBe('STONE');
  });

  test('an asynchronous event is handled on its own thread, from which the server thread can be reached', async () => {
    const chatting = async () => {
      expect((await it.steve.chat('hi')).cancelled).toBe(true);
      await it.server.tick();
    };
    expect(await it.scenario('chat', chatting)).toEqual([true, false, true]);
  });

  test('a defined event carries typed fields, reaches __on__, and cannot change its shape', async () => {
    expect(await it.scenario('custom')).toEqual({
      values: [true, 'Miners', `${2n ** 60n}`, 1, true],
      name: 'PartyEvent',
      again: true,
      changed: expect.stringContaining('already defined with the fields (int hops), not (long hops)'),
      hops: 2,
    });
  });

  test('a defined event that is made on another thread is asynchronous', async () => {
    expect(await it.scenario('customOffThread')).toEqual([true, 2]);
  });

  test('what cannot be listened to is refused with the reason', async () => {
    expect(await it.scenario('refusals')).toEqual(
      [
        'PlayerEvent has no handler list',
        'Player is not an event class',
        '"BlockBreakEvent" is not an event class',
        'HIGH is not a priority',
        'NoPackage cannot name an event',
        'a.B cannot have a field handlers',
      ].map((text) => expect.stringContaining(text)),
    );
  });

  test('every concrete event that has a handler list can be listened to', async () => {
    const { registered, failed, withoutList } = await it.scenario('everyEvent');
    expect({ registered, failed, withoutList }).toEqual({ registered: 427, failed: [], withoutList: [] });
  });
});
