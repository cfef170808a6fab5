import { expect } from 'vitest';
import { type Check, fillInventory, itemsOf } from '../trial.js';

export const screens: Record<string, Check> = {
  async 'A scoreboard'(trial) {
    await trial.enable();
    const [knight, archer] = [await trial.join('Knight'), await trial.join('Archer')];
    for (const [killer, victim] of [
      [knight, archer],
      [archer, knight],
      [archer, knight],
    ] as const) {
      await killer.attack(victim, 100);
      await victim.respawn();
    }
    await archer.die();
    await archer.respawn();
    const board = { title: 'Top fighters', lines: ['Archer: 2', 'Knight: 1', '', 'You: 1'] };
    await trial.server.tick(20);
    expect(await knight.sidebar()).toEqual(board);
    expect((await archer.sidebar())?.lines.at(-1)).toBe('You: 2');

    await trial.reload();
    await trial.server.tick(20);
    expect(await knight.sidebar()).toEqual(board);
    await trial.disable();
    expect(await knight.sidebar()).toBeNull();
  },

  async 'A countdown in a boss bar'(trial) {
    await trial.enable();
    const referee = await trial.join('Referee', { op: true });
    expect(await referee.bossBars()).toEqual([]);
    await referee.run('/countdown 60');
    await referee.run('/countdown 4');
    await trial.server.tick(20);
    const late = await trial.join('Latecomer');
    await trial.server.tick(20);
    expect(await late.bossBars()).toMatchObject([{ title: 'Starting in 2', progress: 0.5 }]);
    await trial.server.tick(100);
    expect(await late.bossBars()).toEqual([]);
    expect(late.messages.filter((line) => line === 'Go!')).toHaveLength(1);
  },

  async 'A shop menu'(trial) {
    await trial.enable();
    const buyer = await trial.join('Buyer');
    await buyer.give('EMERALD', 8);
    await buyer.run('/trade');
    expect((await buyer.menu())?.items[1]).toEqual({ type: 'ARROW', amount: 16, lore: ['2 emeralds'] });
    await buyer.click('GOLDEN_APPLE');
    await buyer.click('GOLDEN_APPLE');
    expect(buyer.messages.at(-1)).toBe('That costs 5 emeralds.');
    expect(await itemsOf(buyer)).toEqual([
      { type: 'EMERALD', amount: 3 },
      { type: 'GOLDEN_APPLE', amount: 1 },
    ]);

    await fillInventory(buyer, 34);
    await buyer.click('ARROW');
    expect(await trial.server.droppedItems()).toContainEqual({ type: 'ARROW', amount: 16 });
    expect(await itemsOf(buyer)).toHaveLength(36);
  },

  async 'Scheduled announcements'(trial) {
    const listener = await trial.join('Listener');
    await trial.enable('minutes: 1');
    const heard = listener.messages.length;
    await trial.server.tick(1199);
    expect(listener.messages.slice(heard)).toEqual([]);
    await trial.server.tick(2401);
    expect(listener.messages.slice(heard)).toEqual(['Be kind.', 'Players online: 1', 'Be kind.']);
  },

  async 'Reload the configuration'(trial) {
    await trial.enable();
    const [reader, owner] = [await trial.join('Reader'), await trial.join('Owner', { op: true })];
    trial.configure('rules:\n  - <red>No lava.\n  - No spam.\n');
    await reader.run('/rules reload');
    expect(await reader.run('/rules')).toEqual(['No griefing.']);
    expect(await owner.run('/rules reload')).toEqual(['Reloaded.']);
    expect(await reader.run('/rules')).toEqual(['No lava.', 'No spam.']);

    trial.configure('# Ours\nrules: { one: 1 }\n');
    expect((await owner.run('/rules reload')).join()).toMatch(/config\.yml:2: rules must be a list/);
    expect(await reader.run('/rules')).toEqual(['No lava.', 'No spam.']);
  },
};
