import { beforeEach, describe, expect, test } from 'vitest';
import { sharedServer } from './shared-server.js';

describe.each(['sandbox', 'mockbukkit'] as const)('on %s', (kind) => {
  const it = sharedServer(kind, () => ({ plugins: ['src/screens.ts', 'src/meddler.ts'] }));
  const state = (values) => it.server.run(`state ${JSON.stringify(values)}`);
  const title = async () => (await it.steve.menu())?.title;
  const firstButton = async () => (await it.steve.menu())?.items[0]?.name;
  const diamonds = async () =>
    (await it.steve.menu())?.items.flatMap((item) => (item?.type === 'DIAMOND' ? [item.amount] : []));

  describe('a menu', () => {
    beforeEach(async () => {
      await state({ presses: 0, length: 25, broken: false });
      await it.steve.run('shop');
    });

    test('runs a button once for each click, and is drawn again', async () => {
      for (const how of ['LEFT', 'SHIFT_RIGHT', 'DOUBLE_CLICK'] as const) await it.steve.click(0, how);
      await it.steve.click({ inventory: 0 });
      await it.steve.click('outside');
      expect(it.steve.messages.slice(-3)).toEqual(['press 1 LEFT', 'press 2 SHIFT_RIGHT', 'press 3 LEFT']);
      expect(await firstButton()).toBe('pressed 3');
    });

    test('turns pages, and stays within a list that shrinks', async () => {
      await it.steve.click('2 »');
      await it.steve.click('3 »');
      expect([await title(), await diamonds()]).toEqual(['Shop 3/3', [23, 24, 25]]);
      expect((await it.steve.menu())?.items[26]).toBe(null);
      await it.steve.click('« 2');
      await state({ length: 2 });
      await it.server.run('act refresh');
      expect([await title(), await diamonds()]).toEqual(['Shop 1/1', [1, 2]]);
    });

    test('follows its data once a second, in the same window', async () => {
      const window = () =>
        it.server.evaluate(
          ({ Bukkit }) => `${Bukkit.getPlayerExact('Steve')!.getOpenInventory().getTopInventory().getHolder()}`,
        );
      const before = await window();
      await state({ presses: 7 });
      await it.server.tick(19);
      expect(await firstButton()).toBe('pressed 0');
      await it.server.tick();
      expect([await firstButton(), await window()]).toEqual(['pressed 7', before]);
    });

    test.each(['close', 'close through Bukkit'])('closes from its button: %s', async (button) => {
      await it.steve.click(button);
      await it.server.tick(20);
      expect(await it.steve.menu()).toBe(null);
    });

    test('opens another with an argument, which hears of its own closing a tick later', async () => {
      await it.steve.click('confirm');
      expect(await title()).toBe('Sure?');
      await it.steve.click('back');
      expect(it.steve.messages).not.toContain('confirm closed');
      await it.server.tick(20);
      expect(it.steve.messages.filter((line) => line === 'confirm closed')).toHaveLength(1);
      expect(await title()).toBe('Shop 1/3');
    });

    test('takes no click while an async button is at work', async () => {
      await it.steve.click('wait');
      await it.steve.click(0);
      await it.server.run('act release');
      await expect.poll(firstButton).toBe('pressed 100');
      await it.steve.click(0);
      expect(await firstButton()).toBe('pressed 101');
    });

    test("tells the player of a button's refusal, and logs its fault", async () => {
      await it.steve.click('refuse');
      expect(it.steve.messages.at(-1)).toBe('Not for you.');
      await expect(it.steve.click('throw')).rejects.toThrow('a button of a menu: Error: planned: the button');
      expect(await title()).toBe('Shop 1/3');
    });

    test('closes when it cannot be drawn, and does not open', async () => {
      await state({ broken: true });
      await expect(it.server.tick(20)).rejects.toThrow('the drawing of a menu: Error: planned: the drawing');
      await expect(it.steve.run('shop')).rejects.toThrow('command /shop: Error: planned: the drawing');
      expect(await it.steve.menu()).toBe(null);
    });

    test('is opened by nobody else, and not again once it has closed', async () => {
      const other = await it.server.join('Other');
      await other.run('peek');
      expect(await other.menu()).toBe(null);
      await other.quit();
      await it.steve.run('interrupt');
      expect(await it.steve.menu()).toBe(null);
    });

    test("leaves the player's own inventory free when another plugin refuses it, or the player is dead", async () => {
      await it.steve.closeMenu();
      await it.server.run('refuse on');
      await it.steve.run('shop');
      await it.server.run('refuse off');
      expect(await it.steve.click({ inventory: 0 })).toMatchObject({ cancelled: false });
      await it.steve.die();
      await it.server.evaluate(({ Bukkit }) => Bukkit.getPlayerExact('Steve')!.performCommand('shop'));
      expect(await it.steve.menu()).toBe(null);
      await it.steve.respawn();
    });
  });

  test('each player has their own sidebar and boss bar, from joining on', async () => {
    const alex = await it.server.join('Alex');
    expect(await it.steve.sidebar()).toEqual({ title: 'For Steve', lines: ['one', '', 'one'] });
    expect(await alex.sidebar()).toEqual({ title: 'For Alex', lines: ['one', '', 'one'] });
    expect(await it.steve.bossBars()).toEqual([{ title: 'Raid', progress: 0.5, color: 'RED' }]);
    expect(await alex.bossBars()).toEqual([]);
    await alex.quit();
  });

  test('a sidebar writes only the lines that changed', async () => {
    // What is written here behind its back stays for as long as it leaves the line alone.
    await it.server.evaluate(({ Bukkit, Component }) => {
      for (const team of Bukkit.getPlayerExact('Steve')!.getScoreboard().getTeams())
        team.prefix(Component.text('left alone'));
    });
    await state({ lines: ['one', '§6two', 'one', '<red>four'] });
    await it.server.tick(20);
    expect((await it.steve.sidebar())?.lines).toEqual(['left alone', 'two', 'left alone', '<red>four']);
    for (const lines of [['1'], [], Array.from({ length: 15 }, (_, i) => `line ${i}`)]) {
      await state({ lines });
      await it.server.tick(20);
      expect((await it.steve.sidebar())?.lines).toEqual(lines);
    }
  });

  test('content that cannot be shown is logged, and the player keeps what they had', async () => {
    await state({ lines: Array(16).fill('x') });
    await expect(it.server.run('act refresh')).rejects.toThrow('at most 15, not 16 lines');
    expect((await it.steve.sidebar())?.lines).toHaveLength(15);
    await state({ lines: [], progress: 'half' });
    await expect(it.server.run('act refresh')).rejects.toThrow('progress must be from 0 to 1, not half');
    await state({ progress: 1.2 });
    await it.server.tick(20);
    expect(await it.steve.bossBars()).toMatchObject([{ progress: 0.5 }]);
    await it.server.run('act refresh');
    expect(await it.steve.bossBars()).toMatchObject([{ progress: 1 }]);
  });

  test.each(['act remove', 'bbmc disable screens', 'act disable', 'act exit'])('both go at: %s', async (end) => {
    const seen = async () => [(await it.steve.sidebar())?.title, (await it.steve.bossBars()).length];
    await it.server.run('bbmc reload screens');
    await it.server.tick();
    expect(await seen()).toEqual(['For Steve', 1]);
    if (end === 'act exit') await expect(it.server.run(end)).rejects.toThrow('process.exit');
    else await it.server.run(end);
    await it.server.tick(20);
    await expect.poll(seen).toEqual([undefined, 0]);
    expect(
      await it.server.evaluate(({ Bukkit }) =>
        Bukkit.getPlayerExact('Steve')!.getScoreboard().equals(Bukkit.getScoreboardManager().getMainScoreboard()),
      ),
    ).toBe(true);
  });
});
