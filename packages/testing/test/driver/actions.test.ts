import { startServer } from '@bbmc/testing';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { onBothServers } from '../both-servers.js';
import { pluginFile } from './project.js';

// It cancels whatever a player does with a barrier in the off hand, and logs every event that it hears.
const subject = pluginFile(`import * as api from '@bbmc/bukkit';
const { Bukkit, Component, ItemStack, Material } = api;

export default api.definePlugin((plugin) => {
  const owner = (event) => event.getWhoClicked?.() ?? event.getPlayer?.() ?? event.getEntity();
  const watch = (type, describe) => plugin.on(type, (event) => {
    console.log(event.getEventName(), ...describe(event).map(String));
    if (owner(event).getInventory?.().getItemInOffHand().getType() === Material.BARRIER) event.setCancelled?.(true);
  });
  watch(api.InventoryClickEvent, (e) => [e.getClick(), e.getSlotType(), e.getSlot(), e.getCurrentItem()?.getType(), e.getHotbarButton()]);
  watch(api.InventoryDragEvent, (e) => [e.getType(), [...e.getInventorySlots()].sort()]);
  watch(api.InventoryCloseEvent, (e) => [e.getReason()]);
  watch(api.PlayerDropItemEvent, (e) => [e.getItemDrop().getItemStack().getAmount()]);
  watch(api.PlayerMoveEvent, (e) => [e.hasChangedBlock()]);
  watch(api.PlayerInteractEvent, (e) => [e.getAction(), e.getMaterial(), e.getClickedBlock()?.getY()]);
  watch(api.PlayerInteractEntityEvent, (e) => [e.getRightClicked().getName()]);
  watch(api.BlockPlaceEvent, (e) => [e.getBlock().getType(), e.getBlockReplacedState().getType()]);
  watch(api.EntityDamageEvent, (e) => [e.getCause(), e.getDamage(), e.getDamageSource().getDamageType().getKey()]);
  plugin.on(api.PlayerDeathEvent, (event) => {
    console.log('killed by', event.getPlayer().getKiller()?.getName());
    if (!event.getPlayer().isOp()) return;
    event.setKeepInventory(true);
    event.getDrops().clear();
  });
  plugin.on(api.PlayerRespawnEvent, (event) => event.setRespawnLocation(event.getRespawnLocation().add(9, 0, 0)));

  const mark = new api.NamespacedKey('subject', 'mark');
  const sword = () => {
    const item = new ItemStack(Material.DIAMOND_SWORD);
    const meta = item.getItemMeta();
    meta.displayName(api.message\`<!italic><gold>Old <b>Faithful\`);
    meta.lore([Component.text('Sharp')]);
    meta.addEnchant(api.Enchantment.SHARPNESS, 7, true);
    meta.getPersistentDataContainer().set(mark, api.PersistentDataType.STRING, 'mine');
    item.setItemMeta(meta);
    return item;
  };
  plugin.command('chest', ({ sender }) => {
    const chest = Bukkit.createInventory(null, 9, Component.text('Loot'));
    chest.setContents([new ItemStack(Material.STONE, 63), new ItemStack(Material.STONE, 5), sword(), new ItemStack(Material.EGG, 16)]);
    sender.openInventory(chest);
  });
  plugin.command('copy', ({ sender }) => {
    const copy = ItemStack.deserializeBytes(sword().serializeAsBytes());
    sender.sendMessage([copy.isSimilar(sword()), copy.isSimilar(new ItemStack(Material.DIAMOND_SWORD))].join());
  });
  plugin.command('mark', ({ sender, args }) => {
    const data = sender.getPersistentDataContainer();
    if (args[0]) data.set(mark, api.PersistentDataType.STRING, args[0]);
    sender.sendMessage(String(data.get(mark, api.PersistentDataType.STRING)));
  });
  plugin.command('dazzle', ({ sender }) => {
    sender.showTitle(api.Title.title(Component.text('Big'), Component.text('small')));
    sender.sendTitle('§cOld', null, 1, 2, 3);
    sender.sendActionBar(Component.text('Low'));
    sender.playSound(sender.getLocation(), api.Sound.BLOCK_NOTE_BLOCK_PLING, 1, 1);
    sender.getWorld().playSound(sender.getLocation(), 'mine:ding', 1, 1);
    const bar = Bukkit.createBossBar('§4Boss', api.BarColor.RED, api.BarStyle.SOLID);
    bar.setProgress(0.25);
    bar.addPlayer(sender);
    const board = Bukkit.getScoreboardManager().getNewScoreboard();
    const side = board.registerNewObjective('side', api.Criteria.DUMMY, Component.text('Stats'));
    side.setDisplaySlot(api.DisplaySlot.SIDEBAR);
    side.numberFormat(api.NumberFormat.blank());
    for (const [score, entry] of ['gone', 'plain', '§1', 'id'].entries()) side.getScore(entry).setScore(score);
    side.getScore('id').customName(Component.text('named'));
    board.resetScores('gone');
    const team = board.registerNewTeam('line');
    team.addEntry('§1');
    team.prefix(Component.text('by team'));
    sender.setScoreboard(board);
  });
});
`);

