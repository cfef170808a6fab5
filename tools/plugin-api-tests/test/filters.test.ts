import { expect, test } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { sharedServer } from './shared-server.js';

onBothServers((kind) => {
  const it = sharedServer(kind, () => ({ plugins: ['src/filters.ts'] }));

  test('when lets through only the events that match', async () => {
    expect(await it.scenario('blocks')).toEqual([0, 2]);
  });

  test('read gives the handler its values, and the event can still be changed', async () => {
    expect(await it.scenario('moves')).toEqual({
      heard: [1.5, 7].map((x) => ({ to: { x }, player: { name: 'Steve' } })),
      cancelled: [false, false, true],
    });
  });

  test('when is not tried on the parent whose handler list an event shares', async () => {
    expect(await it.scenario('sharedList')).toEqual([1]);
  });

  test('once and next wait for an event that matches', async () => {
    expect(await it.scenario('onceAndNext')).toEqual([[2], 4, 0]);
  });

  test('a defined event is filtered by longs and by constants that are no enum', async () => {
    expect(await it.scenario('ownEvent')).toEqual([
      [{ name: 'Steve' }, `${2n ** 60n + 1n}`],
      [null, '0'],
    ]);
  });

  test('an asynchronous event is filtered and read on its own thread', async () => {
    expect(await it.scenario('chat', () => it.steve.chat('hi'))).toEqual(['Steve', false]);
  });

  test('a mistake is refused with its chain, and registers nothing', async () => {
    expect(await it.scenario('mistakes')).toEqual([
      'BlockBreakEvent.block.typ: Block has no getter for typ. Did you mean type?',
      'BlockBreakEvent.block.type is of type Material, and never equals an org.bukkit.entity.EntityType.',
      'BlockBreakEvent.player.nmae: Player has no getter for nmae. Did you mean name?',
      'MISSING_MEMBER',
      0,
    ]);
  });

  test('a reader gives the positions of one player and of all', async () => {
    expect(await it.scenario('positions')).toEqual([
      { name: 'Steve', location: { x: 1.5, z: -2 } },
      ['Steve'],
      [1.5],
      [-2],
    ]);
  });

  test('a getter that throws is logged against the plugin, and only its handler is skipped', async () => {
    await expect(it.server.run('scenario throwingGetters')).rejects.toThrow('the when option of a NoiseEvent handler');
    expect(await it.server.nextLog('outcome of throwingGetters')).toContain('{"value":["later"]}');
    const errors = it.server.log.filter((line) => line.includes('Error in'));
    expect(errors).toEqual(
      ['when', 'read'].map((option) => expect.stringMatching(`filters.*the ${option} option.*NullPointerException`)),
    );
  });
});
