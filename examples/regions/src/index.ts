import {
  arg,
  type Block,
  BlockBreakEvent,
  BlockBurnEvent,
  BlockExplodeEvent,
  BlockPlaceEvent,
  type Cancellable,
  CommandError,
  definePlugin,
  EntityExplodeEvent,
  message,
  type Player,
  PlayerBucketEmptyEvent,
  PlayerBucketFillEvent,
  setting,
} from '@bbmc/bukkit';

export default definePlugin((plugin) => {
  const config = plugin.config({
    denied: setting.string('<red><region> is protected.').comment('What a player is told, in MiniMessage markup.'),
    regions: setting
      .map({
        world: 'world',
        x: setting.integer(),
        z: setting.integer(),
        radius: setting.integer(16, { min: 0 }),
        members: setting.list(setting.string()),
      })
      .comment('Squares from bedrock to sky, in which only members may build. Add one with /region add.'),
  });
  const admin = plugin.permission('regions.admin', { description: 'Manage regions, and build in all of them' });

  function regionsAt(block: Block) {
    const [world, x, z] = [block.getWorld().getName(), block.getX(), block.getZ()];
    return Object.entries(config.values.regions).filter(
      ([, region]) =>
        region.world === world && Math.max(Math.abs(x - region.x), Math.abs(z - region.z)) <= region.radius,
    );
  }

  function guard(event: Cancellable, player: Player, block: Block) {
    const name = player.getName().toLowerCase();
    const [closed] = regionsAt(block).filter(([, { members }]) => !members.some((one) => one.toLowerCase() === name));
    if (!closed || player.hasPermission(admin)) return;
    event.setCancelled(true);
    player.sendMessage(message.format(config.values.denied, { region: closed[0] }));
  }

  const early = { priority: 'low', ignoreCancelled: true } as const;
  const isProtected = (block: Block) => regionsAt(block).length > 0;
  plugin.on(BlockBreakEvent, (event) => guard(event, event.getPlayer(), event.getBlock()), early);
  plugin.on(BlockPlaceEvent, (event) => guard(event, event.getPlayer(), event.getBlock()), early);
  plugin.on(PlayerBucketEmptyEvent, (event) => guard(event, event.getPlayer(), event.getBlock()), early);
  plugin.on(PlayerBucketFillEvent, (event) => guard(event, event.getPlayer(), event.getBlock()), early);
  plugin.on(BlockBurnEvent, (event) => event.setCancelled(isProtected(event.getBlock())), early);
  plugin.on(EntityExplodeEvent, (event) => event.blockList().removeIf(isProtected), early);
  plugin.on(BlockExplodeEvent, (event) => event.blockList().removeIf(isProtected), early);

  const existing = arg.custom({
    parse(name) {
      if (!Object.hasOwn(config.values.regions, name)) throw new CommandError(`There is no region named ${name}.`);
      return name;
    },
    suggest: () => Object.keys(config.values.regions),
  });
  const command = plugin.command('region', { permission: admin, aliases: ['rg'], description: 'Manages regions' });

  command.subcommand(
    'add',
    {
      description: 'Protects the land around you',
      playerOnly: true,
      args: { name: arg.word(), radius: arg.integer({ min: 0, max: 10_000 }).default(16) },
    },
    ({ sender }, { name, radius }) => {
      if (Object.hasOwn(config.values.regions, name)) throw new CommandError(`${name} already exists.`);
      const at = sender.getLocation();
      const region = { world: sender.getWorld().getName(), x: at.getBlockX(), z: at.getBlockZ(), radius, members: [] };
      config.update(({ regions }) => ({ regions: { ...regions, [name]: region } }));
      sender.sendMessage(message`<green>${name} is now protected.`);
    },
  );

  command.subcommand(
    'trust',
    { description: 'Lets a player build', args: { region: existing, player: arg.player() } },
    ({ sender }, { region: name, player }) => {
      config.update(({ regions }) => {
        const region = regions[name];
        if (!region) throw new CommandError(`${name} is no longer in config.yml.`);
        const members = [...new Set([...region.members, player.getName()])];
        return { regions: { ...regions, [name]: { ...region, members } } };
      });
      sender.sendMessage(message`<green>${player.getName()} may now build in ${name}.`);
    },
  );

  command.subcommand(
    'remove',
    { description: 'Ends a protection', args: { region: existing } },
    ({ sender }, { region }) => {
      config.update(({ regions: { [region]: _, ...others } }) => ({ regions: others }));
      sender.sendMessage(message`<green>${region} is no longer protected.`);
    },
  );

  command.subcommand('reload', { description: 'Reads config.yml again', args: {} }, ({ sender }) => {
    try {
      config.reload();
    } catch (error) {
      throw new CommandError((error as Error).message);
    }
    sender.sendMessage(message`<green>Regions: ${Object.keys(config.values.regions).length}.`);
  });
});
