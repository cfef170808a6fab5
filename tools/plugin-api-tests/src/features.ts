import {
  arg,
  BlockVolume,
  Bukkit,
  type Command,
  type Component,
  fillBlocks,
  GsonComponentSerializer,
  ItemStack,
  Material,
  message,
  NamespacedKey,
  PersistentDataType,
  PlainTextComponentSerializer,
  Player,
  PlayerGameConnection,
  readBlocks,
  writeBlocks,
  Zombie,
} from '@bbmc/bukkit';
import { ChatColor, ComponentBuilder } from '@bbmc/bukkit/bungee';
import { callAsync, importClass } from '@bbmc/general';
import { JavaByteArrayOutputStream, JavaDataOutputStream } from '@bbmc/java/io';
import { failureOf, scenarios } from './scenarios.js';

const plain = (component: Component) => PlainTextComponentSerializer.plainText().serialize(component);
const json = (component: Component) => JSON.parse(GsonComponentSerializer.gson().serialize(component));

function deliver(through: Player, channel: string, write: (out: JavaDataOutputStream) => void): void {
  const bytes = new JavaByteArrayOutputStream();
  write(new JavaDataOutputStream(bytes));
  // As Paper delivers it: through the player's connection.
  const connection = importClass('java.lang.reflect.Proxy').newProxyInstance(
    Player.class.getClassLoader(),
    [PlayerGameConnection],
    () => through,
  );
  Bukkit.getMessenger().dispatchIncomingMessage(connection as PlayerGameConnection, channel, bytes.toByteArray());
}

