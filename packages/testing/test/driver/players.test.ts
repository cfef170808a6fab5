import { startServer } from '@bbmc/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { onBothServers } from '../both-servers.js';
import { pluginFile } from './project.js';

const subject = pluginFile(`import * as api from '@bbmc/bukkit';

export default api.definePlugin((plugin) => {
  plugin.on(api.PlayerJoinEvent, (event) => event.getPlayer().sendMessage('joined in ' + event.getPlayer().locale()));
  plugin.on(api.PlayerLocaleChangeEvent, (event) => event.getPlayer().sendMessage('now in ' + event.locale()));
  const key = new api.NamespacedKey('subject', 'rock');
  plugin.recipe(new api.ShapelessRecipe(key, new api.ItemStack(api.Material.STONE)).addIngredient(api.Material.DIRT));
  const hook = new api.ShapedRecipe(new api.NamespacedKey('subject', 'hook'), new api.ItemStack(api.Material.LEAD));
  plugin.recipe(hook.shape('DD', 'D ').setIngredient('D', api.Material.DIRT));
  plugin.on(api.PlayerRegisterChannelEvent, (event) => event.getPlayer().sendMessage('listens to ' + event.getChannel()));
  plugin.command('echo', ({ sender, args }) => plugin.channel('subject:main').send(sender, new Uint8Array(args)));
  plugin.provide(api.NamespacedKey, key);
  plugin.channel('subject:main').on((data, through) => {
    through.sendMessage([data, plugin.service(api.NamespacedKey), api.Bukkit.getRecipe(key).getResult().getType()].join(' '));
  });
  plugin.command('poke', { args: { who: api.arg.player() } }, ({ sender }, { who }) => sender.sendMessage(who.getName()));
});
`);

onBothServers((kind) => {
  let server;
  let steve;
  beforeAll(async () => {
    server = await startServer({ server: kind, plugins: [subject] });
    steve = await server.join('Steve');
    await server.join('Alex');
  });
  afterAll(() => server?.stop());

  const select = (selector: string) =>
    server.evaluate(
      ({ Bukkit }, text) => [...Bukkit.selectEntities(Bukkit.getPlayer('Steve'), text)].map((each) => each.getName()),
      selector,
    );

  test('a player sees another until a plugin hides them', async () => {
    const call = (method: string) =>
      server.evaluate(({ Bukkit }, name) => {
        Bukkit.getPlayer('Steve')[name](Bukkit.getPluginManager().getPlugin('subject'), Bukkit.getPlayer('Alex'));
      }, method);
    await call('hidePlayer');
    expect((await steve.run('poke alex'))[0]).toContain('No player named');
    await call('showPlayer');
    expect(await steve.run('poke alex')).toEqual(['Alex']);
  });

  test('a locale is known at the join, and its change is an event', async () => {
    const hans = await server.join('Hans', { locale: 'de_de' });
    await hans.setLocale('pt-BR');
    expect(hans.messages).toEqual(['joined in de_DE', 'Hans joined the game', 'now in pt_BR']);
    expect(await server.evaluate(({ Bukkit }) => Bukkit.getPlayer('Hans').getLocale())).toBe('pt_br');
    expect(steve.messages[0]).toBe('joined in en_US');
    await expect(hans.setLocale('German')).rejects.toThrow('German is not a locale');
    await hans.quit();
  });

  test("Floodgate's names join, with Floodgate's kind of id", async () => {
    const bedrock = await server.join('.Bed Rock');
    expect(await bedrock.run('poke Steve')).toEqual(['Steve']);
    expect(await server.evaluate(({ Bukkit }) => `${Bukkit.getPlayerExact('.Bed Rock').getUniqueId()}`)).toMatch(
      /^00000000-0000-0000-/,
    );
    await bedrock.quit();
  });

  test('only the whole name of somebody who has joined is cached', async () => {
    await (await server.join('Gone')).quit();
    const answers = await server.evaluate(({ Bukkit }) => [
      ...['gone', 'Ste', 'Never'].map((name) => Bukkit.getOfflinePlayerIfCached(name)?.getName()),
      ...['Gone', 'Never'].map((name) => Bukkit.getOfflinePlayer(name).hasPlayedBefore()),
      ...['Gone', 'Never'].map((name) =>
        Bukkit.getOfflinePlayer(Bukkit.getOfflinePlayer(name).getUniqueId()).getName(),
      ),
    ]);
    expect(answers).toEqual(['Gone', undefined, undefined, true, false, 'Gone', null]);
  });

  test("a plugin's channel, service and recipe work", async () => {
    await server.evaluate(({ Bukkit }) =>
      Bukkit.getMessenger().dispatchIncomingMessage(Bukkit.getPlayer('Steve'), 'subject:main', new Int8Array([4, 2])),
    );
    expect(steve.messages.at(-1)).toBe('4,2 subject:rock STONE');
  });

  test('a plugin message reaches only a player who has asked for its channel since joining', async () => {
    const modder = await server.join('Modder');
    await modder.run('echo 1');
    await expect(modder.listen('Main')).rejects.toThrow('Main is not a channel');
    await modder.listen('subject:main');
    expect(modder.messages.at(-1)).toBe('listens to subject:main');
    await modder.run('echo 0 255');
    await modder.quit();
    await server.join('Modder');
    await modder.run('echo 3');
    await modder.quit();
    expect(modder.pluginMessages).toEqual([{ channel: 'subject:main', data: Buffer.of(0, 255) }]);
  });

  test('a chat renderer that is unaware of its viewers renders only once', async () => {
    const lines = await server.evaluate(({ Bukkit, ChatRenderer, Component }) => {
      const [player, renderer] = [Bukkit.getPlayer('Steve'), ChatRenderer.viewerUnaware((_, __, text) => text)];
      return ['one', 'two'].map((text) =>
        renderer.render(player, player.name(), Component.text(text), player).content(),
      );
    });
    expect(lines).toEqual(['one', 'one']);
  });

  test.each([
    ['.....D...', 'STONE'],
    ['DD.D.....', 'LEAD'],
    ['....DD.D.', 'LEAD'],
    ['.DD..D...', 'LEAD'],
    ['D..DD....', null],
    ['DD.D....D', null],
  ])('the crafting grid %s gives %s', async (grid, result) => {
    const crafted = await server.evaluate(({ Bukkit, ItemStack, Material }, cells) => {
      const items = [...cells].map((cell) => new ItemStack(cell === 'D' ? Material.DIRT : Material.AIR));
      return Bukkit.getCraftingRecipe(items, Bukkit.getWorld('world'))?.getResult().getType().name() ?? null;
    }, grid);
    expect(crafted).toBe(result);
  });

  test.each([
    ['@a', ['Steve', 'Alex']],
    ['@s', ['Steve']],
    ['alex', ['Alex']],
    ['Nobody', []],
    ['@p[name=!Steve]', ['Alex']],
    ['@e[type=minecraft:player, gamemode=survival,limit=1]', ['Steve']],
    ['@a[x=100,distance=..50]', []],
    ['@r[name="Alex"]', ['Alex']],
  ])('the selector %s finds %j', async (selector, names) => {
    expect(await select(selector)).toEqual(names);
  });

  test.each(['@x', '@a[', '@a[limit=0]', '@a[colour=red]', '@a extra'])('%s is not a selector', async (selector) => {
    await expect(select(selector)).rejects.toThrow(`Could not parse selector: ${selector}`);
  });
});
