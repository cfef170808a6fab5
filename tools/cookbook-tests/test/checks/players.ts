import { expect } from 'vitest';
import { type Check, fillInventory, itemsOf, markup, placeOf, starve } from '../trial.js';

export const players: Record<string, Check> = {
  async 'Welcome new players'(trial) {
    const witness = await trial.join('Witness');
    await trial.enable();
    const newcomer = await trial.join('Newcomer');
    expect(witness.messages.at(-1)).toBe('Newcomer is new here. Say hello!');
    await newcomer.quit();
    await trial.join('Newcomer');
    expect(witness.messages.at(-1)).toBe('Newcomer is back.');
    expect(newcomer.titles).toEqual([{ title: 'Welcome', subtitle: 'Have some bread' }]);
    expect(await itemsOf(newcomer)).toEqual([{ type: 'BREAD', amount: 8 }]);
  },

  async 'Save data for each player'(trial) {
    await trial.enable();
    const [fallen, other] = [await trial.join('Fallen'), await trial.join('Unharmed')];
    await fallen.move(40, 65, -7);
    await fallen.die();
    await fallen.respawn();
    expect(await placeOf(fallen)).toEqual([0, 65, 0]);

    await trial.reload();
    expect(await other.run('/back')).toEqual(['There is no place to go back to.']);
    await fallen.run('/back');
    await expect.poll(() => placeOf(fallen)).toEqual([40, 65, -7]);
    await expect.poll(() => fallen.run('/back')).toEqual(['There is no place to go back to.']);
  },

  async 'A reward with a cooldown'(trial) {
    await trial.enable();
    const player = await trial.join('Regular');
    await fillInventory(player);
    expect(await player.run('/daily')).toEqual(['Make room in your inventory first.']);
    await player.hold('AIR');
    expect(await player.run('/daily')).toEqual(["Here are today's diamonds."]);
    expect((await itemsOf(player))[0]).toEqual({ type: 'DIAMOND', amount: 3 });
    await player.hold('AIR');
    expect(await player.run('/daily')).toEqual([expect.stringMatching(/^Wait (1d|23h)/)]);
    expect(await itemsOf(player)).toHaveLength(35);
  },

  async Permissions(trial) {
    await trial.enable();
    const [guest, cook] = [await trial.join('Guest'), await trial.join('Cook', { op: true })];
    const food = async () => [(await guest.status()).food, (await cook.status()).food];
    await starve(trial, guest);
    await starve(trial, cook);
    expect(await guest.run('/feed Cook')).toEqual(['You may only feed yourself.']);
    expect(await guest.run('/feed')).toEqual(['Fed Guest.']);
    expect(await food()).toEqual([20, 1]);
    await starve(trial, guest);
    expect(await cook.run('/feed Guest')).toEqual(['Fed Guest.']);
    expect(await food()).toEqual([20, 1]);
  },

  async 'Format the chat'(trial) {
    await trial.enable();
    const talker = await trial.join('Talker');
    const moderator = await trial.join('Moderator', { permissions: ['chat.staff'] });
    await talker.chat(markup);
    await moderator.chat('100% no');
    expect(talker.messages.slice(-2)).toEqual([`Talker: ${markup}`, '[Staff] Moderator: 100% no']);
  },

  async 'Teleport after a warm-up'(trial) {
    await trial.enable();
    const [patient, restless] = [await trial.join('Patient'), await trial.join('Restless')];
    for (const player of [patient, restless]) {
      await player.move(20.2, 65, 20.2);
      expect(await player.run('/spawn')).toEqual(['Stand still for 3 seconds.']);
    }
    await patient.move(20.8, 65, 20.8);
    await restless.move(21.2, 65, 20.2);
    expect(restless.messages.at(-1)).toBe('You moved, so you stay here.');
    await trial.server.tick(59);
    expect(await placeOf(patient)).toEqual([20, 65, 20]);
    await trial.server.tick(2);
    await expect.poll(() => placeOf(patient)).toEqual([0, 65, 0]);
    expect(await placeOf(restless)).toEqual([21, 65, 20]);
    await patient.move(5, 65, 5);
    expect(patient.messages).not.toContain('You moved, so you stay here.');
  },
};
