// Lets the console call `plugin.proxy`. Values travel as JSON in URI encoding, which any console passes unchanged.
import { Bukkit, definePlugin, PlayerJoinEvent, PlayerQuitEvent } from '@bbmc/bukkit';

type Call = [member: string, ...args: unknown[]];

export default definePlugin((plugin) => {
  const { proxy } = plugin;
  const print = (label: string, value: unknown) =>
    console.log(`${label}: ${encodeURIComponent(JSON.stringify(value))};`);

  /** What JSON cannot hold, or would make too long a line of. */
  function revive(_key: string, value: { player?: string; bytes?: number; repeated?: [string, number] } | null) {
    if (value?.player) return Bukkit.getPlayerExact(value.player);
    if (value?.bytes !== undefined) return Uint8Array.from({ length: value.bytes }, (_, i) => i);
    return value?.repeated ? value.repeated[0].repeat(value.repeated[1]) : value;
  }

  async function perform([member, ...args]: Call) {
    try {
      return await Reflect.apply(Reflect.get(proxy, member), proxy, args);
    } catch (error) {
      return String(error);
    }
  }

  const performAll = async (calls = '[]') =>
    print('Results', await Promise.all((JSON.parse(decodeURIComponent(calls), revive) as Call[]).map(perform)));

  plugin.command('now', ({ args }) => performAll(args[0]));
  for (const [name, event] of [
    ['onjoin', PlayerJoinEvent],
    ['onquit', PlayerQuitEvent],
  ] as const) {
    plugin.command(name, ({ args }) => {
      plugin.on<PlayerJoinEvent | PlayerQuitEvent>(event, () => performAll(args[0]), { once: true });
      console.log('Waiting');
    });
  }

  plugin.on(PlayerJoinEvent, (event) => console.log(`Arrived: ${event.getPlayer().getName()}`));
  for (const topic of ['news', 'nouvelles 😀', 'PlayerCount']) {
    proxy.onForward(topic, (data) =>
      print('Forwarded', { topic, bytes: data.length, intact: data.every((byte, i) => byte === i % 256) }),
    );
  }
  plugin.onDisable(() => {
    if (!Bukkit.getOnlinePlayers().isEmpty()) proxy.tell('ALL', 'The plugin is going');
  });
});
