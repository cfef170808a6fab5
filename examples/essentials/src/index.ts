import {
  arg,
  Bukkit,
  ClickType,
  type CommandSender,
  definePlugin,
  ItemStack,
  item,
  type Location,
  Material,
  Player,
  PlayerQuitEvent,
  setting,
} from '@bbmc/bukkit';

const goodsByPrice = {
  1: ['torch', 'arrow', 'stone', 'sand', 'paper', 'egg', 'stick', 'feather', 'flint'],
  2: ['apple', 'coal', 'glass', 'string', 'bone', 'sugar', 'wheat', 'redstone'],
  4: ['bread', 'leather', 'book', 'cookie'],
  20: ['bow', 'bucket', 'compass', 'iron_ingot', 'gold_ingot'],
  80: ['diamond', 'emerald', 'saddle'],
};
const goods = Object.entries(goodsByPrice).flatMap(([price, names]) =>
  names.map((name) => ({ item: Material.valueOf(name.toUpperCase()), price: Number(price) })),
);

export default definePlugin((plugin) => {
  const { values: config } = plugin.config({
    homes: setting.integer(3, { min: 1 }).comment('How many homes a player may have.'),
    requests: setting.duration('1m').comment('How long a teleport request stands.'),
    coins: setting.integer(100, { min: 0 }).comment('What a new player has.'),
    kits: setting.map(
      { cooldown: setting.duration(), items: setting.list(setting.item()) },
      {
        starter: { cooldown: 86_400_000, items: [item({ type: 'stone_sword' }), item({ type: 'bread', amount: 16 })] },
      },
    ),
    shop: setting
      .list({ item: setting.material(), price: setting.integer(undefined, { min: 1 }) }, goods)
      .comment('The shop buys each back for half its price.'),
  });

  // resources/lang/de.yml has these in German.
  const text = plugin.messages({
    'bad-name': 'A name is up to 24 letters or digits.',
    'home-set': '<green>Home <white><home></white> is set.',
    'home-deleted': '<green>Home <white><home></white> is gone.',
    'home-entry': "<click:run_command:'/home <home>'><aqua><home>",
    'home-limit': 'You may have <limit> homes. Remove one with /delhome.',
    'no-home': 'You have no home named <home>. Set it with /sethome <home>.',
    'no-homes': 'You have no home yet. Set one with /sethome.',
    'no-world': 'That world is not loaded.',
    'held-back': 'Something kept you from leaving.',
    arrived: '<green>You have arrived.',
    'not-yourself': 'Name someone other than yourself.',
    asked: '<green>You have asked <player>.',
    request: "<gold><player> wants to come to you. <click:run_command:'/tpaccept'><green>[Accept]",
    'request-bar': '<player> is waiting: /tpaccept or /tpdeny',
    'no-request': 'Nobody is waiting for your answer.',
    denied: '<red><player> has said no.',
    expired: '<red><player> did not answer.',
    'kit-given': '<green>Here is your <kit> kit.',
    balance: '<gold>Coins: <white><coins>',
    paid: '<green><from> has paid <to> <coins> coins.',
    'too-poor': 'That costs <price> coins, and you have <coins>.',
    'no-room': 'Your inventory is full.',
    'nothing-to-sell': 'You have none of that.',
    shop: 'Shop <page>/<pages>',
    buy: '<gray>Left click: buy for <gold><price>',
    sell: '<gray>Right click: sell for <gold><price>',
    'sidebar-title': '<bold>Essentials',
    'sidebar-homes': '<gold>Homes: <white><count>/<limit>',
    'sidebar-online': '<gold>Online: <white><count>',
  });
  const forPlayers = {
    permission: plugin.permission('essentials.use', { default: 'everyone' }),
    playerOnly: true,
  } as const;

  async function travel(player: Player, to: Location): Promise<void> {
    if (!to.isWorldLoaded()) throw text.error('no-world');
    if (!(await player.teleportAsync(to))) throw text.error('held-back');
    text.send(player, 'arrived');
  }

  // Homes

  const homes = plugin.store<{ name: string; at: Location }[]>('homes');
  const homesOf = (sender: CommandSender) => (sender instanceof Player && homes.get(sender.getUniqueId())) || [];
  const homeName = arg.custom({
    parse(name) {
      if (!/^[\p{L}\p{N}_-]{1,24}$/u.test(name)) throw text.error('bad-name');
      return name.toLowerCase();
    },
    suggest: (sender) => homesOf(sender).map(({ name }) => name),
  });
  const withHome = { ...forPlayers, args: { home: homeName.default('home') } };
  const otherHomes = (player: Player, home: string) => homesOf(player).filter(({ name }) => name !== home);

  plugin.command('sethome', withHome, ({ sender }, { home }) => {
    const others = otherHomes(sender, home);
    if (others.length >= config.homes) throw text.error('home-limit', { limit: config.homes });
    homes.set(sender.getUniqueId(), [...others, { name: home, at: sender.getLocation() }]);
    text.send(sender, 'home-set', { home });
  });

  plugin.command('home', withHome, ({ sender }, { home }) => {
    const found = homesOf(sender).find(({ name }) => name === home);
    if (!found) throw text.error('no-home', { home });
    return travel(sender, found.at);
  });

  plugin.command('delhome', withHome, ({ sender }, { home }) => {
    const others = otherHomes(sender, home);
    if (others.length === homesOf(sender).length) throw text.error('no-home', { home });
    homes.set(sender.getUniqueId(), others);
    text.send(sender, 'home-deleted', { home });
  });

  plugin.command('homes', { ...forPlayers, args: {} }, ({ sender }) => {
    if (homesOf(sender).length === 0) throw text.error('no-homes');
    for (const { name } of homesOf(sender)) text.send(sender, 'home-entry', { home: name });
  });

  // Teleport requests, by the player who is asked

  const requests = new Map<Player, { from: Player; until: number }>();
  const requestTicks = Math.ceil(config.requests / 50);
  const requestBar = plugin.bossBar((player) => {
    const request = requests.get(player);
    if (!request) return undefined;
    const progress = (request.until - Bukkit.getCurrentTick()) / requestTicks;
    return { title: text.get(player, 'request-bar', { player: request.from }), progress, color: 'yellow' };
  });

  function takeRequest(player: Player): Player {
    const request = requests.get(player);
    if (!request) throw text.error('no-request');
    requests.delete(player);
    requestBar.refresh(player);
    return request.from;
  }

  plugin.command('tpa', { ...forPlayers, args: { player: arg.player() } }, ({ sender }, { player }) => {
    if (player === sender) throw text.error('not-yourself');
    const request = { from: sender, until: Bukkit.getCurrentTick() + requestTicks };
    requests.set(player, request);
    requestBar.refresh(player);
    text.send(sender, 'asked', { player });
    text.send(player, 'request', { player: sender });
    plugin.after(requestTicks, () => {
      if (requests.get(player) === request) text.send(takeRequest(player), 'expired', { player });
    });
  });
  plugin.command('tpaccept', { ...forPlayers, args: {} }, ({ sender }) =>
    travel(takeRequest(sender), sender.getLocation()),
  );
  plugin.command('tpdeny', { ...forPlayers, args: {} }, ({ sender }) => {
    text.send(takeRequest(sender), 'denied', { player: sender });
  });
  plugin.on(PlayerQuitEvent, (event) => {
    for (const [asked, { from }] of requests) if ([asked, from].includes(event.getPlayer())) takeRequest(asked);
  });

  // Kits

  const kit = plugin.command('kit', forPlayers);
  for (const [name, contents] of Object.entries(config.kits)) {
    kit.subcommand(name, { args: {}, cooldown: contents.cooldown }, ({ sender }) => {
      const leftOver = sender.getInventory().addItem(...contents.items);
      for (const stack of leftOver.values()) sender.getWorld().dropItem(sender.getLocation(), stack);
      text.send(sender, 'kit-given', { kit: name });
    });
  }

  // Coins and the shop

  const balances = plugin.store<number>('balances');
  const coinsOf = (player: Player) => balances.get(player.getUniqueId()) ?? config.coins;

  function addCoins(player: Player, amount: number): void {
    const coins = coinsOf(player);
    if (coins + amount < 0) throw text.error('too-poor', { price: -amount, coins });
    balances.set(player.getUniqueId(), coins + amount);
    sidebar.refresh(player);
  }

  function buy(player: Player, material: Material, price: number): void {
    addCoins(player, -price);
    if (player.getInventory().addItem(new ItemStack(material)).isEmpty()) return;
    addCoins(player, price);
    throw text.error('no-room');
  }

  function sell(player: Player, material: Material, price: number): void {
    if (!player.getInventory().removeItem(new ItemStack(material)).isEmpty()) throw text.error('nothing-to-sell');
    addCoins(player, price);
  }

  // Unlike `get`, `legacy` also works on a server that has no components.
  const shop = plugin.menu((player) => ({
    title: (page, pages) => text.legacy(player, 'shop', { page, pages }),
    rows: 3,
    buttons: {
      22: { icon: { type: 'gold_nugget', name: text.legacy(player, 'balance', { coins: coinsOf(player) }) } },
    },
    list: config.shop.map(({ item: type, price }) => {
      const half = Math.floor(price / 2);
      return {
        icon: { type, lore: [text.legacy(player, 'buy', { price }), text.legacy(player, 'sell', { price: half })] },
        click(click) {
          if (click.type === ClickType.LEFT) buy(player, type, price);
          if (click.type === ClickType.RIGHT) sell(player, type, half);
        },
      };
    }),
  }));

  plugin.command('shop', { ...forPlayers, args: {} }, ({ sender }) => shop.open(sender));
  plugin.command('balance', { ...forPlayers, args: {} }, ({ sender }) => {
    text.send(sender, 'balance', { coins: coinsOf(sender) });
  });
  const payment = { to: arg.player(), coins: arg.integer({ min: 1 }) };
  plugin.command('pay', { ...forPlayers, args: payment }, ({ sender }, { to, coins }) => {
    if (to === sender) throw text.error('not-yourself');
    addCoins(sender, -coins);
    addCoins(to, coins);
    for (const reader of [sender, to]) text.send(reader, 'paid', { from: sender, to, coins });
  });

  const sidebar = plugin.sidebar((player) => ({
    title: text.legacy(player, 'sidebar-title'),
    lines: [
      text.legacy(player, 'balance', { coins: coinsOf(player) }),
      text.legacy(player, 'sidebar-homes', { count: homesOf(player).length, limit: config.homes }),
      text.legacy(player, 'sidebar-online', { count: Bukkit.getOnlinePlayers().size() }),
    ],
  }));
});
