import { expect, test } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { sharedServer } from './shared-server.js';

onBothServers((kind) => {
  const it = sharedServer(kind, () => ({
    plugins: ['src/arguments.ts', ...(kind === 'mockbukkit' ? ['src/client-tree.ts'] : [])],
  }));
  const reply = async (line) => (await it.steve.run(line))[0];

  test('a selector needs the vanilla permission, and a name does not', async () => {
    await it.server.join('.Bed Rock');
    await it.server.join('Alex');
    expect(await reply('players alex')).toBe('= Alex');
    expect(await reply('players @a')).toBe('You do not have permission to use selectors.');
    expect(await it.steve.complete('players @')).toEqual([]);
    await it.steve.grant('minecraft.command.selector');
    expect(await reply('players @a[name=!Alex, limit=5] note')).toBe('= Steve, .Bed Rock');
    expect(await reply('entities @s')).toBe('= PLAYER');
    expect(await reply('players @a[name=Nobody]')).toBe('"@a[name=Nobody]" matches nobody.');
    expect(await reply('players @a[limit=x')).toBe('"@a[limit=x" is not a valid selector.');
  });

  test('a player who has left is known by name and UUID, and a stranger is not', async () => {
    await (await it.server.join('Gone')).quit();
    const id = await it.server.evaluate(({ Bukkit }) => String(Bukkit.getOfflinePlayerIfCached('Gone')?.getUniqueId()));
    expect([await reply('known gone'), await reply(`known ${id}`)]).toEqual(['= Gone', '= Gone']);
    for (const name of ['Never', '""', '00000000-0000-0000-0000-000000000001'])
      expect(await reply(`known ${name}`)).toMatch(/is known on this server/);
  });

  test('a position counts from the player, or for the console from the spawn', async () => {
    expect(await reply('at ~ ~1 -3 note')).toBe('= world, 0.5, 66, -3');
    expect(await reply('at ^1 ^ ^2')).toBe('= world, 1.5, 65, 2.5');
    expect(await reply('at 1 2')).toBe('<value> takes 3 words.');
    expect(await it.steve.complete('at 5 ')).toEqual(['65 0', '~ ~']);
    expect((await it.server.run('at 1 2 3')).join()).toContain('= world, 1, 2, 3');
  });

  test('an enum is read in any case', async () => {
    expect(await reply('mode Creative')).toBe('= CREATIVE');
    expect(await reply('mode x')).toBe('"x" is not one of creative, survival, adventure, spectator.');
  });

  if (kind === 'mockbukkit') {
    test('the entries of registries are read with or without their namespace', async () => {
      await it.server.run('registries');
      expect(await reply('enchantment Sharpness')).toBe('= minecraft:sharpness');
      expect(await reply('enchantment sharpnes')).toBe('There is nothing named "sharpnes". Did you mean sharpness?');
      expect(await reply('biome minecraft:plains')).toBe('= minecraft:plains');
      expect(await it.steve.complete('biome minecraft:pl')).toEqual(['minecraft:plains']);
      expect(await reply('sound entity_cow_hurt')).toBe('= minecraft:entity.cow.hurt');
    });

    test("Brigadier finds mistakes with a command's tree, and none in what Tab offers", async () => {
      expect(await it.scenario('clientTree')).toEqual({
        usage: ['mail', 'mail send <subject> <days>', 'mail send <subject> <days> <fee>', 'mail read <id>'],
        verdicts: [
          ...['unfinished', 'ok', 'Integer must not be more than 9, found 10'],
          ...['Double must not be less than 0.0, found -0.5', 'Unclosed quoted string', 'ok', 'red'],
        ],
        offers: Array(8).fill('ok'),
      });
    });

    test('a world with a space is found in quotes, and at the end of a line without', async () => {
      await it.server.evaluate(({ Bukkit, WorldCreator }) => void Bukkit.createWorld(new WorldCreator('New World')));
      expect(await it.steve.complete('world N')).toEqual(['"New World"']);
      expect([await it.steve.complete('goto "New W'), await it.steve.complete('goto New W')]).toEqual([
        ['World"'],
        ['World'],
      ]);
      for (const line of ['world "New World" x', 'goto New World']) expect(await reply(line)).toBe('= New World');
      expect(await reply('goto world x')).toBe('"x" is one word too many.');
    });
  }

  test('all that Tab offers for the arguments of the game is accepted', async () => {
    expect(await it.steve.complete('player .')).toEqual(['".Bed Rock"']);
    const names = ['player', 'players', 'entities', 'known', 'world', 'at', 'mode'];
    for (const name of kind === 'mockbukkit' ? [...names, 'enchantment'] : names) {
      const offers = await it.steve.complete(`${name} `);
      expect(offers.length, name).toBeGreaterThan(0);
      for (const offer of offers) expect(await reply(`${name} ${offer} note`), offer).toMatch(/^= /);
    }
  });

  test('async suggestions are offered as soon as they are there', async () => {
    expect(await it.steve.complete('async ')).toEqual(['soon']);
    await expect.poll(() => it.steve.complete('async a l'), { timeout: 30_000 }).toEqual(['late']);
  });

  test('a cooldown covers aliases, can be shared and bypassed, and outlasts a reload', async () => {
    const waiting = /^Wait (1d|23h59m\w*) before/;
    expect([await reply('heal'), await reply('home')]).toEqual(['healed', 'off']);
    await it.server.run('bbmc reload arguments');
    await expect.poll(() => reply('h'), { timeout: 60_000 }).toMatch(waiting);
    expect(await reply('spawn')).toMatch(waiting);
    await it.steve.grant('travel.free');
    expect(await reply('spawn')).toBe('off');
  });
});
