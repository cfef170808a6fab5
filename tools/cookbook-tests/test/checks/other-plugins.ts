import { readFileSync } from 'node:fs';
import type { TestPlayer } from '@bbmc/testing';
import { expect } from 'vitest';
import { standInJar } from '../projects.js';
import { type Check, starve, type Trial } from '../trial.js';

/** Texts as the proxies write them, each after its length. */
const fields = (...texts: string[]) =>
  Buffer.concat(texts.flatMap((text) => [Buffer.of(0, text.length), Buffer.from(text)]));

const timesSent = (player: TestPlayer, ...texts: string[]) =>
  player.pluginMessages.filter(({ data }) => fields(...texts).equals(data)).length;

function answerAsProxy({ server }: Trial, player: TestPlayer, ...parts: Uint8Array[]) {
  return server.evaluate(
    ({ Bukkit }, name, bytes) =>
      Bukkit.getMessenger().dispatchIncomingMessage(
        Bukkit.getPlayerExact(name)!,
        'bungeecord:main',
        new Int8Array(bytes),
      ),
    player.name,
    [...Buffer.concat(parts)],
  );
}

export const otherPlugins: Record<string, Check> = {
  async 'Charge money through Vault'(trial) {
    await trial.enable();
    const [diner, frozen] = [await trial.join('Diner'), await trial.join('Frozen')];
    expect(await diner.run('/meal')).toEqual(['This server has no economy.']);
    await trial.server.run('openbank');
    await starve(trial, diner);
    expect(await diner.run('/meal')).toEqual(['Enjoy! You have $7.50 left.']);
    expect((await diner.status()).food).toBe(20);

    for (const refused of [diner, frozen]) {
      await starve(trial, refused);
      expect(await refused.run('/meal')).toEqual(['A meal costs $12.50.']);
      expect((await refused.status()).food).toBe(1);
    }
  },

  async 'Call a plugin that may be missing'(trial) {
    await trial.enable();
    const player = await trial.join('Curious');
    expect(await player.run('/profile')).toEqual(['You are %player_name%.']);

    trial.write('plugins/PlaceholderAPI.jar', readFileSync(standInJar('PlaceholderAPI')));
    await trial.server.evaluate(({ Bukkit }) => {
      const jar = [...Bukkit.getPluginsFolder().listFiles()!].find((file) => file.getName() === 'PlaceholderAPI.jar');
      Bukkit.getPluginManager().enablePlugin(Bukkit.getPluginManager().loadPlugin(jar!)!);
    });
    expect(await player.run('/profile')).toEqual(['You are Curious.']);
  },

  async 'Fire an event of your own'(trial) {
    await trial.enable();
    const [lucky, admin] = [await trial.join('Lucky'), await trial.join('Admin', { op: true })];
    await admin.run('/bonus Lucky');
    expect(lucky.messages.at(-1)).toBe('You got 5 levels.');

    await trial.addNeighbour(`import { defineEvent, definePlugin, Player } from '@bbmc/bukkit';
      const Bonus = defineEvent('com.example.BonusEvent', { player: Player, levels: 'int' }, { cancellable: true });
      export default definePlugin((plugin) => plugin.on(Bonus, (event) => {
        event.setLevels(event.getLevels() * 2);
        event.setCancelled(event.getPlayer().isOp());
      }));`);
    await admin.run('/bonus Lucky');
    expect(lucky.messages.at(-1)).toBe('You got 10 levels.');
    expect(await admin.run('/bonus Admin')).toEqual(['Another plugin forbids that.']);
    const levels = await trial.server.evaluate(({ Bukkit }) =>
      Array.from(Bukkit.getOnlinePlayers(), (player) => player.getLevel()).sort(),
    );
    expect(levels).toEqual([0, 15]);
  },

  async 'Send a player to another server'(trial) {
    await trial.enable();
    const player = await trial.join('Traveller');
    await player.listen('BungeeCord');
    await player.run('/lobby');
    await answerAsProxy(trial, player, fields('GetServers', 'hub, survival'));
    await player.nextMessage('The lobby cannot be reached.');
    await trial.server.nextLog('The proxy has no server named "lobby".');

    await player.run('/lobby');
    await answerAsProxy(trial, player, fields('PlayerCount', 'lobby'), Buffer.of(0, 0, 0, 100));
    await player.nextMessage('The lobby is full.');
    expect(timesSent(player, 'Connect', 'lobby')).toBe(0);

    await player.run('/lobby');
    await answerAsProxy(trial, player, fields('PlayerCount', 'lobby'), Buffer.of(0, 0, 0, 99));
    await expect.poll(() => timesSent(player, 'Connect', 'lobby')).toBe(1);
  },
};
