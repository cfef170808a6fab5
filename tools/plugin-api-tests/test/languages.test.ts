import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { sharedServer } from './shared-server.js';

onBothServers((kind) => {
  const it = sharedServer(kind, () => ({ plugins: ['src/languages'] }));
  let hans;

  test('each player reads their own language, and the English of what it lacks', async () => {
    hans = await it.server.join('Hans', { locale: 'de_at' });
    expect(await hans.run('greet')).toEqual(['Hallo Hans, schön dich zu sehen!', 'Bye']);
    expect(await it.steve.run('greet')).toEqual(['Hello Steve', 'Bye']);
    expect(await hans.run('buy stone 3')).toEqual(['Dir fehlen 3 Münzen.']);
    expect((await it.server.run('buy stone 3')).join()).toContain('You lack 3 coins.');
    expect(await it.steve.run('forms')).toEqual(['<green>Hello \\<b> | $aHello <b>']);
  });

  test("bbmc's own phrases are translated too", async () => {
    expect(await hans.run('buy stone 0')).toEqual([
      '"0" ist keine ganze Zahl ab 1.',
      'So geht es: /buy <item> <amount>',
    ]);
    expect((await hans.run('buy dimond 1'))[0]).toBe('Das Material "dimond" gibt es nicht. Meintest du diamond?');
    expect(await it.steve.run('buy')).toEqual(['<item> is missing.', 'Usage: /buy <item> <amount>']);
  });

  test("an owner's new language is read at a reload, and an empty message is not sent", async () => {
    writeFileSync(join(it.server.folder, 'plugins/languages/lang/fr.yml'), "greeting: §6Salut <player>\nbye: ''\n");
    await it.server.run('reread');
    await hans.setLocale('fr_ca');
    expect(await hans.run('greet')).toEqual(['Salut Hans']);
  });

  test('legacy codes colour the markup that has them, and leave a value whole', async () => {
    // The log drops codes, so $ stands for §.
    expect(await it.scenario('codes')).toEqual({
      inValue: 'Hi [VIP] Al',
      inTemplate: '<bold><gold>Hi Al</gold></bold>.',
      '$6Welcome <player>': '<gold>Welcome Al',
      $l$6a$lb$cc: '<gold>a</gold><bold><gold>b</gold></bold><red>c',
      $x$f$f$8$8$0$0a: '<#FF8800>a',
      '<gray>a $6b <red>c</red> d$r e': '<gray>a <gold>b </gold><red>c</red><gold> d</gold> e',
      "$6a <click:run_command:'/x'>b $cc</click> d":
        "<gold>a </gold><click:run_command:'/x'><gold>b </gold><red>c</red></click><red> d",
      "<hover:show_text:'$ca <player>'>b\\": "<hover:show_text:'<red>a Al'>b\\\\",
      '&6a': '&6a',
      ampersands: '<gold>R&D </gold><#FF8800>&cAl',
    });
  });

  test('a placeholder fills a click command, and stays text there', async () => {
    const { values, commands, shown, twoLines } = await it.scenario('clicks');
    expect(commands).toEqual(Array(5).fill(values.map((value) => `/tpa ${value}`)));
    expect(shown).toEqual(['go', "I <3 it's go"]);
    expect(twoLines).toBe('/say a b');
  });

  test('players, worlds, places, components and lists of them show their names and text', async () => {
    expect(await it.scenario('values')).toEqual({
      text: ['Steve', 'Steve', 'world', '0 65 0', '<red>Al', 'Steve, <red>Al'],
      click: ['Steve', 'Steve', 'world', '0 65 0', 'Al', 'Steve, Al'],
    });
  });
});
