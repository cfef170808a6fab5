import {
  arg,
  Bukkit,
  CommandError,
  type CommandSender,
  definePlugin,
  Location,
  message,
  Player,
  setting,
} from '@bbmc/bukkit';

interface Home {
  name: string;
  world: string;
  x: number;
  y: number;
  z: number;
  yaw: number;
  pitch: number;
}

export default definePlugin((plugin) => {
  const config = plugin.config({
    limit: setting.integer(3, { min: 1 }).comment('How many homes a player may have without homes.unlimited.'),
  });
  const store = plugin.store<Home[]>('homes');
  const permission = plugin.permission('homes.use', { description: 'Set and visit homes', default: 'everyone' });
  const unlimited = plugin.permission('homes.unlimited', { description: 'Set any number of homes' });

  const idOf = (player: Player) => player.getUniqueId().toString();
  const homesOf = (sender: CommandSender) => (sender instanceof Player && store.get(idOf(sender))) || [];
  const homeName = arg
    .custom({
      parse(text) {
        if (!/^[\p{L}\p{N}_-]{1,24}$/u.test(text)) throw new CommandError('A name is up to 24 letters or digits.');
        return text.toLowerCase();
      },
      suggest: (sender) => homesOf(sender).map((home) => home.name),
    })
    .default('home');
  const options = { permission, playerOnly: true, args: { name: homeName } } as const;

  function find(player: Player, name: string): Home {
    const home = homesOf(player).find((candidate) => candidate.name === name);
    if (!home) throw new CommandError(`You have no home named ${name}. Set it with /sethome ${name}.`);
    return home;
  }

  plugin.command('sethome', { ...options, description: 'Makes this place a home' }, ({ sender }, { name }) => {
    const others = homesOf(sender).filter((home) => home.name !== name);
    const { limit } = config.values;
    if (others.length >= limit && !sender.hasPermission(unlimited)) {
      throw new CommandError(`You may have ${limit} homes. Remove one with /delhome.`);
    }
    const at = sender.getLocation();
    const place = { x: at.getX(), y: at.getY(), z: at.getZ(), yaw: at.getYaw(), pitch: at.getPitch() };
    store.set(idOf(sender), [...others, { name, world: sender.getWorld().getName(), ...place }]);
    sender.sendMessage(message`<green>Home <white>${name}</white> is set.`);
  });

  plugin.command(
    'home',
    { ...options, aliases: ['h'], description: 'Takes you home' },
    async ({ sender }, { name }) => {
      const home = find(sender, name);
      const world = Bukkit.getWorld(home.world);
      if (!world) throw new CommandError(`The world ${home.world} is not loaded.`);
      // This loads the place without holding up a tick, and is the only teleport that Folia has.
      if (!(await sender.teleportAsync(new Location(world, home.x, home.y, home.z, home.yaw, home.pitch)))) {
        throw new CommandError('Something kept you from leaving.');
      }
      sender.sendMessage(message`<green>Welcome home.`);
    },
  );

  plugin.command('delhome', { ...options, description: 'Removes a home' }, ({ sender }, { name }) => {
    const home = find(sender, name);
    store.set(
      idOf(sender),
      homesOf(sender).filter((other) => other !== home),
    );
    sender.sendMessage(message`<green>Home <white>${name}</white> is gone.`);
  });

  plugin.command('homes', { permission, playerOnly: true, args: {}, description: 'Lists your homes' }, ({ sender }) => {
    const homes = homesOf(sender);
    if (homes.length === 0) throw new CommandError('You have no home yet. Set one with /sethome.');
    for (const { name, world } of homes) {
      sender.sendMessage(message`<click:run_command:'/home ${name}'><aqua>${name}</aqua> <gray>in ${world}`);
    }
  });
});
