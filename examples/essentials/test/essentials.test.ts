import { startServer, type TestPlayer, type TestServer } from '@bbmc/testing';
import { mockbukkitAvailable } from '@bbmc/testing/internal';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';

const { available, reason } = mockbukkitAvailable();

// One server, whose tests build on each other.
describe.each(['sandbox', 'mockbukkit'] as const)('on %s', (kind) => {
  const runs = kind === 'sandbox' || available;
  let server: TestServer;
  let steve: TestPlayer;
  let anna: TestPlayer;
  const join = async () => {
    steve = await server.join('Steve');
    anna = await server.join('Anna');
    await anna.setLocale('de_at');
  };
  const x = async (player: TestPlayer) => (await player.status()).location.x;
  const items = async (player: TestPlayer) =>
    (await player.inventory()).flatMap((item) => (item ? [`${item.amount} ${item.type}`] : []));
  const coins = async (player: TestPlayer) => (await player.sidebar())?.lines[0];

  beforeAll(async () => {
    if (!runs) return;
    const files = { 'plugins/essentials/config.yml': 'homes: 2\nrequests: 10s\n' };
    server = await startServer({ server: kind, files });
    await join();
  });
  beforeEach(({ skip }) => skip(!runs, reason));
  afterAll(() => server?.stop());

  test('homes are set, completed, limited, visited and removed', async () => {
    await steve.move(10.5, 65, 3);
    expect(await steve.run('sethome Mine')).toEqual(['Home mine is set.']);
    await steve.move(-4, 65, 3);
    await steve.run('sethome');
    expect(await steve.run('sethome third')).toEqual(['You may have 2 homes. Remove one with /delhome.']);
    expect(await steve.run('home <red>')).toEqual(['A name is up to 24 letters or digits.', 'Usage: /home [home]']);
    expect([await steve.complete('home '), await anna.complete('home ')]).toEqual([['home', 'mine'], []]);

    await steve.run('home mine');
    await steve.nextMessage('You have arrived.');
    expect(await x(steve)).toBe(10.5);
    await steve.run('delhome');
    expect(await steve.run('homes')).toEqual(['mine']);
    expect(await steve.run('home')).toEqual(['You have no home named home. Set it with /sethome home.']);
  });

  test('a teleport request is accepted once', async () => {
    expect(await steve.run('tpa Steve')).toEqual(['Name someone other than yourself.']);
    expect(await steve.run('tpa Anna')).toEqual(['You have asked Anna.']);
    expect(anna.messages.at(-1)).toBe('Steve möchte zu dir kommen. [Annehmen]');
    await anna.run('tpaccept');
    await steve.nextMessage('You have arrived.');
    expect(await x(steve)).toBe(await x(anna));
    expect(await anna.run('tpaccept')).toEqual(['Niemand wartet auf deine Antwort.']);
  });

  test('a request is denied, runs out under a boss bar, or goes with its sender', async () => {
    await anna.run('tpa Steve');
    await steve.run('tpdeny');
    expect(anna.messages.at(-1)).toBe('Steve hat abgelehnt.');

    await anna.run('tpa Steve');
    await server.tick(100);
    expect(await steve.bossBars()).toMatchObject([{ title: 'Anna is waiting: /tpaccept or /tpdeny', progress: 0.5 }]);
    await server.tick(100);
    expect([anna.messages.at(-1), await steve.bossBars()]).toEqual(['Steve hat nicht geantwortet.', []]);

    const alex = await server.join('Alex');
    await alex.run('tpa Steve');
    await alex.quit();
    expect(await steve.run('tpaccept')).toEqual(['Nobody is waiting for your answer.']);
  });

  test('a kit is given once a day', async () => {
    expect(await steve.complete('kit ')).toEqual(['starter']);
    expect(await steve.run('kit starter')).toEqual(['Here is your starter kit.']);
    expect(await steve.run('kit starter')).toEqual([expect.stringMatching(/^Wait (1d|23h59m\w*) before/)]);
    expect(await items(steve)).toEqual(['1 STONE_SWORD', '16 BREAD']);
  });

  test('the shop sells and buys on both of its pages', async () => {
    await steve.run('shop');
    expect((await steve.menu())?.items[17]?.lore).toEqual(['Left click: buy for 4', 'Right click: sell for 2']);
    await steve.click('BREAD', 'RIGHT');
    await steve.click('APPLE', 'RIGHT');
    expect(steve.messages.at(-1)).toBe('You have none of that.');
    await steve.click('2 »');
    await steve.click('DIAMOND');
    await steve.click('DIAMOND');
    expect(steve.messages.at(-1)).toBe('That costs 80 coins, and you have 22.');
    const menu = await steve.menu();
    expect([menu?.title, menu?.items[22]?.name]).toEqual(['Shop 2/2', 'Coins: 22']);
    expect(await items(steve)).toEqual(['1 STONE_SWORD', '15 BREAD', '1 DIAMOND']);
  });

  test('with a full inventory, nothing is paid for and a kit is dropped', async () => {
    await anna.give('DIRT', 36 * 64);
    await anna.run('shop');
    await anna.click('BREAD');
    expect([anna.messages.at(-1), await coins(anna)]).toEqual(['Dein Inventar ist voll.', 'Münzen: 100']);
    await anna.run('kit starter');
    expect(await server.droppedItems()).toMatchObject([{ type: 'STONE_SWORD' }, { type: 'BREAD', amount: 16 }]);
  });

  test('coins are paid, and the sidebars follow', async () => {
    expect(await steve.run('pay Anna 23')).toEqual(['That costs 23 coins, and you have 22.']);
    expect(await anna.run('pay Steve 8')).toEqual(['Anna hat Steve 8 Münzen gezahlt.']);
    expect(await steve.run('balance')).toEqual(['Coins: 30']);
    expect(await steve.sidebar()).toEqual({ title: 'Essentials', lines: ['Coins: 30', 'Homes: 1/2', 'Online: 2'] });
    expect(await anna.sidebar()).toEqual({ title: 'Essentials', lines: ['Münzen: 92', 'Orte: 0/2', 'Online: 2'] });
  });

  test("each player reads their own language, in menus and in bbmc's own messages too", async () => {
    expect((await anna.menu())?.title).toBe('Laden 1/2');
    expect(await anna.run('pay Steve -1')).toEqual([
      '"-1" ist keine ganze Zahl ab 1.',
      'Verwendung: /pay <to> <coins>',
    ]);
    await anna.setLocale('fr_fr');
    await server.tick(20);
    expect([(await anna.menu())?.title, await coins(anna)]).toEqual(['Shop 1/2', 'Coins: 92']);
  });

  test('homes, coins and cooldowns last through a restart', async () => {
    await server.restart();
    await join();
    expect([await steve.run('balance'), await anna.run('balance')]).toEqual([['Coins: 30'], ['Münzen: 92']]);
    expect(await anna.run('kit starter')).toEqual([expect.stringMatching(/^Warte noch (1d|23h)/)]);
    await steve.run('home mine');
    await expect.poll(() => x(steve)).toBe(10.5);
  });
});