const stone = (amount: number) => ({ type: 'STONE', amount });
const sword = {
  type: 'DIAMOND_SWORD',
  amount: 1,
  name: 'Old Faithful',
  lore: ['Sharp'],
  enchantments: { sharpness: 7 },
};

onBothServers((kind) => {
  let server;
  let steve;
  let players = 0;
  let seen = 0;
  beforeAll(async () => {
    server = await startServer({ server: kind, plugins: [subject] });
  });
  afterAll(() => server?.stop());
  beforeEach(async () => {
    await steve?.quit();
    await server.evaluate(({ Bukkit }) => {
      for (const item of Bukkit.selectEntities(Bukkit.getConsoleSender(), '@e[type=item]')) item.remove();
    });
    steve = await server.join(`Steve${players++}`);
    heard();
  });

  /** What the plugin has logged since the last call. */
  function heard() {
    const lines = server.log.slice(seen).filter((line) => line.startsWith('[subject] '));
    seen = server.log.length;
    return lines.map((line) => line.slice('[subject] '.length));
  }
  const forbid = () =>
    server.evaluate(({ Bukkit, ItemStack, Material }, name) => {
      Bukkit.getPlayerExact(name).getInventory().setItemInOffHand(new ItemStack(Material.BARRIER));
    }, steve.name);
  const top = async () => (await steve.menu()).items;

  describe('in a chest', () => {
    beforeEach(() => steve.run('chest'));

    test('a test sees the title and the items', async () => {
      expect(await steve.menu()).toEqual({
        title: 'Loot',
        items: [stone(63), stone(5), sword, { type: 'EGG', amount: 16 }, ...Array(5).fill(null)],
      });
    });

    test('the buttons pick up, place, merge and swap', async () => {
      const actions = [];
      for (const [slot, how] of [[1, 'RIGHT'], [0], [0], [4, 'RIGHT'], ['Old Faithful'], [5]])
        actions.push((await steve.click(slot, how)).action);
      expect(actions).toEqual(['PICKUP_HALF', 'PLACE_ONE', 'NOTHING', 'PLACE_ONE', 'SWAP_WITH_CURSOR', 'PLACE_ALL']);
      expect((await top()).slice(0, 6)).toMatchObject([stone(64), stone(2), stone(1), {}, stone(1), sword]);
      expect(await steve.cursor()).toBeNull();
    });

    test('shift fills the hotbar from its right end, and a chest from its first stack with room', async () => {
      await steve.click(1, 'SHIFT_LEFT');
      expect((await steve.inventory())[8]).toEqual(stone(5));
      await steve.click({ inventory: 8 }, 'SHIFT_RIGHT');
      expect((await top()).slice(0, 2)).toEqual([stone(64), stone(4)]);
      expect(heard()).toEqual([
        'InventoryClickEvent SHIFT_LEFT CONTAINER 1 STONE -1',
        'InventoryClickEvent SHIFT_RIGHT QUICKBAR 8 STONE -1',
      ]);
    });

    test('a number key and the off-hand key swap with those slots', async () => {
      await steve.click('DIAMOND_SWORD', 3);
      await steve.click(1, 'SWAP_OFFHAND');
      const inventory = await steve.inventory();
      expect([inventory[2], inventory[40]]).toEqual([sword, stone(5)]);
      expect(heard()[0]).toBe('InventoryClickEvent NUMBER_KEY CONTAINER 2 DIAMOND_SWORD 2');
    });

    test("a double click in the player's own slots collects from the chest", async () => {
      await steve.give('STONE', 2);
      expect((await steve.click({ inventory: 0 }, 'DOUBLE_CLICK')).action).toBe('COLLECT_TO_CURSOR');
      expect([await steve.cursor(), ...(await top()).slice(0, 2)]).toEqual([stone(64), stone(1), stone(5)]);
    });

    test('the drop key and a click outside put items on the ground', async () => {
      await steve.click(0, 'DROP');
      await steve.click(1, 'CONTROL_DROP');
      await steve.click(0);
      await steve.click('outside');
      expect(await server.droppedItems()).toEqual([stone(1), stone(5), stone(62)]);
    });

    test('a drag spreads the cursor, and closing gives back what is left on it', async () => {
      await steve.click(1);
      await steve.drag([4, 3, { inventory: 9 }]);
      expect((await top())[4]).toEqual(stone(2));
      await steve.closeMenu();
      expect((await steve.inventory()).filter(Boolean)).toEqual([stone(3)]);
      expect(heard().slice(1)).toEqual(['InventoryDragEvent EVEN 4,9', 'InventoryCloseEvent PLAYER']);
      expect(await steve.menu()).toBeNull();
    });

    test('creative mode copies a stack with the middle button, and conjures items', async () => {
      expect((await steve.click('EGG', 'MIDDLE')).action).toBe('NOTHING');
      await expect(steve.setCreativeSlot(0, 'TNT')).rejects.toThrow('is not in creative mode');
      await steve.setGameMode('CREATIVE');
      await steve.click('EGG', 'MIDDLE');
      await steve.setCreativeSlot(0, 'STONE', 3);
      expect([await steve.cursor(), (await steve.inventory())[0]]).toEqual([{ type: 'EGG', amount: 16 }, stone(3)]);
    });

    test('a cancelled click or drag changes nothing', async () => {
      await steve.click(1);
      await forbid();
      const before = await top();
      for (const how of ['LEFT', 'SHIFT_LEFT', 'DOUBLE_CLICK', 'SWAP_OFFHAND', 1])
        expect((await steve.click(0, how)).cancelled).toBe(true);
      expect(await steve.drag([5, 6])).toEqual({ cancelled: true });
      expect([await top(), await steve.cursor()]).toEqual([before, stone(5)]);
    });

    test('no run of clicks and drags makes or destroys an item, or overfills a slot', async () => {
      await steve.give('EGG', 40);
      await steve.give('STONE', 30 * 64);
      await steve.give('IRON_BOOTS');
      const everything = async () => {
        const places = [(await steve.menu())?.items ?? [], await steve.inventory(), await server.droppedItems()];
        return [...places.flat(), await steve.cursor()].filter(Boolean);
      };
      const totals = (items) =>
        ['STONE', 'EGG', 'IRON_BOOTS', 'DIAMOND_SWORD'].map((type) =>
          items.reduce((sum, item) => sum + (item.type === type ? item.amount : 0), 0),
        );
      const before = totals(await everything());
      const kinds = ['LEFT', 'LEFT', 'RIGHT', 'SHIFT_LEFT', 'DOUBLE_CLICK', 'DROP', 'SWAP_OFFHAND', 1, 9];
      let seed = 7;
      const below = (limit: number) => {
        seed = (seed * 48271) % 2147483647;
        return seed % limit;
      };
      for (let step = 0; step < 300; step++) {
        if (below(6) === 0) await steve.drag([below(45), below(45), below(45)], below(2) ? 'left' : 'right');
        else await steve.click(below(45), kinds[below(kinds.length)]);
      }
      const after = await everything();
      expect(totals(after)).toEqual(before);
      expect(after.filter((item) => item.amount > ({ STONE: 64, EGG: 16 }[item.type] ?? 1))).toEqual([]);
    });

    test('another window and leaving both close it, with their reasons', async () => {
      await steve.run('chest');
      await steve.quit();
      expect(heard()).toEqual(['InventoryCloseEvent OPEN_NEW', 'InventoryCloseEvent DISCONNECT']);
      steve = undefined;
    });

    test('a slot that is not there is refused', async () => {
      await expect(steve.click('Apple')).rejects.toThrow('has no item "Apple". It has "STONE", "Old Faithful", "EGG".');
      await expect(steve.click(45)).rejects.toThrow('SLOT must be a whole number from 0 to 44');
      await expect(steve.click({ inventory: 40 })).rejects.toThrow('slots 0 to 35');
    });
  });

  test("in the player's own window, shift puts armour on, and an armour slot takes nothing else", async () => {
    await steve.give('IRON_BOOTS');
    await steve.give('STONE');
    await steve.click({ inventory: 0 }, 'SHIFT_LEFT');
    await steve.click({ inventory: 1 });
    expect((await steve.click({ inventory: 39 })).action).toBe('NOTHING');
    expect((await steve.inventory())[36]).toMatchObject({ type: 'IRON_BOOTS' });
  });

  test('a full inventory takes no more, and its armour slots stay empty', async () => {
    await steve.give('EGG', 36 * 16);
    const left = await server.evaluate(({ Bukkit, ItemStack, Material }, name) => {
      return Bukkit.getPlayerExact(name).getInventory().addItem(new ItemStack(Material.EGG, 3)).get(0).getAmount();
    }, steve.name);
    expect([left, ...(await steve.inventory()).slice(36)]).toEqual([3, null, null, null, null, null]);
  });

  test('an item comes back from its bytes with its data', async () => {
    expect(await steve.run('copy')).toEqual(['true,false']);
  });

  test('a test sees titles, the action bar, sounds, boss bars and the sidebar, and the last two end with the session', async () => {
    await steve.run('dazzle');
    expect(steve.titles).toEqual([
      { title: 'Big', subtitle: 'small' },
      { title: 'Old', subtitle: '' },
    ]);
    expect([steve.actionBars, steve.sounds]).toEqual([['Low'], ['block.note_block.pling', 'mine:ding']]);
    expect(await steve.bossBars()).toEqual([{ title: 'Boss', progress: 0.25, color: 'RED' }]);
    expect(await steve.sidebar()).toEqual({ title: 'Stats', lines: ['named', 'by team', 'plain'] });
    await steve.quit();
    await server.join(steve.name);
    expect([await steve.bossBars(), await steve.sidebar()]).toEqual([[], null]);
  });

  test('a player moves, interacts, places and drops, unless a plugin cancels it', async () => {
    const act = async (x: number) => [
      await steve.move(x, 65, 0.5),
      await steve.interact(),
      await steve.interact([0, 64, 0], { button: 'left' }),
      await steve.interact('@s'),
      await steve.placeBlock(x, 65, 7),
      await steve.drop(),
    ];
    await steve.hold('STONE', 5);
    expect(await act(3)).toMatchObject(Array(6).fill({ cancelled: false }));
    expect(heard()).toEqual([
      'PlayerMoveEvent true',
      'PlayerInteractEvent RIGHT_CLICK_AIR STONE undefined',
      'PlayerInteractEvent LEFT_CLICK_BLOCK STONE 64',
      `PlayerInteractEntityEvent ${steve.name}`,
      'PlayerInteractEvent RIGHT_CLICK_BLOCK STONE 64',
      'BlockPlaceEvent STONE AIR',
      'PlayerDropItemEvent 1',
    ]);
    await forbid();
    expect(await act(4)).toMatchObject(Array(6).fill({ cancelled: true }));
    expect([await server.blockAt(3, 65, 7), await server.blockAt(4, 65, 7)]).toEqual(['STONE', 'AIR']);
    expect([(await steve.status()).location.x, (await steve.inventory())[0]]).toEqual([3, stone(3)]);
    expect(await server.droppedItems()).toEqual([stone(1)]);
  });

  test('a player is hurt, is slain, drops their items and respawns where a plugin says', async () => {
    const alex = await server.join('Alex');
    await steve.give('STONE', 4);
    await steve.damage(2.5, 'FALL');
    expect((await steve.status()).health).toBe(17.5);
    await alex.attack(steve, 30);
    expect(heard()).toEqual([
      'EntityDamageEvent FALL 2.5 minecraft:fall',
      'EntityDamageByEntityEvent ENTITY_ATTACK 30 minecraft:player_attack',
      'killed by Alex',
    ]);
    expect(alex.messages.at(-1)).toBe(`${steve.name} was slain by Alex`);
    expect([await server.droppedItems(), (await steve.inventory())[0]]).toEqual([[stone(4)], null]);
    await expect(steve.move(0, 65, 0)).rejects.toThrow('is dead');
    await steve.respawn();
    expect(await steve.status()).toEqual({
      health: 20,
      food: 20,
      gameMode: 'SURVIVAL',
      location: { world: 'world', x: 9.5, y: 65, z: 0.5 },
    });
    await alex.quit();
  });

  test('a plugin can keep the inventory at a death, and cancel damage', async () => {
    await steve.setOp(true);
    await steve.give('STONE', 4);
    expect(await steve.die()).toEqual({ cancelled: false });
    await steve.respawn();
    expect([await server.droppedItems(), (await steve.inventory())[0]]).toEqual([[], stone(4)]);
    await forbid();
    expect([await steve.damage(5), (await steve.status()).health]).toEqual([{ cancelled: true }, 20]);
  });

  test('another thread may not change the world, but may ask for a teleport', async () => {
    const outcomes = await server.evaluate(async ({ Bukkit, ItemStack, Material }, name) => {
      const player = Bukkit.getPlayerExact(name);
      const [world, at] = [player.getWorld(), player.getLocation().add(5, 0, 0)];
      const attempt = (work) =>
        new Promise((done) =>
          Bukkit.getScheduler().runTaskAsynchronously(Bukkit.getPluginManager().getPlugin('subject'), () => {
            try {
              done(work());
            } catch (error) {
              done(error.message.replace(/.*Exception: /, ''));
            }
          }),
        );
      return [
        await attempt(() => at.getBlock().setType(Material.TNT)),
        await attempt(() => world.dropItem(at, new ItemStack(Material.TNT))),
        await attempt(() => world.playSound(at, 'a', 1, 1)),
        await attempt(() => Bukkit.getScoreboardManager().getNewScoreboard()),
        await attempt(() => player.teleport(at)),
        await attempt(() => player.teleportAsync(at)),
        `${at.getBlock().getType()} ${player.getLocation().getX()}`,
      ];
    }, steve.name);
    expect(outcomes).toEqual([
      'Asynchronous block onPlace!',
      'Asynchronous entity add!',
      'Asynchronous play sound!',
      'Asynchronous scoreboard creation!',
      'PlayerTeleportEvent may only be triggered synchronously.',
      true,
      'AIR 5.5',
    ]);
  });

  test.runIf(kind === 'mockbukkit')('a chunk loads, and a mob teleports and is attacked', async () => {
    const answers = await server.evaluate(async ({ Bukkit, EntityType }) => {
      const world = Bukkit.getWorld('world');
      const chunk = await world.getChunkAtAsync(40, 2);
      const pig = world.spawnEntity(world.getSpawnLocation(), EntityType.PIG);
      return [chunk.getX(), await pig.teleportAsync(pig.getLocation().add(3, 0, 0)), pig.getLocation().getX()];
    });
    expect(answers).toEqual([40, true, 3]);
    await steve.attack('@n[type=pig]', 4);
    expect(heard()).toEqual(['EntityDamageByEntityEvent ENTITY_ATTACK 4 minecraft:player_attack']);
  });

  test('a restart keeps players and blocks, and nobody is online after it', async () => {
    await steve.run('chest');
    await steve.click(2);
    await steve.run('mark kept');
    await steve.move(8, 70, 8);
    await steve.setOp(true);
    await server.setBlock(1, 80, 1, 'GOLD_BLOCK');
    const before = await steve.status();

    await server.restart();
    await expect(steve.run('mark')).rejects.toThrow('is not online');
    const facts = await server.evaluate(({ Bukkit }, name) => {
      const known = Bukkit.getOfflinePlayerIfCached(name);
      return [known.hasPlayedBefore(), known.isOp()];
    }, steve.name);
    expect(facts).toEqual([true, true]);
    await server.join(steve.name);
    expect([await steve.run('mark'), (await steve.inventory())[0], await steve.status()]).toEqual([
      ['kept'],
      sword,
      before,
    ]);
    expect(await server.blockAt(1, 80, 1)).toBe('GOLD_BLOCK');
  });
});