export default scenarios(
  {
    async ticks({ after, every, delay }) {
      const start = Bukkit.getCurrentTick();
      const log: string[] = [];
      const note = (what: string) => log.push(`${what}@${Bukkit.getCurrentTick() - start}`);
      after(0, () => note('next'));
      after(3, () => note('cancelled')).cancel();
      let runs = 0;
      every(3, (work) => note('every') && ++runs === 2 && work.cancel(), { delay: 2 });
      await delay(10);
      note('delay');
      return [...log, failureOf(() => every(0, () => {})), failureOf(() => after(1.5, () => {}))];
    },

    async entityWork({ every, delay, onServerThread }, steve) {
      const zombie = steve.getWorld().spawn(steve.getLocation(), Zombie);
      let runs = 0;
      every(1, () => ++runs === 2 && zombie.remove(), { at: zombie });
      await delay(5);
      const signal = AbortSignal.timeout(1);
      const failures = [onServerThread(() => 1, { at: zombie }), delay(1e6, { signal })];
      return [runs, ...(await Promise.all(failures.map((promise) => promise.catch((error) => error.name))))];
    },

    async completionOffThread() {
      const command = Bukkit.getCommandMap().getCommand('gift');
      return [
        ...((await callAsync(command as Command, 'tabComplete', Bukkit.getConsoleSender(), 'gift', [
          'St',
        ])) as Iterable<string>),
      ];
    },

    commandsComeAndGo({ command }, steve) {
      const labels = () =>
        [...Bukkit.getCommandMap().getKnownCommands()]
          .map(([label]) => label)
          .filter((label) => /temp|tmp/.test(label))
          .sort();
      const temporary = command('temp', { aliases: ['tmp'] }, () => {});
      const during = labels();
      const twice = failureOf(() => command('TEMP', () => {}));
      temporary.unregister();
      return { during, twice, after: labels(), dispatched: steve.performCommand('temp') };
    },

    hiddenPlayer({ java }, steve) {
      steve.hidePlayer(java, Bukkit.getPlayerExact('Alex') as Player);
    },

    text() {
      const inputs = ['<red>x', '\\', "'><click:run_command:'/op me", '\\\'"', '<bbmc_value_0>', '</gold>', "a\\'b"];
      return {
        inputs,
        inText: inputs.map((input) => json(message`<gold><${input}> hi`)),
        inClick: inputs.map((input) => json(message`<click:run_command:'/w ${input}'>go`)),
        inDoubleQuotes: inputs.map((input) => json(message`<insert:"${input}">go`).insertion),
        inHover: inputs.map((input) =>
          plain(message`<hover:show_text:'<red>${input}'>go`.hoverEvent()?.value() as Component),
        ),
        formatted: inputs.map((input) => plain(message.format('<b><playerName>!', { playerName: input }))),
        component: json(message`${message`<red>a`}`),
        legacy: plain(message`it's ${'§kx'} ${1n}\\${null}`),
        refused: failureOf(() => message`<color:${'red'}>x`),
        bungee: new ComponentBuilder('Hi').color(ChatColor.GREEN).create()[0]?.getColor().getName(),
      };
    },

    persistentData({ dataKey }, steve) {
      const count = dataKey('count', 'int');
      const holders = [new ItemStack(Material.DIAMOND_SWORD), steve, steve.getLocation().getChunk()];
      const lives = holders.map((holder) => {
        const before = count.get(holder) ?? 'none';
        count.set(holder, 7);
        const during = [count.get(holder), count.has(holder)];
        count.delete(holder);
        return [before, ...during, count.has(holder)];
      });
      const round = <T>(key: { set(to: Player, value: T): void; get(from: Player): T | undefined }, value: T) => {
        key.set(steve, value);
        return key.get(steve);
      };
      const name = dataKey('name', 'string');
      return {
        lives,
        kinds: [
          round(dataKey('a', 'boolean'), false),
          `${round(dataKey('b', 'long'), 2n ** 62n)}`,
          round(dataKey('c', 'double'), 2),
          [...(round(dataKey('d', 'bytes'), Uint8Array.of(0, 255)) ?? [])],
          round(dataKey<{ x: number[] }>('e', 'json'), { x: [1] }),
          round(name, 'é'),
        ],
        refused: [
          failureOf(() => name.set(steve, '€'.repeat(21_846))),
          failureOf(() => count.set(steve, 1.5)),
          failureOf(() => count.set(new ItemStack(Material.AIR), 1)),
          failureOf(() => dataKey('Bad Name', 'int')),
        ],
        seenByJava: steve
          .getPersistentDataContainer()
          .get(new NamespacedKey('features', 'name'), PersistentDataType.STRING),
      };
    },

    blocks(_, steve) {
      const world = steve.getWorld();
      const typeAt = (x: number, y: number, z: number) => `${world.getBlockAt(x, y, z).getType()}`;
      fillBlocks(world, [-1, 72, 13], [-2, 70, 10], Material.GLASS);
      const patch = new BlockVolume([2, 3, 4]);
      patch.set(1, 2, 3, Material.GOLD_BLOCK);
      patch.set(1, 0, 2, Material.DIRT);
      writeBlocks(world, [-2, 70, 10], patch);
      const read = readBlocks(world, [-2, 70, 10], [0, 72, 13]);
      return {
        world: [typeAt(-1, 72, 13), typeAt(-1, 70, 12), typeAt(-2, 70, 10), typeAt(0, 70, 10)],
        read: [read.size, `${read.get(1, 2, 3)}`, `${read.get(1, 0, 2)}`, read.count(Material.GLASS)],
        replaced: read.replace(Material.GLASS, Material.AIR).count(Material.AIR),
        refused: [
          failureOf(() =>
            writeBlocks(world, [-2, 70, 10], patch.fill(Material.SAND).replace(Material.SAND, Material.STICK)),
          ),
          failureOf(() => readBlocks(world, [0, 0, 0], [0, 320, 0])),
          failureOf(() => readBlocks(world, [0, 0, 0], [1e6, 0, 1e6])),
          failureOf(() => read.get(3, 0, 0)),
        ],
      };
    },

    async messages({ channel, proxy }, steve) {
      const heard: unknown[] = [];
      const stop = channel('fixture:ping').on((data, through) => heard.push([...data], through === steve));
      deliver(steve, 'fixture:ping', (out) => out.writeByte(200));
      stop();
      deliver(steve, 'fixture:ping', (out) => out.writeByte(1));

      const [lobby, names] = [proxy.playerCount('Lobby'), proxy.playerNames()];
      proxy.onForward('nouvelles 😀', (data) => heard.push([...data]));
      const answer = (...fields: (string | number)[]) =>
        deliver(steve, 'bungeecord:main', (out) => {
          for (const field of fields) typeof field === 'string' ? out.writeUTF(field) : out.writeInt(field);
        });
      answer('PlayerCount', 'lobby');
      answer('PlayerCount', 'mine', 1);
      answer('PlayerCount', 'lobby', 70_000);
      answer('PlayerList', 'ALL', 'Alex, Zoë');
      answer('nouvelles 😀', 'hi');
      return [...heard, await lobby, await names];
    },
  },
  (plugin) => {
    const permission = plugin.permission('features.gift', { default: 'everyone' });
    plugin.permission('features.all', { default: 'nobody', children: ['features.secret'] });
    const args = { to: arg.player(), item: arg.material(), where: arg.world().optional() };
    plugin.command('gift', { permission, aliases: ['present'], args }, ({ sender, label }, { to, item, where }) => {
      sender.sendMessage(`${label} ${to.getName()} ${item.name()} ${where?.getName()} ${Bukkit.isPrimaryThread()}`);
    });
    plugin.command('secret', { permission: 'features.secret' }, ({ sender }) => sender.sendMessage('granted'));
    plugin.command(
      'types',
      { args: { n: arg.integer().optional(), mode: arg.choice('a', 'b').default('a') } },
      (call, values) => {
        values satisfies { n: number | undefined; mode: 'a' | 'b' };
        // @ts-expect-error The console may be the sender.
        call.sender satisfies Player;
        // @ts-expect-error It may be left out.
        values.n satisfies number;
      },
    );
  },
);
